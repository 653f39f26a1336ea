import type { OperationOptions } from '@divconq/core';
import { allocate, readInteger } from '@divconq/core/internal';
import { type Accessors, type Points, readPoints, requirePair } from '../points/read.js';
import { closestPairSearch } from './operation.js';
import type { ClosestPairProblem, Pair } from './problem.js';

/** The options of `closestPair`. */
export interface ClosestPairOptions extends OperationOptions<
  ClosestPairProblem,
  Pair,
  'divide-and-conquer' | 'rabin' | 'brute-force'
> {
  /** The coordinates of each point, from 1 to 1024. By default the length of a row, and 2 for other forms. */
  readonly dimensions?: number;
  /** For `'rabin'`. It changes the running time, never the answer. */
  readonly seed?: number;
}

/**
 * The two points that are closest together, in any dimension. Distances are compared exactly, and a tie goes to the
 * lowest indices. O(n log^d n) at worst in d dimensions, and typically O(n log n). At most 2^26 points.
 *
 * @example
 * closestPair([[0, 0], [9, 9], [0, 1]]); // { i: 0, j: 2, distance: 1 }
 * @throws `INVALID_ARGUMENT` for fewer than two points or a coordinate that is not finite; `SHAPE_MISMATCH` for a row
 * or a flat array of the wrong length.
 */
export function closestPair(points: Points, options?: ClosestPairOptions): Pair;
export function closestPair<T>(
  points: ArrayLike<T>,
  options: ClosestPairOptions & Accessors<T> & { readonly z?: Accessors<T>['x'] },
): Pair;
export function closestPair(points: unknown, options?: ClosestPairOptions): Pair {
  const caller = 'closestPair';
  const { coordinates, dimensions, indices } = readPoints(caller, points, options);
  requirePair(caller, indices.length);
  const seed = options?.seed === undefined ? 0 : readInteger(caller, 'seed', options.seed, -Infinity);
  return allocate(caller, () => closestPairSearch.solve({ coordinates, dimensions, indices, seed }, options, caller));
}
