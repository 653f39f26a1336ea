// The register tile of every matrix product.
//
// B is copied a block at a time into panels two vectors wide, which stay in the second-level cache. Four rows of A
// are copied into a strip, which stays in the first. The tile reads both in order and keeps its eight sums in
// registers, so each value that it loads is used two or four times. V8 spills any larger or unrolled tile.
//
//   strip:  a00 a01 a02 …        panel:  b00 b01 b02 b03 | b10 b11 b12 b13 | …
//           a10 a11 a12 …

/** The most columns of A, and rows of B, that are packed at once. */
export const DEPTH: i32 = 320;
/** The most panels that are packed at once. */
export const PANELS: i32 = 80;
/** The bytes from one row of the strip to the next: an odd number of cache lines. */
export const STRIP_ROW: i32 = 8 * DEPTH + 64;
export const STRIP: usize = memory.data(4 * STRIP_ROW, 64);
export const PACKED_B: usize = memory.data((DEPTH * 32 + 64) * PANELS, 64);

/** The bytes from one panel to the next. The extra cache line keeps panels from competing for one set. */
export function panelBytes(depth: i32): i32 {
  return 32 * depth + 64;
}

/** The size of the fewest equal parts, each a multiple of `unit` and at most `limit`, that cover `total`. */
export function evenPart(total: i32, limit: i32, unit: i32): i32 {
  const parts = max(1, (total + limit - 1) / limit);
  return (((total + parts - 1) / parts + unit - 1) / unit) * unit;
}

// The algebra is a type, so that the compiler makes a separate loop for each. By default it is the ordinary one, where
// an `i32` is a pair of 16-bit integers, and two pairs multiply to their dot product. A float stands for min-plus.

function plus<T, Algebra>(x: v128, y: v128): v128 {
  if (isFloat<Algebra>()) return f64x2.pmin(x, y);
  return v128.add<T>(x, y);
}

function accumulate<T, Algebra>(sum: v128, x: v128, y: v128): v128 {
  if (isFloat<Algebra>()) return f64x2.pmin(sum, f64x2.add(x, y));
  if (isInteger<T>()) return i32x4.add(sum, i32x4.dot_i16x8_s(x, y));
  return v128.add<T>(sum, v128.mul<T>(x, y));
}

function putRow<T, Algebra>(c: usize, left: v128, right: v128, adds: bool): void {
  v128.store(c, adds ? inline.always(plus<T, Algebra>(v128.load(c), left)) : left);
  v128.store(c, adds ? inline.always(plus<T, Algebra>(v128.load(c, 16), right)) : right, 16);
}

/** Writes the product of the strip at `a` and the panel at `b` to four rows of two vectors at `c`, or `adds` it. */
export function tile<T, Algebra = bool>(depth: i32, a: usize, b: usize, c: usize, rowBytes: usize, adds: bool): void {
  let c00 = f64x2.splat(isFloat<Algebra>() ? Infinity : 0);
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  // Counting down is a fifth faster than comparing addresses, in the code that V8 makes of it.
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    let x = v128.load_splat<T>(a);
    c00 = inline.always(accumulate<T, Algebra>(c00, x, b0));
    c01 = inline.always(accumulate<T, Algebra>(c01, x, b1));
    x = v128.load_splat<T>(a, STRIP_ROW);
    c10 = inline.always(accumulate<T, Algebra>(c10, x, b0));
    c11 = inline.always(accumulate<T, Algebra>(c11, x, b1));
    x = v128.load_splat<T>(a, 2 * STRIP_ROW);
    c20 = inline.always(accumulate<T, Algebra>(c20, x, b0));
    c21 = inline.always(accumulate<T, Algebra>(c21, x, b1));
    x = v128.load_splat<T>(a, 3 * STRIP_ROW);
    c30 = inline.always(accumulate<T, Algebra>(c30, x, b0));
    c31 = inline.always(accumulate<T, Algebra>(c31, x, b1));
    a += sizeof<T>();
    b += 32;
  } while (--depth > 0);
  inline.always(putRow<T, Algebra>(c, c00, c01, adds));
  inline.always(putRow<T, Algebra>(c + rowBytes, c10, c11, adds));
  inline.always(putRow<T, Algebra>(c + 2 * rowBytes, c20, c21, adds));
  inline.always(putRow<T, Algebra>(c + 3 * rowBytes, c30, c31, adds));
}
