import type { Random, Sequence } from '@divconq/core';
import { type Items, workingCopy } from '../input.js';
import { type Band, sieve } from '../kernels/sieve.js';
import { SIEVE_FROM } from '../thresholds.js';
import type { SelectionMethod } from './options.js';

/** A working array that holds the ranks `first` to `last`: a narrow band of the input where it can be, or all of it. */
export function bandAround(
  caller: string,
  items: Items,
  [first, last]: readonly [number, number],
  random: Random,
  { algorithm = 'auto', cutoff, trace }: SelectionMethod,
): Band<Sequence<unknown>> {
  const { values } = items;
  const isFree = algorithm === 'auto' && cutoff === undefined && trace === undefined;
  const sieved =
    isFree && values instanceof Float64Array && values.length >= SIEVE_FROM
      ? sieve(caller, values, first, last, random)
      : undefined;
  return sieved ?? { values: workingCopy(caller, items), below: 0 };
}
