import type { Sequence } from '@divconq/core';
import { ascending, type Compare } from './order.js';

/** A trace holds copies of the elements for ranges up to this size. */
const MAX_DRAWN = 512;

/** The part of a working array, from `start` up to but not including `end`, that an algorithm may rearrange. */
export interface Range {
  /** A `Float64Array` for plain numbers in ascending order. Under a `key`, the elements are indices into the input. */
  readonly values: Sequence<unknown>;
  readonly start: number;
  readonly end: number;
  readonly compare: Compare;
}

/** What every node of a trace notes. The copies are left out above 512 elements. */
export interface RangeDetail<T = unknown> {
  readonly start: number;
  readonly end: number;
  /** In a selection, the index sought. */
  readonly rank?: number;
  /** The range as the call found it. */
  readonly before?: T[];
  /** The range as the call left it. */
  readonly after?: T[];
}

export const sizeOf = ({ start, end }: Range): number => end - start;

export const holdsNumbers = ({ values, compare }: Range): boolean =>
  compare === ascending && values instanceof Float64Array;

export function swap(values: Sequence<unknown>, i: number, j: number): void {
  const held = values[i];
  values[i] = values[j];
  values[j] = held;
}

export function copyOf<T>(values: ArrayLike<T>, start = 0, end = values.length): T[] {
  if (values.constructor === Array) return (values as T[]).slice(start, end);
  const copy = new Array<T>(end - start);
  for (let i = start; i < end; i++) copy[i - start] = values[i];
  return copy;
}

/** The range as it stands, for a trace. */
export const snapshot = ({ values, start, end }: Range): unknown[] | undefined =>
  end - start <= MAX_DRAWN ? copyOf(values, start, end) : undefined;
