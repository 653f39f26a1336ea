import type { Sequence } from '@divconq/core';
import { invalidArgument, readInteger, readOptions } from '@divconq/core/internal';
import { elementOf, type Items, readItems, readSeed } from '../input.js';
import type { Comparable, ExplicitOrder } from '../order.js';
import { copyOf } from '../range.js';
import { allowsShortcuts, bandAround } from './band.js';
import { selection } from './operation.js';
import type { SelectOptions } from './options.js';

/**
 * The element that would stand at index `k` if the values were sorted. O(n), by default even at worst; up to 10^8 values.
 *
 * @example
 * select([30, 10, 20], 0); // 10
 * select(people, 2, { key: (person) => person.age }); // the third youngest
 * @throws `INVALID_ARGUMENT` for a `k` that is not an index, a NaN, or mixed kinds of value.
 */
export function select<T, Key = T>(
  values: ArrayLike<T>,
  k: number,
  options: SelectOptions<T, Key> & ExplicitOrder<T, Key>,
): T;
export function select<T extends Comparable, Key = T>(
  values: ArrayLike<T>,
  k: number,
  options?: SelectOptions<T, Key>,
): T;
export function select(input: ArrayLike<unknown>, k: number, given?: SelectOptions<unknown>): unknown {
  const options = readOptions('select', given);
  const items = readItems('select', input, options);
  const rank = readRank('select', k, items);
  const { keys } = items;
  if (keys && allowsShortcuts(options))
    return input[keys.indexOf(select(keys, rank, { nan: options.nan, seed: options.seed }))];
  const random = readSeed('select', options.seed);
  const { values, below } = bandAround('select', items, [rank, rank], random, options);
  const problem = { values, start: 0, end: values.length, compare: items.compare, rank: rank - below, random };
  return elementOf(items, selection.solve(problem, options, 'select'));
}

/**
 * As `select`, and rearranges the values so that none before index `k` is greater than the result and none after it
 * is less. Omitted NaNs go to the end. If a callback throws, the values are left as they were. O(n).
 *
 * @example
 * const values = [5, 1, 4, 2, 3];
 * selectInPlace(values, 2); // 3, with 1 and 2 now before it
 * @throws `INVALID_ARGUMENT` as `select` does, and for a frozen array.
 */
export function selectInPlace<T, Key = T>(
  values: Sequence<T>,
  k: number,
  options: SelectOptions<T, Key> & ExplicitOrder<T, Key>,
): T;
export function selectInPlace<T extends Comparable, Key = T>(
  values: Sequence<T>,
  k: number,
  options?: SelectOptions<T, Key>,
): T;
export function selectInPlace(input: Sequence<unknown>, k: number, given?: SelectOptions<unknown>): unknown {
  const options = readOptions('selectInPlace', given);
  const items = readItems('selectInPlace', input, options);
  const rank = readRank('selectInPlace', k, items);
  if (!ArrayBuffer.isView(input) && Object.isFrozen(input)) {
    throw invalidArgument('selectInPlace', 'values', 'an array that is not frozen', input);
  }
  const { values, compare } = items;
  const random = readSeed('selectInPlace', options.seed);
  selection.solve({ values, start: 0, end: values.length, compare, rank, random }, options, 'selectInPlace');
  if (values !== input) writeBack(input, items);
  return input[rank];
}

function readRank(caller: string, k: number, { source, values }: Items): number {
  if (values.length === 0) throw invalidArgument(caller, 'values', 'at least one value that is not NaN', source);
  return readInteger(caller, 'k', k, 0, values.length - 1);
}

function writeBack(target: Sequence<unknown>, { values, indexed }: Items): void {
  if (!indexed) {
    for (let i = 0; i < values.length; i++) target[i] = values[i];
    for (let i = values.length; i < target.length; i++) target[i] = NaN;
    return;
  }
  const elements = copyOf(target);
  const placed = new Uint8Array(elements.length);
  let next = 0;
  for (const index of values as Uint32Array) {
    target[next++] = elements[index];
    placed[index] = 1;
  }
  for (let index = 0; next < elements.length; index++) if (!placed[index]) target[next++] = elements[index];
}
