import { nearbyFraction } from '../exact/fractions.js';
import { exp, ln, pow } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { compare } from '../exact/show.js';
import { type Sign, sign, toNumber } from '../exact/sign.js';
import { attempt } from '../refusal.js';

/** `count` subproblems, each `decay` lower than their parent in n, ln n or ln ln n. Both are positive. */
export interface Share {
  readonly count: Real;
  readonly decay: Real;
}

/** The one p at which Σ count·e^(−p·decay) = 1. */
export interface Critical {
  readonly exponent: Real;
  /** The exact sign of d − p, even where p is known only as a double. */
  sideOf(d: Real): Sign;
}

export function mergeShares(shares: readonly Share[]): Share[] {
  const merged: Share[] = [];
  for (const { count, decay } of shares) {
    const like = merged.findIndex((share) => R.same(share.decay, decay));
    if (like < 0) merged.push({ count, decay });
    else merged[like] = { count: R.add(merged[like].count, count), decay };
  }
  return merged;
}

/** The sum falls as p rises, so bisection finds the root. */
function bisect(shares: readonly Share[]): number {
  const terms = shares.map(({ count, decay }) => [toNumber(ln(count)), toNumber(decay)]);
  const ends = terms.flatMap(([logCount, decay]) => [logCount / decay, (logCount + Math.log(terms.length)) / decay]);
  let [low, high] = [Math.min(...ends), Math.max(...ends)];
  for (let middle; (middle = (low + high) / 2) > low && middle < high;) {
    if (terms.reduce((total, [logCount, decay]) => total + Math.exp(logCount - middle * decay), 0) > 1) low = middle;
    else high = middle;
  }
  return low;
}

/** With one decay twice the other, the equation is a quadratic in e^(p·decay). */
function quadraticRoot(shares: readonly Share[]): Real | undefined {
  const two = R.fromInteger(2);
  const [near, far] = R.same(R.mul(shares[0].decay, two), shares[1].decay) ? shares : shares.toReversed();
  if (shares.length > 2 || !R.same(R.mul(near.decay, two), far.decay)) return undefined;
  const half = R.div(near.count, two);
  return R.div(ln(R.add(half, pow(R.add(R.mul(half, half), far.count), R.HALF))), near.decay);
}

/** `unknown` names the exponent, given its value, where it has no closed form. */
export function criticalExponent(all: readonly Share[], unknown: (value: number) => Real): Critical {
  const shares = mergeShares(all);
  const weigh = (p: Real): Real => R.total(shares.map(({ count, decay }) => R.mul(count, exp(R.neg(R.mul(p, decay))))));

  function closedForm(): Real | undefined {
    if (shares.length === 1) return R.div(ln(shares[0].count), shares[0].decay);
    const value = bisect(shares);
    const [fraction, multiple] = [value, Math.exp(value * toNumber(shares[0].decay))].map(nearbyFraction);
    const guesses = Number.isNaN(value) ? [0, 1, 2, 3].map(R.fromInteger) : [];
    if (fraction) guesses.push(R.fromRational(fraction));
    if (multiple?.num) guesses.push(R.div(ln(R.fromRational(multiple)), shares[0].decay));
    return guesses.find((guess) => attempt(() => R.same(weigh(guess), R.ONE))) ?? quadraticRoot(shares);
  }

  const exact = closedForm();
  return {
    exponent: exact ?? unknown(bisect(shares)),
    sideOf: (d) =>
      exact ? (sign(R.sub(d, exact)) ?? sign(R.sub(R.ONE, weigh(d))) ?? compare(d, exact)) : compare(R.ONE, weigh(d)),
  };
}
