// Two levels of a 2 × 2 scheme, such as Strassen's, with no temporary matrices (Huang, Smith, Henry and van de Geijn).
// Each product is (Σ ±Aᵢ)·(Σ ±Bⱼ), added with signs to some blocks of C. The operands are summed while they are packed,
// and each strip of the product goes to all of its blocks while it is in the cache. Addresses are in bytes.
import { multiplyAddOver, packRows } from '../common/multiply-add';
import { DEPTH, evenPart, PACKED_B, panelBytes, PANELS, STRIP, STRIP_ROW, tile } from '../common/tile';

/** For each of seven products, a sign for each quarter of A, of B and of C. One or two of every four are not zero. */
export const SIGNS: usize = memory.data(7 * 12, 4);
/** A list of terms is their count, and then for each its block's address and its sign. There are one, two or four. */
const A_TERMS: usize = memory.data(40, 8);
const B_TERMS: usize = memory.data(40, 8);
const C_TERMS: usize = memory.data(40, 8);
/** Four rows of summed B, and then of the product. */
const ROW: i32 = 32 * PANELS + 64;
const ROWS: usize = memory.data(4 * ROW, 64);

function blockOf(terms: usize, index: i32): usize {
  return load<usize>(terms + ((index as usize) << 3), 8);
}

function signOf<T>(terms: usize, index: i32): v128 {
  return v128.splat<T>(load<i32>(terms + ((index as usize) << 3), 12) as T);
}

/**
 * Lists the blocks that take part in one product. Each level has a digit of `product` in base 7 and of the block's
 * number in base 4, and `signs` has 12 bytes for each digit of the first kind.
 */
function listTerms(terms: usize, signs: usize, product: i32, at: usize, down: i32, across: i32): void {
  let count = 0;
  for (let block = 0; block < 16; block++) {
    let sign = 1;
    let address = at;
    for (let level = 0, digits = product; level < 2; level++, digits /= 7) {
      const quarter = (block >> (2 * level)) & 3;
      sign *= load<i8>(signs + 12 * (digits % 7) + quarter);
      address += ((quarter >> 1) * down + (quarter & 1) * across) << level;
    }
    if (sign === 0) continue;
    store<usize>(terms + 8 * count, address, 8);
    store<i32>(terms + 8 * count++, sign, 12);
  }
  store<i32>(terms, count);
}

/** Writes p·x + q·y, or `adds` it. */
function putSum<T>(to: usize, p: v128, x: usize, q: v128, y: usize, adds: bool): void {
  const sum = v128.add<T>(v128.mul<T>(p, v128.load(x)), v128.mul<T>(q, v128.load(y)));
  v128.store(to, adds ? v128.add<T>(sum, v128.load(to)) : sum);
}

/** Sums the four rows that lie `offset` into each term. Reading eight rows at once hides the memory's latency. */
function sumRows<T>(to: usize, gap: usize, terms: usize, offset: usize, rowBytes: usize, bytes: usize): void {
  const count = load<i32>(terms);
  for (let term = 0; term < count; term += 2) {
    let x = blockOf(terms, term) + offset;
    let y = count > 1 ? blockOf(terms, term + 1) + offset : x;
    const p = signOf<T>(terms, term);
    const q = count > 1 ? signOf<T>(terms, term + 1) : f64x2.splat(0);
    for (let at = to; at < to + bytes; at += 16, x += 16, y += 16) {
      inline.always(putSum<T>(at, p, x, q, y, term > 0));
      inline.always(putSum<T>(at + gap, p, x + rowBytes, q, y + rowBytes, term > 0));
      inline.always(putSum<T>(at + 2 * gap, p, x + 2 * rowBytes, q, y + 2 * rowBytes, term > 0));
      inline.always(putSum<T>(at + 3 * gap, p, x + 3 * rowBytes, q, y + 3 * rowBytes, term > 0));
    }
  }
}

function addSigned<T>(to: usize, sign: v128, value: v128): void {
  v128.store(to, v128.add<T>(v128.load(to), v128.mul<T>(sign, value)));
}

