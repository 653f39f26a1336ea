// The packed, register-tiled matrix product.
//
// B is copied a block at a time into panels two vectors wide, which stay in the second-level cache. Four rows of A
// are copied into a strip, which stays in the first. The tile then reads both in order and keeps its eight sums in
// registers, so each value that it loads is used two or four times.
//
//   strip:  a00 a10 a20 a30 | a01 a11 a21 a31 | …        panel:  b00 b01 b02 b03 | b10 b11 b12 b13 | …
//
// Addresses are in bytes and strides in elements. Edges are padded with zeros, and their sums are thrown away.

/** The most columns of A, and rows of B, that are packed at once. */
export const DEPTH: i32 = 256;
/** The most panels that are packed at once. */
export const PANELS: i32 = 64;
export const PACKED_A: usize = memory.data(DEPTH * 32, 64);
export const PACKED_B: usize = memory.data(DEPTH * 32 * PANELS, 64);
/** Four rows of two vectors, for a tile that cannot be added straight to C. */
export const SPARE_TILE: usize = memory.data(128, 64);

// The algebra is a type, so that the compiler makes a separate loop for each.
type Ordinary = bool;
/** Sums are minima, and products are sums. */
type MinPlus = f64;

function isMinPlus<Algebra>(): bool {
  return isFloat<Algebra>();
}

function plus<T, Algebra>(x: v128, y: v128): v128 {
  return inline.always(isMinPlus<Algebra>()) ? v128.pmin<T>(x, y) : v128.add<T>(x, y);
}

function accumulate<T, Algebra>(sum: v128, x: v128, y: v128): v128 {
  return inline.always(isMinPlus<Algebra>())
    ? v128.pmin<T>(sum, v128.add<T>(x, y))
    : v128.add<T>(sum, v128.mul<T>(x, y));
}

function addRow<T, Algebra>(c: usize, left: v128, right: v128): void {
  v128.store(c, inline.always(plus<T, Algebra>(v128.load(c), left)));
  v128.store(c, inline.always(plus<T, Algebra>(v128.load(c, 16), right)), 16);
}

function zero<T, Algebra>(): v128 {
  return inline.always(isMinPlus<Algebra>()) ? f64x2.splat(Infinity) : v128.splat<T>(0 as T);
}

/** Adds the product of the packed strip and the panel at `b` to four rows of two vectors at `c`. */
function tile<T, Algebra>(depth: i32, b: usize, c: usize, rowBytes: usize): void {
  let c00 = inline.always(zero<T, Algebra>());
  let c01 = c00;
  let c10 = c00;
  let c11 = c00;
  let c20 = c00;
  let c21 = c00;
  let c30 = c00;
  let c31 = c00;
  let a = PACKED_A;
  // Counting down is a fifth faster than comparing addresses, in the code that V8 makes of it.
  do {
    const b0 = v128.load(b);
    const b1 = v128.load(b, 16);
    let x = v128.load_splat<T>(a);
    c00 = inline.always(accumulate<T, Algebra>(c00, x, b0));
    c01 = inline.always(accumulate<T, Algebra>(c01, x, b1));
    x = v128.load_splat<T>(a, sizeof<T>());
    c10 = inline.always(accumulate<T, Algebra>(c10, x, b0));
    c11 = inline.always(accumulate<T, Algebra>(c11, x, b1));
    x = v128.load_splat<T>(a, 2 * sizeof<T>());
    c20 = inline.always(accumulate<T, Algebra>(c20, x, b0));
    c21 = inline.always(accumulate<T, Algebra>(c21, x, b1));
    x = v128.load_splat<T>(a, 3 * sizeof<T>());
    c30 = inline.always(accumulate<T, Algebra>(c30, x, b0));
    c31 = inline.always(accumulate<T, Algebra>(c31, x, b1));
    a += 4 * sizeof<T>();
    b += 32;
  } while (--depth > 0);
  inline.always(addRow<T, Algebra>(c, c00, c01));
  inline.always(addRow<T, Algebra>(c + rowBytes, c10, c11));
  inline.always(addRow<T, Algebra>(c + 2 * rowBytes, c20, c21));
  inline.always(addRow<T, Algebra>(c + 3 * rowBytes, c30, c31));
}

/** Leaves the product of the packed strip and the panel at `b` in `SPARE_TILE`. */
function spareTile<T, Algebra>(depth: i32, b: usize): void {
  const start = zero<T, Algebra>();
  for (let at: usize = 0; at < 128; at += 16) v128.store(SPARE_TILE + at, start);
  tile<T, Algebra>(depth, b, SPARE_TILE, 32);
}

export function spareTileOfDoubles(depth: i32, b: usize): void {
  spareTile<f64, Ordinary>(depth, b);
}

function packStrip<T>(rows: i32, depth: i32, alpha: T, a: usize, rowBytes: usize, colBytes: usize): void {
  // A missing row repeats the first, which is in bounds.
  const second = rows > 1 ? rowBytes : 0;
  const third = rows > 2 ? rowBytes * 2 : 0;
  const fourth = rows > 3 ? rowBytes * 3 : 0;
  const end = PACKED_A + (depth as usize) * 4 * sizeof<T>();
  for (let to = PACKED_A; to < end; to += 4 * sizeof<T>(), a += colBytes) {
    store<T>(to, alpha * load<T>(a));
    store<T>(to, alpha * load<T>(a + second), sizeof<T>());
    store<T>(to, alpha * load<T>(a + third), 2 * sizeof<T>());
    store<T>(to, alpha * load<T>(a + fourth), 3 * sizeof<T>());
  }
}

