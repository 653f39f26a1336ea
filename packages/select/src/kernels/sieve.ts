import type { Random } from '@divconq/core';
import { allocate } from '@divconq/core/toolkit';
import { sampleSize } from '../selection/algorithms/floyd-rivest.js';
import { estimate } from './select.js';

/** Some consecutive ranks of an input, in any order. */
export interface Band<Values> {
  readonly values: Values;
  /** How many elements rank below the band. */
  readonly below: number;
}

/**
 * Floyd and Rivest's two pivots, for input that must stay as it is. A sample gives two numbers that very likely enclose
 * the ranks `first` to `last`, and one pass copies out the few between them. Gives `undefined` if they miss, or if
 * they enclose too many.
 */
export function sieve(
  caller: string,
  values: Float64Array,
  first: number,
  last: number,
  random: Random,
): Band<Float64Array> | undefined {
  const n = values.length;
  if (last - first > n / 4) return undefined;
  const size = sampleSize(n);
  const sample = allocate(caller, () => new Float64Array(size));
  for (let i = 0; i < size; i++) sample[i] = values[Math.floor(((i + random()) * n) / size)];

  // Three standard deviations of the place that a rank takes in the sample.
  const margin = (rank: number): number => 3 * Math.sqrt(size * (rank / n) * (1 - rank / n) + 1);
  const from = Math.floor((first * size) / n - margin(first));
  const to = Math.ceil((last * size) / n + margin(last));
  const low = from < 0 ? -Infinity : estimate(sample, from, random);
  const high = to >= size ? Infinity : estimate(sample, to, random);

  const band = allocate(caller, () => new Float64Array(Math.ceil((1.5 * (to - from) * n) / size)));
  const { below, kept } = collect(values, low, high, band);
  return kept < band.length && below <= first && last < below + kept
    ? { values: band.subarray(0, kept), below }
    : undefined;
}

function collect(values: Float64Array, low: number, high: number, band: Float64Array): { below: number; kept: number } {
  const [n, room] = [values.length, band.length];
  let below = 0;
  let kept = 0;
  for (let i = 0; i < n && kept < room; i++) {
    const value = values[i];
    const isBelow = +(value < low);
    band[kept] = value;
    below = (below + isBelow) | 0;
    kept = (kept + +(value <= high) - isBelow) | 0;
  }
  return { below, kept };
}
