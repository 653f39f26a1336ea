import { type Rational, rationals as Q } from '@divconq/core';
import { refuse } from '../refusal.js';

const EULER_GAMMA = 0.5772156649015329;
/** From here on, the terms that Euler's series leaves out are below the last place of a double. */
const SERIES_FROM = 200;
/** The numbers up to here are kept, and take about 6 MB. */
const MAX_EXACT = 4096;

/** 1 + 1/2 + … + 1/⌊x⌋. */
export function harmonic(x: number): number {
  const n = Math.floor(x);
  if (n >= SERIES_FROM) return Math.log(n) + EULER_GAMMA + 1 / (2 * n) - 1 / (12 * n ** 2) + 1 / (120 * n ** 4);
  let total = n >= 0 ? 0 : NaN;
  for (let k = n; k > 0; k--) total += 1 / k;
  return total;
}

const known: Rational[] = [];

export function exactHarmonic(n: bigint | undefined): Rational {
  if (n === undefined || n < 0n) refuse('a harmonic number needs a size from 0 up');
  if (n > MAX_EXACT) refuse(`an exact harmonic number must have at most ${MAX_EXACT} terms`, 'LIMIT_EXCEEDED');
  for (let k = known.length; k <= n; k++) known[k] = k ? Q.add(known[k - 1], { num: 1n, den: BigInt(k) }) : Q.zero;
  return known[Number(n)];
}
