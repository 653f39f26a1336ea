import type { Complex } from '../rings/complex.js';

/** π/4 − fl(π/4) */
const QUARTER_PI_TAIL = 3.061616997868383e-17;
/** 2^27 + 1, which splits a double into two halves whose products are exact. */
const SPLITTER = 134217729;

/** a · b − fl(a · b), exactly, barring overflow and underflow (Dekker). */
export function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * e^(2πi · power/order), each part within about one unit in the last place, for safe integers. The fraction is
 * reflected into the first octant in exact arithmetic, and the rounding error of the angle is put back to first order.
 * The result depends on the fraction alone, so roots of different orders agree to the bit.
 */
export function unitRoot(order: number, power: number): Complex {
  let turn = power >= 0 && power < order ? power : power % order;
  if (turn < 0) turn += order;
  const below = 2 * turn > order;
  let eighths = 8 * (below ? order - turn : turn);
  const left = eighths > 2 * order;
  if (left) eighths = 4 * order - eighths;
  const steep = eighths > order;
  if (steep) eighths = 2 * order - eighths;

  const fraction = eighths / order;
  const fractionTail = (eighths - fraction * order - productError(fraction, order)) / order;
  const angle = fraction * (Math.PI / 4);
  const angleTail = productError(fraction, Math.PI / 4) + fraction * QUARTER_PI_TAIL + fractionTail * (Math.PI / 4);
  const roughCos = Math.cos(angle);
  const roughSin = Math.sin(angle);
  const cos = eighths === order ? Math.SQRT1_2 : roughCos - angleTail * roughSin;
  const sin = eighths === order ? Math.SQRT1_2 : roughSin + angleTail * roughCos;

  const re = steep ? sin : cos;
  const im = steep ? cos : sin;
  return { re: left ? -re : re, im: below ? -im : im };
}
