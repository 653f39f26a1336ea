// The leaves of recursive LU on doubles. The matrix stays in this module's memory throughout a factorisation, so its
// products need no copies. Addresses are in bytes and strides in elements.
export { dot } from '../common/lanes';
export { multiplyAdd } from '../common/multiply-add';
export { largestIn, scaleRow, tallyColumns } from './scaling';

/** x ← x − factor · y */
export function subtractMultiple(x: usize, factor: f64, y: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length > 1; length -= 2, x += 16, y += 16) {
    v128.store(x, f64x2.sub(v128.load(x), f64x2.mul(factors, v128.load(y))));
  }
  if (length > 0) store<f64>(x, load<f64>(x) - factor * load<f64>(y));
}

/** x ← x / divisor */
export function divide(x: usize, divisor: f64, length: i32): void {
  const divisors = f64x2.splat(divisor);
  for (; length > 1; length -= 2, x += 16) v128.store(x, f64x2.div(v128.load(x), divisors));
  if (length > 0) store<f64>(x, load<f64>(x) / divisor);
}

export function swap(x: usize, y: usize, length: i32): void {
  for (; length > 1; length -= 2, x += 16, y += 16) {
    const kept = v128.load(x);
    v128.store(x, v128.load(y));
    v128.store(y, kept);
  }
  if (length > 0) {
    const kept = load<f64>(x);
    store<f64>(x, load<f64>(y));
    store<f64>(y, kept);
  }
}

/** Which of `count` entries, `stride` apart, is the first of the largest size, or −1 if all are zero. */
export function findPivot(x: usize, stride: i32, count: i32): i32 {
  let largest: f64 = 0;
  let found = -1;
  for (let i = 0; i < count; i++, x += (stride as usize) << 3) {
    const size = abs(load<f64>(x));
    if (size > largest) {
      largest = size;
      found = i;
    }
  }
  return found;
}

/**
 * Clears the column beneath the pivot in `rows` rows, updating the `width` columns to its right. Each multiplier is
 * stored `back` columns to the left of the entry that it cleared.
 */
export function eliminateBelow(pivot: usize, stride: i32, rows: i32, width: i32, back: i32): void {
  const value = load<f64>(pivot);
  const rowBytes = (stride as usize) << 3;
  for (let x = pivot + rowBytes; rows > 0; rows--, x += rowBytes) {
    const multiplier = load<f64>(x) / value;
    store<f64>(x, 0);
    store<f64>(x - ((back as usize) << 3), multiplier);
    inline.always(subtractMultiple(x + 8, multiplier, pivot + 8, width));
  }
}