/** Adds the four `ROWS` to the rows that lie `offset` into each term of C. */
function spreadRows<T>(offset: usize, rowBytes: usize, bytes: usize): void {
  for (let term = 0; term < load<i32>(C_TERMS); term++) {
    const sign = signOf<T>(C_TERMS, term);
    for (let from = ROWS, to = blockOf(C_TERMS, term) + offset; from < ROWS + bytes; from += 16, to += 16) {
      inline.always(addSigned<T>(to, sign, v128.load(from)));
      inline.always(addSigned<T>(to + rowBytes, sign, v128.load(from, ROW)));
      inline.always(addSigned<T>(to + 2 * rowBytes, sign, v128.load(from, 2 * ROW)));
      inline.always(addSigned<T>(to + 3 * rowBytes, sign, v128.load(from, 3 * ROW)));
    }
  }
}

/** One product of the listed terms, whose blocks are whole tiles. Rows of B and of C are `cBytes` apart. */
function addProductOfSums<T>(m: i32, n: i32, k: i32, aBytes: i32, cBytes: i32): void {
  const size = sizeof<T>() as i32;
  const width = 32 / size;
  const blockCols = evenPart(n, PANELS * width, width);
  const blockDepth = evenPart(k, DEPTH, 4);
  for (let j0 = 0; j0 < n; j0 += blockCols) {
    const panels = min(blockCols, n - j0) / width;
    for (let p0 = 0; p0 < k; p0 += blockDepth) {
      const depth = min(blockDepth, k - p0);
      const gap = panelBytes(depth);
      for (let p = 0; p < depth; p += 4) {
        sumRows<T>(ROWS, ROW, B_TERMS, (p0 + p) * cBytes + j0 * size, cBytes, 32 * panels);
        packRows(4, panels, ROWS, ROW, PACKED_B + 32 * p, gap);
      }
      for (let i = 0; i < m; i += 4) {
        sumRows<T>(STRIP, STRIP_ROW, A_TERMS, i * aBytes + p0 * size, aBytes, depth * size);
        for (let j = 0; j < panels; j++) tile<T>(depth, STRIP, PACKED_B + j * gap, ROWS + 32 * j, ROW, false);
        spreadRows<T>(i * cBytes + j0 * size, cBytes, 32 * panels);
      }
    }
  }
}

function multiplyAddByScheme<T>(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  const size = sizeof<T>() as i32;
  const height = (m >> 2) & -4;
  const width = (n >> 2) & -(32 / size);
  const depth = (k >> 2) & -4;
  for (let product = 0; product < 49; product++) {
    listTerms(A_TERMS, SIGNS, product, a, height * k * size, depth * size);
    listTerms(B_TERMS, SIGNS + 4, product, b, depth * n * size, width * size);
    listTerms(C_TERMS, SIGNS + 8, product, c, height * n * size, width * size);
    addProductOfSums<T>(height, width, depth, k * size, n * size);
  }
  // What does not fill the blocks is peeled off as three thin products.
  const m0 = height << 2;
  const n0 = width << 2;
  const k0 = depth << 2;
  if (k > k0) multiplyAddOver<T>(m0, n0, k - k0, 1, a + k0 * size, k, 1, b + k0 * n * size, n, 1, c, n);
  if (n > n0) multiplyAddOver<T>(m0, n - n0, k, 1, a, k, 1, b + n0 * size, n, 1, c + n0 * size, n);
  if (m > m0) multiplyAddOver<T>(m - m0, n, k, 1, a + m0 * k * size, k, 1, b, n, 1, c + m0 * n * size, n);
}

/** C ← C + A·B by two levels of the scheme in `SIGNS`. No operand has gaps between its rows. */
export function schemeOnDoubles(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddByScheme<f64>(m, n, k, a, b, c);
}

export function schemeOnSingles(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize): void {
  multiplyAddByScheme<f32>(m, n, k, a, b, c);
}
