// A matrix-vector product in doubled precision (Ogita, Rump and Oishi's Dot2), with a row in each lane. There is no
// fused multiply-add, so Dekker's splitting gives the error of each product, and Knuth's two-sum that of each sum.
import { addTimes, bytes, loadPair, storePair } from '../common/lanes';

/** The upper 26 bits. */
function upperHalf(x: v128): v128 {
  const spread = f64x2.mul(x, f64x2.splat(134217729));
  return f64x2.sub(spread, f64x2.sub(spread, x));
}

/** (high + low) ← (high + low) − sign·A·x, where the three vectors are contiguous. */
export function subtractCompensated(
  rows: i32,
  cols: i32,
  sign: f64,
  a: i32,
  aRow: i32,
  aCol: i32,
  x: i32,
  high: i32,
  low: i32,
): void {
  const step = bytes(aCol);
  for (; rows > 0; rows -= 2, a += 2 * aRow, high += 2, low += 2) {
    const gap = rows > 1 ? bytes(aRow) : 0;
    const next: usize = rows > 1 ? 8 : 0;
    let sum = loadPair(bytes(high), next);
    let error = loadPair(bytes(low), next);
    for (let from = bytes(a), at = bytes(x), end = bytes(x + cols); at < end; at += 8, from += step) {
      const p = inline.always(loadPair(from, gap));
      const q = f64x2.splat(-sign * load<f64>(at));
      const pHigh = inline.always(upperHalf(p));
      const qHigh = inline.always(upperHalf(q));
      const pLow = f64x2.sub(p, pHigh);
      const qLow = f64x2.sub(q, qHigh);
      const product = f64x2.mul(p, q);
      const leading = f64x2.sub(f64x2.mul(pHigh, qHigh), product);
      const productError = addTimes(addTimes(addTimes(leading, pHigh, qLow), pLow, qHigh), pLow, qLow);
      const updated = f64x2.add(sum, product);
      const added = f64x2.sub(updated, sum);
      const sumError = f64x2.add(f64x2.sub(sum, f64x2.sub(updated, added)), f64x2.sub(product, added));
      error = f64x2.add(error, f64x2.add(productError, sumError));
      sum = updated;
    }
    storePair(bytes(high), next, sum);
    storePair(bytes(low), next, error);
  }
}
