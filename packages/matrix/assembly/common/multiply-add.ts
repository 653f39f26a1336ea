// The classical product of floats. Addresses are in bytes and strides in elements. Edges are padded, and their sums
// are thrown away.
import { DEPTH, evenPart, PACKED_B, panelBytes, PANELS, STRIP, STRIP_ROW, tile } from './tile';

/** Sums are minima, and products are sums. */
type MinPlus = f64;

/** Four rows of two vectors, for a tile that cannot be added straight to C. */
const SPARE_TILE: usize = memory.data(128, 64);

function packStrip<T>(rows: i32, depth: i32, alpha: T, a: usize, rowBytes: usize, colBytes: usize): void {
  // A missing row repeats the first, which is in bounds.
  const second = rows > 1 ? rowBytes : 0;
  const third = rows > 2 ? rowBytes * 2 : 0;
  const fourth = rows > 3 ? rowBytes * 3 : 0;
  const end = STRIP + (depth as usize) * sizeof<T>();
  let to = STRIP;
  if (colBytes === sizeof<T>()) {
    for (const factor = v128.splat<T>(alpha); to + 16 <= end; to += 16, a += 16) {
      v128.store(to, v128.mul<T>(factor, v128.load(a)));
      v128.store(to, v128.mul<T>(factor, v128.load(a + second)), STRIP_ROW);
      v128.store(to, v128.mul<T>(factor, v128.load(a + third)), 2 * STRIP_ROW);
      v128.store(to, v128.mul<T>(factor, v128.load(a + fourth)), 3 * STRIP_ROW);
    }
  }
  for (; to < end; to += sizeof<T>(), a += colBytes) {
    store<T>(to, alpha * load<T>(a));
    store<T>(to, alpha * load<T>(a + second), STRIP_ROW);
    store<T>(to, alpha * load<T>(a + third), 2 * STRIP_ROW);
    store<T>(to, alpha * load<T>(a + fourth), 3 * STRIP_ROW);
  }
}

/** Deals up to four contiguous rows of B out to whole panels, the first of them at `to`. */
export function packRows(rows: i32, panels: i32, b: usize, rowBytes: usize, to: usize, gap: usize): void {
  for (; panels > 0; panels--, b += 32, to += gap) {
    for (let from = b, at = to, left = rows; left > 0; left--, at += 32, from += rowBytes) {
      v128.store(at, v128.load(from));
      v128.store(at, v128.load(from, 16), 16);
    }
  }
}

function packPanels<T>(depth: i32, cols: i32, b: usize, rowBytes: usize, colBytes: usize): void {
  const width = (32 / sizeof<T>()) as i32;
  const gap = panelBytes(depth);
  const whole = colBytes === sizeof<T>() ? cols / width : 0;
  for (let p = 0; p < depth; p += 4) {
    packRows(min(4, depth - p), whole, b + (p as usize) * rowBytes, rowBytes, PACKED_B + ((p as usize) << 5), gap);
  }
  for (let j = whole * width; j % width !== 0 || j < cols; j++) {
    let from = b + (j as usize) * colBytes;
    let to = PACKED_B + ((j / width) as usize) * gap + ((j % width) as usize) * sizeof<T>();
    for (let left = depth; left > 0; left--, to += 32, from += rowBytes) {
      store<T>(to, j < cols ? load<T>(from) : (0 as T));
    }
  }
}

function edgeTile<T, Algebra>(rows: i32, cols: i32, depth: i32, b: usize, c: usize, rowBytes: usize): void {
  tile<T, Algebra>(depth, STRIP, b, SPARE_TILE, 32, false);
  for (let from = SPARE_TILE; rows > 0; rows--, from += 32, c += rowBytes) {
    for (let at: usize = 0; at < (cols as usize) * sizeof<T>(); at += sizeof<T>()) {
      const sum = load<T>(from + at);
      store<T>(c + at, isFloat<Algebra>() ? min<T>(load<T>(c + at), sum) : load<T>(c + at) + sum);
    }
  }
}

/** `multiplyAdd` for either precision and either algebra. */
export function multiplyAddOver<T, Algebra = bool>(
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
        for (let left = cols; left > 0; left -= width, panel += panelBytes(depth), to += 32) {
          if (rows === 4 && left >= width) tile<T, Algebra>(depth, STRIP, panel, to, cBytes, true);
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
  multiplyAddOver<f64>(m, n, k, alpha, a, aRow, aCol, b, bRow, bCol, c, cRow);
}

/** C ← C + A·B in single precision. No operand has gaps between its rows. */
export function multiplyAddSingles(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f32>(m, n, k, 1, a, k, 1, b, n, 1, c, n);
}

/** c[i][j] ← the least of itself and every a[i][p] + b[p][j]. No operand has gaps between its rows. */
export function multiplyAddMinPlus(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddOver<f64, MinPlus>(m, n, k, 1, a, k, 1, b, n, 1, c, n);
}
