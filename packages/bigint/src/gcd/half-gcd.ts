import { countBits, splitAt } from '../bits.js';
import { LEHMER_BITS } from '../thresholds.js';
import { lehmerStep } from './lehmer.js';
import { chain, combine, type Descent, divisionStep, type Steps } from './steps.js';

/** Leading bits beyond those that the quotients need, so that only the last of them can be wrong, and only by one. */
const GUARD_BITS = 32;

/**
 * Runs Euclid's algorithm until b < 2^target. The quotients that remove d bits depend only on the leading 2d bits, so
 * halving a pair takes two such halvings of half the size, and a few products. T(n) = 2T(n/2) + O(M(n)).
 */
export function descend(pair: Descent, target: number): void {
  const floor = 1n << BigInt(target);
  while (pair.b >= floor) {
    const bits = countBits(pair.a);
    if (bits <= LEHMER_BITS) {
      while (pair.b >= floor) lehmerStep(pair, target);
      return;
    }
    const excess = bits - target;
    const removed = excess <= 0.4 * bits ? excess : Math.ceil(Math.min(excess / 2, bits / 3));
    if (pair.b >> BigInt(bits - removed) === 0n) divisionStep(pair);
    else descendByLeadingBits(pair, bits - 2 * removed - GUARD_BITS, removed + GUARD_BITS);
  }
}

/** Takes the steps that bring the bits above `cut` down to `target` bits. */
function descendByLeadingBits(pair: Descent, cut: number, target: number): void {
  const [aLow, aHigh] = splitAt(pair.a, cut);
  const [bLow, bHigh] = splitAt(pair.b, cut);
  const high = { a: aHigh, b: bHigh, history: [] as Steps[] };
  descend(high, target);

  let [p, q, r, s] = high.history.reduce(chain);
  let a = (high.a << BigInt(cut)) + combine(p, aLow, q, bLow);
  let b = (high.b << BigInt(cut)) + combine(r, aLow, s, bLow);
  // A last quotient that was one too large or too small shows as a wrong sign or order. Neither changes the gcd.
  if (b < 0n) [b, r, s] = [-b, -r, -s];
  if (a < b) [a, b, p, q, r, s] = [b, a, r, s, p, q];
  pair.a = a;
  pair.b = b;
  pair.history?.push([p, q, r, s]);
}
