import type { AlgorithmDefinition, Random } from '@divconq/core';
import type { Range } from '../range.js';

/** Put the range in order. The result is `values` once that is done, or the range's elements in a new sorted array. */
export interface SortingProblem extends Range {
  /** The seeded source for any random choice. */
  readonly random: Random;
  /** Whether `'auto'` must keep ties in order. Any other algorithm is given a `compare` that leaves no visible tie. */
  readonly stable?: boolean;
  /** If `values` holds indices that are ordered by plain numbers, those numbers. */
  readonly keys?: Float64Array;
  /** How many partitions on the way here made no real progress. */
  readonly stalls?: number;
}

export type SortingAlgorithm = AlgorithmDefinition<SortingProblem, ArrayLike<unknown>>;

/** A part of the range. The fields are spelt out because a spread would cost more than a small step. */
export const subproblem = (
  { values, compare, random, keys, stable, stalls = 0 }: SortingProblem,
  start: number,
  end: number,
  stalled = false,
): SortingProblem => ({ values, start, end, compare, random, keys, stable, stalls: stalls + +stalled });
