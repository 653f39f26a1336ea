import type { Random, Sequence } from '@divconq/core';
import { type Items, workingCopy } from '../input.js';
import { type Band, sieve } from '../kernels/sieve.js';
import { SIEVE_FROM } from '../thresholds.js';
import type { SelectionMethod } from './options.js';

/** Whether the caller neither chooses nor watches the steps. */
export const allowsShortcuts = ({ algorithm = 'auto', cutoff, trace }: SelectionMethod): boolean =>
  algorithm === 'auto' && cutoff === undefined && trace === undefined;

/** A working array that holds the ranks `first` to `last`: a narrow band of the input where it can be, or all of it. */
export function bandAround(
  caller: string,
  items: Items,
  [first, last]: readonly [number, number],
  random: Random,
  method: SelectionMethod,
): Band<Sequence<unknown>> {
  const { values } = items;
  if (allowsShortcuts(method) && values instanceof Float64Array) {
    const band = values.length < SIEVE_FROM ? inScratch(values) : sieve(caller, values, first, last, random);
    if (band) return band;
  }
  return { values: workingCopy(caller, items), below: 0 };
}

let scratch: Float64Array | undefined;

/** A new buffer would cost as much as a short selection. No callback runs on plain numbers, so one can be shared. */
function inScratch(values: Float64Array): Band<Float64Array> {
  scratch ??= new Float64Array(SIEVE_FROM);
  scratch.set(values);
  return { values: scratch.subarray(0, values.length), below: 0 };
}
