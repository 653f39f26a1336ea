import { DivconqError, type OperationOptions } from '@divconq/core';
import { allocate, invalidArgument, readArrayLike, readOptions } from '@divconq/core/internal';
import { readItems, workingCopy } from '../input.js';
import { ascending, type Comparable, type ExplicitOrder, type OrderOptions } from '../order.js';
import { inversionCount } from './operation.js';
import type { InversionProblem } from './problem.js';

/** The most entries that engines allow in a `Map`. */
const MAX_RANKED = 2 ** 24;

/** The options of `countInversions`. */
export interface InversionOptions<T, Key = T>
  extends OrderOptions<T, Key>, OperationOptions<InversionProblem, number, 'sort-and-count'> {}

/**
 * The number of pairs i < j with `values[i] > values[j]`. O(n log n); up to 10^8 values, and always exact.
 *
 * @example
 * countInversions([2, 4, 1, 3, 5]); // 3
 * @throws `INVALID_ARGUMENT` for a NaN or mixed kinds of value.
 */
export function countInversions<T, Key = T>(
  values: ArrayLike<T>,
  options: InversionOptions<T, Key> & ExplicitOrder<T, Key>,
): number;
export function countInversions<T extends Comparable, Key = T>(
  values: ArrayLike<T>,
  options?: InversionOptions<T, Key>,
): number;
export function countInversions(input: ArrayLike<unknown>, given?: InversionOptions<unknown>): number {
  const caller = 'countInversions';
  const options = readOptions(caller, given);
  const items = readItems(caller, input, options);
  const values = workingCopy(caller, items);
  // Whoever traces the count wants to see its steps rather than one kernel.
  const shown = options.trace && options.algorithm === undefined;
  const method = shown ? { ...options, algorithm: 'sort-and-count' } : options;
  return inversionCount.solve({ values, start: 0, end: values.length, compare: items.compare }, method, caller);
}

/**
 * How many pairs of items two rankings put in opposite orders (the Kendall tau distance). Items are matched as a `Map`
 * matches keys. O(n log n); up to 2^24 items.
 *
 * @example
 * rankingDistance(['a', 'b', 'c'], ['c', 'a', 'b']); // 2
 * @throws `SHAPE_MISMATCH` for different lengths, `INVALID_ARGUMENT` for an item that is repeated or in only one.
 */
export function rankingDistance<T>(a: ArrayLike<T>, b: ArrayLike<T>): number {
  const caller = 'rankingDistance';
  const n = readPairedLength(caller, { a, b }, MAX_RANKED);
  const places = new Map<T, number>();
  for (let i = 0; i < n; i++) {
    if (!(i in a)) throw invalidArgument(caller, `a[${i}]`, 'present', undefined);
    if (places.set(a[i], i).size <= i) throw invalidArgument(caller, `a[${i}]`, 'an item not yet ranked', a[i]);
  }
  const values = allocate(caller, () => new Float64Array(n));
  const seen = allocate(caller, () => new Uint8Array(n));
  for (let i = 0; i < n; i++) {
    const place = places.get(b[i]);
    if (place === undefined) throw invalidArgument(caller, `b[${i}]`, 'an item of a', b[i]);
    if (seen[place]++) throw invalidArgument(caller, `b[${i}]`, 'an item not yet ranked', b[i]);
    values[i] = place;
  }
  return countAndSort(values);
}

/** The inversions among numbers that may be rearranged. */
export const countAndSort = (values: Float64Array): number =>
  inversionCount.solve({ values, start: 0, end: values.length, compare: ascending });

/** The length that two named sequences share. */
export function readPairedLength(caller: string, pair: Record<string, unknown>, limit: number): number {
  const [m, n] = Object.entries(pair).map(([name, values]) => readArrayLike(caller, name, values, limit).length);
  if (m === n) return n;
  const names = Object.keys(pair).join(' and ');
  throw new DivconqError('SHAPE_MISMATCH', `${caller}: ${names} must have the same length, got ${m} and ${n}`);
}
