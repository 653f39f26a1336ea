import type { Random, Sequence } from '@divconq/core';
import {
  allocate,
  invalidArgument,
  readArrayLike,
  readChoice,
  readInteger,
  seededRandom,
} from '@divconq/core/internal';
import { ascending, type Compare, type OrderOptions } from './order.js';
import { copyOf } from './range.js';

/** Engines cannot hold much longer plain arrays, and the pairs among this many can still be counted exactly. */
export const MAX_LENGTH = 1e8;

const NAN_POLICIES = ['refuse', 'omit'];

/** Checked input, in the form that the operations work on. */
export interface Items {
  readonly source: ArrayLike<unknown>;
  /** The elements, or their indices in `source`. It may be `source` itself: see `workingCopy`. */
  readonly values: Sequence<unknown>;
  readonly compare: Compare;
  readonly indexed: boolean;
  /** For indices that are ordered by plain numbers, those numbers. */
  readonly keys?: Float64Array;
}

/** Checks the elements and their order. `indexed` asks for indices even where there is no `key`. */
export function readItems(
  caller: string,
  input: unknown,
  options: OrderOptions<never, never> | OrderOptions<unknown>,
  indexed = false,
  argument = 'values',
): Items {
  const source = readArrayLike(caller, argument, input, MAX_LENGTH);
  const { key, compare, nan } = options as OrderOptions<unknown>;
  requireCallback(caller, 'key', key);
  requireCallback(caller, 'compare', compare);
  const omit = readChoice(caller, 'nan', nan, NAN_POLICIES) === 'omit';
  const refuse = (index: number, expected: string, value: unknown): never => {
    throw invalidArgument(caller, `${key ? 'the key of ' : ''}${argument}[${index}]`, expected, value);
  };

  if (key || compare) requireNoHoles(source, refuse);
  const all = key ? keysOf(caller, source, key) : source;
  const keys = compare ? copyOf(all) : readComparables(caller, all, refuse);
  const firstNaN = mayHoldNaN(keys) ? keys.findIndex(Number.isNaN) : -1;
  if (firstNaN >= 0 && !omit) refuse(firstNaN, 'other than NaN, unless nan is "omit"', NaN);

  const order = compare ?? ascending;
  if (!key && !indexed) {
    const values = firstNaN < 0 ? keys : keys.filter((value) => !Number.isNaN(value));
    return { source, values, compare: order, indexed };
  }
  const indices = allocate(caller, () => new Uint32Array(keys.length));
  for (let i = 0; i < indices.length; i++) indices[i] = i;
  const values = firstNaN < 0 ? indices : indices.filter((i) => !Number.isNaN(keys[i]));
  const byKey = (i: unknown, j: unknown): number => order(keys[i as number], keys[j as number]);
  return { source, values, compare: byKey, indexed: true, keys: keys instanceof Float64Array ? keys : undefined };
}

type Refuse = (index: number, expected: string, value: unknown) => never;

function requireCallback(caller: string, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'function') throw invalidArgument(caller, name, 'a function', value);
}

/** Calls `key` once for each element. Numbers go straight into a `Float64Array`, where none needs a box. */
function keysOf(caller: string, source: ArrayLike<unknown>, key: (element: unknown) => unknown): ArrayLike<unknown> {
  const { length } = source;
  const numbers = allocate(caller, () => new Float64Array(length));
  for (let i = 0; i < length; i++) {
    const value = key(source[i]);
    if (typeof value !== 'number') {
      const keys = [...copyOf(numbers, 0, i), value];
      while (++i < length) keys.push(key(source[i]));
      return keys;
    }
    numbers[i] = value;
  }
  return numbers;
}

function requireNoHoles(source: ArrayLike<unknown>, refuse: Refuse): void {
  if (!Array.prototype.includes.call(source, undefined)) return;
  for (let i = 0; i < source.length; i++) {
    if (source[i] === undefined && !(i in source)) refuse(i, 'present', undefined);
  }
}

/** Values of one comparable kind. Numbers come as a `Float64Array`, which is the input itself if that is one. */
function readComparables(caller: string, values: ArrayLike<unknown>, refuse: Refuse): Float64Array | unknown[] {
  if (values instanceof Float64Array) return values;
  const kind = values.length > 0 ? typeof values[0] : 'number';
  if (kind !== 'number' && kind !== 'bigint' && kind !== 'string') {
    refuse(0, 'a number, a bigint or a string, unless compare or key orders it', values[0]);
  }
  if (!ArrayBuffer.isView(values)) {
    for (let i = kind === 'number' ? countNumbers(values) : 1; i < values.length; i++) {
      if (typeof values[i] !== kind) refuse(i, `a ${kind}, like the first`, values[i]);
    }
  }
  if (kind !== 'number') return copyOf(values);
  const numbers = allocate(caller, () => new Float64Array(values.length));
  numbers.set(values as ArrayLike<number>);
  return numbers;
}

function countNumbers(values: ArrayLike<unknown>): number {
  let i = 0;
  while (i < values.length && typeof values[i] === 'number') i++;
  return i;
}

function mayHoldNaN(values: Float64Array | unknown[]): boolean {
  if (Array.isArray(values)) return values.includes(NaN);
  // A sum is quicker than a test of each, and is NaN if any term is. In blocks, the loop is compiled as a whole function.
  let sum = 0;
  for (let at = 0; at < values.length; at += 4096) sum += sumOf(values, at, Math.min(at + 4096, values.length));
  return Number.isNaN(sum);
}

function sumOf(numbers: Float64Array, start: number, end: number): number {
  let sum = 0;
  let i = start;
  for (; i + 3 < end; i += 4) sum += numbers[i] + numbers[i + 1] + (numbers[i + 2] + numbers[i + 3]);
  for (; i < end; i++) sum += numbers[i];
  return sum;
}

/** The values in an array that may be rearranged. */
export function workingCopy(caller: string, { source, values }: Items): Sequence<unknown> {
  return values === source ? allocate(caller, () => (values as Float64Array).slice()) : values;
}

/** The element that a working value stands for. */
export const elementOf = ({ source, indexed }: Items, value: unknown): unknown =>
  indexed ? source[value as number] : value;

/** Working values as elements, in the input's kind of array. */
export function toOutput(caller: string, items: Items, values: ArrayLike<unknown>): ArrayLike<unknown> {
  const { source, indexed } = items;
  const elements = indexed ? copyOf(values).map((index) => source[index as number]) : values;
  if (!ArrayBuffer.isView(source)) return Array.isArray(elements) ? elements : copyOf(elements);
  if (elements.constructor === source.constructor) return elements;
  // The method that all typed arrays share: a Buffer's own `slice` would give a view.
  const output = allocate(caller, () => Uint8Array.prototype.slice.call(source, 0, elements.length));
  output.set(elements as ArrayLike<number>);
  return output;
}

export const readSeed = (caller: string, seed: unknown): Random =>
  seededRandom(seed === undefined ? 0 : readInteger(caller, 'seed', seed, -Infinity));
