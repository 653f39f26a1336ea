import type { OperationOptions, Sequence } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { type Items, readItems, readSeed, toOutput, workingCopy } from '../input.js';
import type { Comparable, Compare, ExplicitOrder, OrderOptions, SameKind } from '../order.js';
import { sorting } from './operation.js';
import type { SortingProblem } from './problem.js';

/** The options of `mergeSort`, `quickSort` and `argsort`. */
export interface SortOptions<T, Key = T>
  extends OrderOptions<T, Key>, OperationOptions<SortingProblem, ArrayLike<unknown>, 'mergesort' | 'quicksort'> {
  /** An integer that fixes the random choices. By default 0. */
  readonly seed?: number;
}

/**
 * A sorted copy in which ties keep their order. O(n log n); up to 10^8 values.
 *
 * @example
 * mergeSort(['pear', 'fig', 'plum'], { key: (word) => word.length }); // ['fig', 'pear', 'plum']
 * @throws `INVALID_ARGUMENT` for a NaN or mixed kinds of value.
 */
export function mergeSort<Values extends ArrayLike<unknown>, Key = Values[number]>(
  values: Values,
  options: SortOptions<Values[number], Key> & ExplicitOrder<Values[number], Key>,
): SameKind<Values>;
export function mergeSort<Values extends ArrayLike<Comparable>, Key = Values[number]>(
  values: Values,
  options?: SortOptions<Values[number], Key>,
): SameKind<Values>;
export function mergeSort(input: ArrayLike<unknown>, given?: SortOptions<unknown>): ArrayLike<unknown> {
  const options = readOptions('mergeSort', given);
  const items = readItems('mergeSort', input, options, options.compare !== undefined && mayReorderTies(options));
  const sorted = sort('mergeSort', items, options, true);
  if (sorted instanceof Float64Array) restoreZeros(sorted, input);
  return toOutput('mergeSort', items, sorted);
}

/**
 * A sorted copy, by randomised quicksort. Ties come in any order. O(n log n) even at worst; up to 10^8 values.
 *
 * @example
 * quickSort(Int32Array.of(10, 9, 100)); // Int32Array [9, 10, 100]
 * @throws `INVALID_ARGUMENT` for a NaN or mixed kinds of value.
 */
export function quickSort<Values extends ArrayLike<unknown>, Key = Values[number]>(
  values: Values,
  options: SortOptions<Values[number], Key> & ExplicitOrder<Values[number], Key>,
): SameKind<Values>;
export function quickSort<Values extends ArrayLike<Comparable>, Key = Values[number]>(
  values: Values,
  options?: SortOptions<Values[number], Key>,
): SameKind<Values>;
export function quickSort(input: ArrayLike<unknown>, given?: SortOptions<unknown>): ArrayLike<unknown> {
  const options = readOptions('quickSort', given);
  const items = readItems('quickSort', input, options);
  return toOutput('quickSort', items, sort('quickSort', items, options, false));
}

/**
 * The indices of the values in sorted order, ties by index. O(n log n); up to 10^8 values.
 *
 * @example
 * argsort([30, 10, 20]); // Uint32Array [1, 2, 0]
 * @throws `INVALID_ARGUMENT` for a NaN or mixed kinds of value.
 */
export function argsort<T, Key = T>(
  values: ArrayLike<T>,
  options: SortOptions<T, Key> & ExplicitOrder<T, Key>,
): Uint32Array;
export function argsort<T extends Comparable, Key = T>(
  values: ArrayLike<T>,
  options?: SortOptions<T, Key>,
): Uint32Array;
export function argsort(input: ArrayLike<unknown>, given?: SortOptions<unknown>): Uint32Array {
  const options = readOptions('argsort', given);
  return sort('argsort', readItems('argsort', input, options, true), options, true) as Uint32Array;
}

const mayReorderTies = ({ algorithm = 'auto' }: SortOptions<unknown>): boolean =>
  algorithm !== 'auto' && algorithm !== 'mergesort';

/** Sorts the working values. */
export function sort(caller: string, items: Items, options: SortOptions<unknown>, stable: boolean): Sequence<unknown> {
  const values = workingCopy(caller, items);
  const breaksTies = stable && items.indexed && mayReorderTies(options);
  const compare: Compare = breaksTies ? (i, j) => items.compare(i, j) || (i as number) - (j as number) : items.compare;
  const keys = breaksTies ? undefined : items.keys;
  const random = readSeed(caller, options.seed);
  // The function's name names an algorithm, and that is what a trace of it should show.
  const shown = options.trace && options.algorithm === undefined;
  const method = shown ? { ...options, algorithm: stable ? 'mergesort' : 'quicksort' } : options;
  sorting.solve({ values, start: 0, end: values.length, compare, random, keys, stable }, method, caller);
  return values;
}

/** 0 and −0 are the only numbers that tie and yet differ, so putting them in input order makes any sort stable. */
function restoreZeros(sorted: Float64Array, input: ArrayLike<unknown>): void {
  let at = sorted.indexOf(0);
  for (let i = 0; at >= 0 && i < input.length; i++) if (input[i] === 0) sorted[at++] = input[i] as number;
}