function packPanels<T>(depth: i32, cols: i32, b: usize, rowBytes: usize, colBytes: usize): void {
  const width = (32 / sizeof<T>()) as i32;
  const panelBytes = (depth as usize) << 5;
  const whole = colBytes === sizeof<T>() ? cols / width : 0;
  for (let p = 0; p < depth; p += 4) {
    const height = (min(4, depth - p) as usize) << 5;
    for (let j = 0; j < whole; j++) {
      let from = b + (p as usize) * rowBytes + ((j as usize) << 5);
      let to = PACKED_B + (j as usize) * panelBytes + ((p as usize) << 5);
      for (const end = to + height; to < end; to += 32, from += rowBytes) {
        v128.store(to, v128.load(from));
        v128.store(to, v128.load(from, 16), 16);
      }
    }
  }
  for (let j = whole * width; j % width !== 0 || j < cols; j++) {
    let from = b + (j as usize) * colBytes;
    let to = PACKED_B + ((j / width) as usize) * panelBytes + ((j % width) as usize) * sizeof<T>();
    for (const end = to + panelBytes; to < end; to += 32, from += rowBytes) {
      store<T>(to, j < cols ? load<T>(from) : (0 as T));
    }
  }
}

function edgeTile<T, Algebra>(rows: i32, cols: i32, depth: i32, b: usize, c: usize, rowBytes: usize): void {
  spareTile<T, Algebra>(depth, b);
  for (let from = SPARE_TILE; rows > 0; rows--, from += 32, c += rowBytes) {
    for (let at: usize = 0; at < (cols as usize) * sizeof<T>(); at += sizeof<T>()) {
      const sum = load<T>(from + at);
      store<T>(c + at, inline.always(isMinPlus<Algebra>()) ? min<T>(load<T>(c + at), sum) : load<T>(c + at) + sum);
    }
  }
}

/** The size of the fewest equal parts, each a multiple of `unit` and at most `limit`, that cover `total`. */
export function evenPart(total: i32, limit: i32, unit: i32): i32 {
  const parts = max(1, (total + limit - 1) / limit);
  return (((total + parts - 1) / parts + unit - 1) / unit) * unit;
}

/** `multiplyAdd` for either precision and either algebra. */
function multiplyAddOver<T, Algebra>(
  m: i32,
  n: i32,
  k: i32,
  alpha: T,
  a: usize,
  aRow: i32,
  aCol: i32,
  b: usize,
  bRow: i32,
  bCol: i32,
  c: usize,
  cRow: i32,
): void {
  const size = sizeof<T>();
  const width = 32 / (size as i32);
  const cBytes = (cRow as usize) * size;
  const blockCols = evenPart(n, PANELS * width, width);
  const blockDepth = evenPart(k, DEPTH, 1);
  for (let j0 = 0; j0 < n; j0 += blockCols) {
    const cols = min(blockCols, n - j0);
    for (let p0 = 0; p0 < k; p0 += blockDepth) {
      const depth = min(blockDepth, k - p0);
      const block = b + ((p0 * bRow + j0 * bCol) as usize) * size;
      packPanels<T>(depth, cols, block, (bRow as usize) * size, (bCol as usize) * size);
      for (let i = 0; i < m; i += 4) {
        const rows = min(4, m - i);
        const strip = a + ((i * aRow + p0 * aCol) as usize) * size;
        packStrip<T>(rows, depth, alpha, strip, (aRow as usize) * size, (aCol as usize) * size);
        let panel = PACKED_B;
        let to = c + ((i * cRow + j0) as usize) * size;
        for (let left = cols; left > 0; left -= width, panel += (depth as usize) << 5, to += 32) {
          if (rows === 4 && left >= width) tile<T, Algebra>(depth, panel, to, cBytes);
          else edgeTile<T, Algebra>(rows, min(left, width), depth, panel, to, cBytes);
        }
      }
    }
  }
}

/**
 * C ← C + α·A·B on doubles, where C is m × n and A is m × k. Entry (i, p) of A is `i * aRow + p * aCol` elements past
 * `a`, so exchanging the two strides transposes it; likewise B. Rows of C are contiguous and overlap neither operand.
 * It needs no memory but its own static data.
 */
export function multiplyAdd(
  m: i32,
  n: i32,
  k: i32,
  alpha: f64,
  a: usize,
  aRow: i32,
  aCol: i32,
  b: usize,
  bRow: i32,
  bCol: i32,
  c: usize,
  cRow: i32,
): void {
  multiplyAddOver<f64, Ordinary>(m, n, k, alpha, a, aRow, aCol, b, bRow, bCol, c, cRow);
}

/** C ← C + A·B in single precision. No operand has gaps between its rows. */
export function multiplyAddSingles(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f32, Ordinary>(m, n, k, 1, a, k, 1, b, n, 1, c, n);
}

/** c[i][j] ← the least of itself and every a[i][p] + b[p][j]. No operand has gaps between its rows. */
export function multiplyAddMinPlus(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f64, MinPlus>(m, n, k, 1, a, k, 1, b, n, 1, c, n);
}
