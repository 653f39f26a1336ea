import type { Random } from '@divconq/core';
import { allocate, lazyKernel } from '@divconq/core/internal';
import { binary } from '../generated/sieve.js';
import { sampleSize } from '../selection/algorithms/floyd-rivest.js';
import { estimate } from './select.js';

interface Exports {
  sieve(data: number, n: number, low: number, high: number, tally: number): number;
}

const load = lazyKernel<Exports>(binary);

/** The numbers pass through WebAssembly memory in blocks that stay in the first-level cache. */
const BLOCK = 2048;

/** Some consecutive ranks of an input, in any order. */
export interface Band<Values> {
  readonly values: Values;
  /** How many elements rank below the band. */
  readonly below: number;
}

/**
 * Floyd and Rivest's two pivots, for input that must stay as it is. A sample gives two numbers that very likely enclose
 * the ranks `first` to `last`, and one pass copies out the few between them. Gives `undefined` if they miss, or if
 * they enclose too many that differ.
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
  // An estimate that stalled can be far out.
  if (low > high) return undefined;

  const band = allocate(caller, () => new Float64Array(Math.ceil((1.5 * (to - from) * n) / size)));
  const { below, kept } = collect(values, low, high, band);
  if (below > first || below + kept <= last) return undefined;
  // Numbers that are all equal can stand for any of their ranks, so it does not matter how many did not fit.
  if (low === high) return { values: band.subarray(0, last - first + 1), below: first };
  return kept <= band.length ? { values: band.subarray(0, kept), below } : undefined;
}

/** Counts the numbers below `low` and those from there to `high`, and copies as many of the latter as fit `band`. */
function collect(values: Float64Array, low: number, high: number, band: Float64Array): { below: number; kept: number } {
  const kernel = load();
  kernel?.reserve(kernel.start + 8 * BLOCK + 4);
  const block = kernel ? kernel.f64.subarray(kernel.start / 8) : new Float64Array(BLOCK);
  const tally = kernel ? kernel.u32.subarray(kernel.start / 4 + 2 * BLOCK) : new Uint32Array(1);
  let below = 0;
  let kept = 0;
  for (let at = 0; at < values.length && (low === high || kept <= band.length); at += BLOCK) {
    const n = Math.min(BLOCK, values.length - at);
    block.set(values.subarray(at, at + n));
    const count = kernel
      ? kernel.exports.sieve(block.byteOffset, n, low, high, tally.byteOffset)
      : sieveBlock(block, n, low, high, tally);
    if (kept < band.length) band.set(block.subarray(0, Math.min(count, band.length - kept)), kept);
    kept += count;
    below += tally[0];
  }
  return { below, kept };
}

function sieveBlock(block: Float64Array, n: number, low: number, high: number, tally: Uint32Array): number {
  let below = 0;
  let kept = 0;
  for (let i = 0; i < n; i++) {
    const value = block[i];
    const isBelow = +(value < low);
    block[kept] = value;
    below = (below + isBelow) | 0;
    kept = (kept + +(value <= high) - isBelow) | 0;
  }
  tally[0] = below;
  return kept;
}
