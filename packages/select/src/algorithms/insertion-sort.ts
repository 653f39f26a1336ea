import type { Range } from '../range.js';

/** Sorts a short range stably, and returns its inversions: one for each place that an element moves. */
export function insertionSort({ values, compare }: Range, start: number, end: number): number {
  let inversions = 0;
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let j = i;
    for (; j > start && compare(values[j - 1], value) > 0; j--) values[j] = values[j - 1];
    values[j] = value;
    inversions += i - j;
  }
  return inversions;
}
