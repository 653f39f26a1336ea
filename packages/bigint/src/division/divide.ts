import { countBits, fitsIn, splitAt } from '../bits.js';
import { times } from '../product/times.js';
import { ENGINE_DIVISION_BITS, ENGINE_REMAINDER_BITS } from '../thresholds.js';
import { reciprocal } from './reciprocal.js';

export interface Division {
  readonly quotient: bigint;
  readonly remainder: bigint;
}

export const isShortDivisor = fitsIn(ENGINE_DIVISION_BITS);

/** Truncated division by the engine. A product is cheaper than dividing a second time for the remainder. */
export function engineDivide(a: bigint, d: bigint): Division {
  const quotient = a / d;
  return { quotient, remainder: a - quotient * d };
}

/** a ≥ 0 divided by d > 0, in O(M(n)). */
export function divide(a: bigint, d: bigint): Division {
  if (isShortDivisor(d) || a < d) return engineDivide(a, d);
  const bits = countBits(d);
  const quotientBits = countBits(a) - bits + 1;
  // A reciprocal costs more than the products that use it, so a shorter one that serves two blocks is cheaper.
  const blocks = 3 * quotientBits < bits ? 1 : Math.max(2, Math.round(quotientBits / bits));
  return dividerBy(d, Math.ceil(quotientBits / blocks))(a);
}

/**
 * Barrett's division of any a ≥ 0 by d > 0. The reciprocal is found once; after that, each block of `precision` bits
 * of a quotient costs two products.
 */
export function dividerBy(d: bigint, precision: number): (a: bigint) => Division {
  const bits = countBits(d);
  if (bits <= ENGINE_REMAINDER_BITS) return (a) => engineDivide(a, d);
  const inverse = reciprocal(d, bits, precision + 2);
  const [unseen, scale] = [BigInt(bits - 3), BigInt(precision + 5)];

  /** For a < d · 2^precision the estimate is within 2 of the quotient. */
  const divideBlock = (a: bigint): Division => {
    let quotient = times(a >> unseen, inverse) >> scale;
    let remainder = a - times(quotient, d);
    for (; remainder < 0n; quotient--) remainder += d;
    for (; remainder >= d; quotient++) remainder -= d;
    return { quotient, remainder };
  };

  const divideBlocks = (a: bigint, blocks: number): Division => {
    if (blocks <= 1) return divideBlock(a);
    const lowBlocks = blocks >> 1;
    const shift = BigInt(lowBlocks * precision);
    const [low, high] = splitAt(a, lowBlocks * precision);
    const upper = divideBlocks(high, blocks - lowBlocks);
    const lower = divideBlocks((upper.remainder << shift) | low, lowBlocks);
    return { quotient: (upper.quotient << shift) | lower.quotient, remainder: lower.remainder };
  };

  const oneBlock = d << BigInt(precision);
  return (a) => (a < oneBlock ? divideBlock(a) : divideBlocks(a, Math.ceil((countBits(a) - bits + 1) / precision)));
}
