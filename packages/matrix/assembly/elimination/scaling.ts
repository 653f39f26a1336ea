// Row and column scaling, a row at a time. The first two functions need an odd length to be padded with a zero.

export function largestIn(x: usize, length: i32): f64 {
  let largest = f64x2.splat(0);
  for (; length > 0; length -= 2, x += 16) largest = f64x2.pmax(largest, f64x2.abs(v128.load(x)));
  return max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1));
}

/** Brings the scaled sizes of a row into the largest entry and the sum of each column. */
export function tallyColumns(largest: usize, sums: usize, x: usize, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length > 0; length -= 2, x += 16, largest += 16, sums += 16) {
    const sizes = f64x2.mul(f64x2.abs(v128.load(x)), factors);
    v128.store(sums, f64x2.add(v128.load(sums), sizes));
    v128.store(largest, f64x2.pmax(v128.load(largest), sizes));
  }
}

/** x ← x · factor · cols */
export function scaleRow(x: usize, factor: f64, cols: usize, length: i32): void {
  const factors = f64x2.splat(factor);
  for (; length > 1; length -= 2, x += 16, cols += 16) {
    v128.store(x, f64x2.mul(f64x2.mul(v128.load(x), factors), v128.load(cols)));
  }
  if (length > 0) store<f64>(x, load<f64>(x) * factor * load<f64>(cols));
}
