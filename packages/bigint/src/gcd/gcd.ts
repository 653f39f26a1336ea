import { allocate, gcd as euclid } from '@divconq/core/internal';
import { readBigint, requireRoom } from '../arguments.js';
import { abs, countBits, fitsIn } from '../bits.js';
import { divide } from '../division/divide.js';
import { times } from '../product/times.js';
import { EUCLID_BITS } from '../thresholds.js';
import { descend } from './half-gcd.js';
import { combine, type Descent, type Steps } from './steps.js';

/** ax + by = gcd */
export interface Bezout {
  readonly gcd: bigint;
  readonly x: bigint;
  readonly y: bigint;
}

const suitsEuclid = fitsIn(EUCLID_BITS);

/** Takes |a| and |b|, the larger first, all the way down to their gcd and 0. */
function descendToGcd(caller: string, a: bigint, b: bigint, history?: Steps[]): bigint {
  const [x, y] = [abs(a), abs(b)];
  if (x < y) history?.push([0n, 1n, 1n, 0n]);
  const pair: Descent = x < y ? { a: y, b: x, history } : { a: x, b: y, history };
  allocate(caller, () => descend(pair, 0));
  return pair.a;
}

const gcdOf = (caller: string, a: bigint, b: bigint): bigint =>
  suitsEuclid(a) || suitsEuclid(b) ? euclid(a, b) : descendToGcd(caller, a, b);

export function bezout(caller: string, a: bigint, b: bigint): Bezout {
  const history: Steps[] = [];
  const gcd = descendToGcd(caller, a, b, history);
  // The first row of the product of all steps. Starting from the last, the factors that meet are of like size.
  let [x, y] = [gcd === 0n ? 0n : 1n, 0n];
  for (const [p, q, r, s] of history.reverse()) [x, y] = [combine(x, p, y, r), combine(x, q, y, s)];
  return { gcd, x: a < 0n ? -x : x, y: b < 0n ? -y : y };
}

/**
 * The greatest common divisor, which is never negative; gcd(0, 0) is 0. O(M(n) log n), by half-gcd.
 *
 * @example
 * gcd(-12n, 18n); // 6n
 * @throws `INVALID_ARGUMENT` if an argument is not a bigint.
 */
export function gcd(a: bigint, b: bigint): bigint {
  return gcdOf('gcd', readBigint('gcd', 'a', a), readBigint('gcd', 'b', b));
}

/**
 * The gcd, and the smallest x and y with ax + by = gcd. O(M(n) log n).
 *
 * @example
 * extendedGcd(240n, 46n); // { gcd: 2n, x: -9n, y: 47n }
 * @throws `INVALID_ARGUMENT` if an argument is not a bigint.
 */
export function extendedGcd(a: bigint, b: bigint): Bezout {
  return bezout('extendedGcd', readBigint('extendedGcd', 'a', a), readBigint('extendedGcd', 'b', b));
}

/**
 * The least common multiple, which is never negative, and 0 if a or b is. O(M(n) log n).
 *
 * @example
 * lcm(4n, -6n); // 12n
 * @throws `LIMIT_EXCEEDED` if a bigint cannot hold it.
 */
export function lcm(a: bigint, b: bigint): bigint {
  const divisor = gcdOf('lcm', readBigint('lcm', 'a', a), readBigint('lcm', 'b', b));
  if (divisor === 0n) return 0n;
  requireRoom('lcm', countBits(a) + countBits(b) - countBits(divisor) - 1);
  return allocate('lcm', () => times(divide(abs(a), divisor).quotient, abs(b)));
}
