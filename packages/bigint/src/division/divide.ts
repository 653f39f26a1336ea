import { countBits, fitsIn, splitAt } from '../bits.js';
import { highProduct, middleProduct, residual } from '../product/partial.js';
import { ENGINE_DIVISION_BITS } from '../thresholds.js';
import { reciprocal } from './reciprocal.js';

/** a = quotient · b + remainder */
export interface Division {
  readonly quotient: bigint;
  readonly remainder: bigint;
}

/** Bits of fraction in an estimate of a quotient. With them, few estimates need correcting. */
const GUARD = 12;

export const isShortDivisor = fitsIn(ENGINE_DIVISION_BITS);

/** Truncated division by the engine. A product is cheaper than dividing a second time for the remainder. */
export function engineDivide(a: bigint, d: bigint): Division {
  const quotient = a / d;
  if (isShortDivisor(a)) return { quotient, remainder: a - quotient * d };
  // The remainder is short, so the low bits determine it. The full product could even be too long for a bigint.
  const bits = countBits(d) + 1;
  return { quotient, remainder: BigInt.asIntN(bits, BigInt.asUintN(bits, a) - BigInt.asUintN(bits, quotient) * d) };
}

/** a ≥ 0 divided by d > 0, in O(M(n)). */
export function divide(a: bigint, d: bigint): Division {
  if (a < d) return { quotient: 0n, remainder: a };
  if (isShortDivisor(d)) return engineDivide(a, d);
  const bits = countBits(d);
  const quotientBits = countBits(a) - bits + 1;
  if (quotientBits > 1.5 * bits) return dividerBy(d, Math.ceil(quotientBits / Math.ceil(quotientBits / bits)))(a);
  return correct(a, d, bits, estimateQuotient(a, d, bits, quotientBits));
}

/** The division of a by d, which has `bits` bits, from an estimate that is within 2 of the quotient. */
function correct(a: bigint, d: bigint, bits: number, quotient: bigint): Division {
  let remainder = residual(a, quotient, d, bits + 2);
  for (; remainder < 0n; quotient--) remainder += d;
  for (; remainder >= d; quotient++) remainder -= d;
  return { quotient, remainder };
}

/**
 * Karp and Markstein's division: a reciprocal of half the precision gives the top half of the quotient, and then the
 * bottom half from the leading bits of what that leaves of a.
 */
function estimateQuotient(a: bigint, d: bigint, bits: number, quotientBits: number): bigint {
  const cut = Math.max(bits - quotientBits - GUARD, 0);
  const divisor = d >> BigInt(cut);
  if (quotientBits <= ENGINE_DIVISION_BITS) return (a >> BigInt(cut)) / divisor;

  // This and `left` are in units of 2^(bits − GUARD), a small fraction of d.
  const numerator = a >> BigInt(bits - GUARD);
  const low = quotientBits >> 1;
  const precision = quotientBits - low + GUARD;
  const inverse = reciprocal(d, bits, precision);
  const high = highProduct(numerator >> BigInt(low), inverse, precision + GUARD);

  const leftBits = low + GUARD + 3;
  const taken = middleProduct(high, divisor, bits - cut - low - GUARD, leftBits);
  const left = BigInt.asIntN(leftBits, BigInt.asUintN(leftBits, numerator) - taken);
  return (high << BigInt(low)) + (highProduct(left, inverse, precision) >> BigInt(GUARD));
}

/**
 * Barrett's division of any a ≥ 0 by d > 0. The reciprocal is found once; after that, each block of `precision` bits
 * of a quotient costs two products.
 */
export function dividerBy(d: bigint, precision: number): (a: bigint) => Division {
  if (isShortDivisor(d)) return (a) => engineDivide(a, d);
  const bits = countBits(d);
  const inverse = reciprocal(d, bits, precision + GUARD);
  const unseen = BigInt(bits - GUARD);

  const divideBlocks = (a: bigint, blocks: number): Division => {
    if (blocks <= 1) return correct(a, d, bits, highProduct(a >> unseen, inverse, precision + 2 * GUARD));
    const lowBlocks = blocks >> 1;
    const shift = BigInt(lowBlocks * precision);
    const [low, high] = splitAt(a, lowBlocks * precision);
    const upper = divideBlocks(high, blocks - lowBlocks);
    const lower = divideBlocks((upper.remainder << shift) | low, lowBlocks);
    return { quotient: (upper.quotient << shift) | lower.quotient, remainder: lower.remainder };
  };
  // A block may be two bits too long, which the guard bits absorb.
  return (a) => divideBlocks(a, Math.ceil((countBits(a) - bits - 1) / precision));
}
