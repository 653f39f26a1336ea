import { times } from '../product/times.js';
import { ENGINE_RECIPROCAL_BITS } from '../thresholds.js';

/**
 * 2^(bits + precision) / d to within 2, where d has exactly `bits` bits.
 *
 * Newton's step x ↦ x + x(1 − dx) squares the relative error, so it starts from half the precision, and reads only as
 * much of d as that precision can see. T(n) = T(n/2) + O(M(n)). The error is under 1 from rounding down, 1/4 from
 * cutting d, 1/4 from cutting the residual, and 1/16 from the step itself.
 */
export function reciprocal(d: bigint, bits: number, precision: number): bigint {
  const kept = Math.min(bits, precision + 4);
  const top = d >> BigInt(bits - kept);
  if (precision <= ENGINE_RECIPROCAL_BITS) return (1n << BigInt(kept + precision)) / top;

  const half = (precision >> 1) + 4;
  const x = reciprocal(top, kept, half);
  const residual = (1n << BigInt(kept + half)) - times(top, x);
  const correction = times(x, residual >> BigInt(kept + half - precision - 3)) >> BigInt(half + 3);
  return (x << BigInt(precision - half)) + correction;
}
