/**
 * How many entries of a row are smaller than `small`, each of which also adds 1 to its column's count, or Infinity if
 * any is NaN or larger than `large`. The row is a whole number of vectors.
 */
function countSmall<T>(row: usize, bytes: usize, counts: usize, small: T, large: T): f64 {
  const least = v128.splat<T>(small);
  const most = v128.splat<T>(large);
  const one = v128.splat<T>(1);
  let inRange = i32x4.splat(-1);
  let found = i32x4.splat(0);
  for (const end = row + bytes; row < end; row += 16, counts += 16) {
    const sizes = v128.abs<T>(v128.load(row));
    const isSmall = v128.lt<T>(sizes, least);
    inRange = v128.and(inRange, v128.le<T>(sizes, most));
    found = i32x4.sub(found, isSmall);
    v128.store(counts, v128.add<T>(v128.load(counts), v128.and(isSmall, one)));
  }
  found = i32x4.add(found, i32x4.shuffle(found, found, 2, 3, 0, 1));
  const words = i32x4.extract_lane(found, 0) + i32x4.extract_lane(found, 1);
  return i32x4.all_true(inRange) ? (words as f64) / ((sizeof<T>() / 4) as f64) : Infinity;
}

export function countSmallDoubles(row: usize, bytes: usize, counts: usize, small: f64, large: f64): f64 {
  return countSmall<f64>(row, bytes, counts, small, large);
}

export function countSmallSingles(row: usize, bytes: usize, counts: usize, small: f32, large: f32): f64 {
  return countSmall<f32>(row, bytes, counts, small, large);
}
