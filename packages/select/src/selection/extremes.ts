import { readInteger, readOptions } from '@divconq/core/internal';
import { readItems, readSeed, toOutput } from '../input.js';
import type { Comparable, ExplicitOrder, SameKind } from '../order.js';
import { sorting } from '../sorting/operation.js';
import { bandAround } from './band.js';
import { selection } from './operation.js';
import type { SelectOptions } from './options.js';

/**
 * The `k` least elements, in ascending order. O(n + k log k); up to 10^8 values.
 *
 * @example
 * smallest([5, 1, 4, 2, 3], 2); // [1, 2]
 * @throws `INVALID_ARGUMENT` unless `k` is from 0 to the number of values, and as `select` does.
 */
export function smallest<Values extends ArrayLike<unknown>, Key = Values[number]>(
  values: Values,
  k: number,
  options: SelectOptions<Values[number], Key> & ExplicitOrder<Values[number], Key>,
): SameKind<Values>;
export function smallest<Values extends ArrayLike<Comparable>, Key = Values[number]>(
  values: Values,
  k: number,
  options?: SelectOptions<Values[number], Key>,
): SameKind<Values>;
export function smallest(values: ArrayLike<unknown>, k: number, options?: SelectOptions<unknown>): ArrayLike<unknown> {
  return extremes('smallest', values, k, readOptions('smallest', options));
}

/**
 * The `k` greatest elements, in descending order. O(n + k log k); up to 10^8 values.
 *
 * @example
 * largest([5, 1, 4, 2, 3], 2); // [5, 4]
 * @throws `INVALID_ARGUMENT` unless `k` is from 0 to the number of values, and as `select` does.
 */
export function largest<Values extends ArrayLike<unknown>, Key = Values[number]>(
  values: Values,
  k: number,
  options: SelectOptions<Values[number], Key> & ExplicitOrder<Values[number], Key>,
): SameKind<Values>;
export function largest<Values extends ArrayLike<Comparable>, Key = Values[number]>(
  values: Values,
  k: number,
  options?: SelectOptions<Values[number], Key>,
): SameKind<Values>;
export function largest(values: ArrayLike<unknown>, k: number, options?: SelectOptions<unknown>): ArrayLike<unknown> {
  return extremes('largest', values, k, readOptions('largest', options));
}

function extremes(
  caller: 'smallest' | 'largest',
  input: ArrayLike<unknown>,
  k: number,
  options: SelectOptions<unknown>,
): ArrayLike<unknown> {
  const items = readItems(caller, input, options);
  const { compare, keys } = items;
  const n = items.values.length;
  readInteger(caller, 'k', k, 0, n);
  const random = readSeed(caller, options.seed);
  if (k === 0) return toOutput(caller, items, []);

  const first = caller === 'smallest' ? 0 : n - k;
  const { values, below } = bandAround(caller, items, [first, first + k - 1], random, options);
  const rank = caller === 'smallest' ? k - 1 : first - below;
  selection.solve({ values, start: 0, end: values.length, compare, rank, random }, options, caller);

  const chosen = (values as unknown[]).slice(first - below, first - below + k);
  sorting.solve({ values: chosen, start: 0, end: k, compare, random, keys, stable: true }, undefined, caller);
  return toOutput(caller, items, caller === 'smallest' ? chosen : chosen.reverse());
}
