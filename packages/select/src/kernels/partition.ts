// Loops over a Float64Array alone. A comparison is added to an index rather than branched on: on random data half of
// such branches would be mispredicted, and that is most of what an ordinary partition costs.
import type { Random } from '@divconq/core';

/** Moves the numbers under `pivot` to the front of the range, and returns where they end. */
export function gatherLess(values: Float64Array, start: number, end: number, pivot: number): number {
  let boundary = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[boundary];
    values[boundary] = value;
    boundary = (boundary + +(value < pivot)) | 0;
  }
  return boundary;
}

/** Moves the numbers equal to `pivot` to the front of the range, and returns where they end. */
export function gatherEqual(values: Float64Array, start: number, end: number, pivot: number): number {
  let boundary = start;
  for (let i = start; i < end; i++) {
    const value = values[i];
    values[i] = values[boundary];
    values[boundary] = value;
    boundary = (boundary + +(value === pivot)) | 0;
  }
  return boundary;
}

/** The median of three numbers of the range, a third of it apart from a random start. */
export function medianOfThree(values: Float64Array, start: number, end: number, random: Random): number {
  const third = ((end - start) / 3) | 0;
  const first = start + ((random() * third) | 0);
  const a = values[first];
  const b = values[first + third];
  const c = values[first + 2 * third];
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** Swaps the least number of the range to its start if `sign` is 1, and the greatest to its end if it is −1. */
export function placeExtreme(values: Float64Array, start: number, end: number, sign: number): void {
  const place = sign > 0 ? start : end - 1;
  let found = place;
  let least = sign * values[place];
  for (let i = start; i < end; i++) {
    if (sign * values[i] < least) least = sign * values[(found = i)];
  }
  values[found] = values[place];
  values[place] = sign * least;
}

export function sortFew(values: Float64Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let j = i;
    for (; j > start && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
}
