import { highProduct, middleProduct } from '../product/partial.js';
import { ENGINE_RECIPROCAL_BITS } from '../thresholds.js';

/**
 * 2^(bits + precision) / d to within 2, where d has exactly `bits` bits.
 *
 * Newton's step x ↦ x − x(dx − 1) squares the relative error, so it starts from half the precision, and reads only as
 * much of d as the precision can see. T(n) = T(n/2) + O(M(n)). The error is under 1 from rounding, 1/4 from cutting d,
 * 1/4 from cutting dx − 1, and 1/16 from the step itself.
 */
export function reciprocal(d: bigint, bits: number, precision: number): bigint {
  const kept = precision + 4;
  const top = d >> BigInt(bits - kept);
  if (precision <= ENGINE_RECIPROCAL_BITS) return (1n << BigInt(kept + precision)) / top;

  const half = (precision >> 1) + 4;
  const x = reciprocal(top, kept, half);
  // dx is within 2^(1 − half) of 1, so its leading bits are known and those that follow are dx − 1.
  const excess = middleProduct(top, x, half, kept - half + 3);
  return (x << BigInt(precision - half)) - highProduct(x, excess, half + 4);
}
