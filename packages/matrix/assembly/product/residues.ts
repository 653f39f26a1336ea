// The product modulo M ≤ 2^32, on the instruction that multiplies eight 16-bit integers at once.
//
// A residue is centred and cut into signed limbs, x = x₀ + x₁·R + x₂·R² with R = 2^11, so a matrix is a polynomial in
// R. As in Toom's method, its values at 0, 1, −1, ∞ and 2 make five planes of 16-bit integers, and five products of
// planes give the coefficients of C. Two limbs need only the first three planes, and one limb the first.
//
// Sums wrap modulo 2^32, and interpolation halves them once, so a coefficient is known modulo 2^31. That is enough: it
// sums at most 3 · DEPTH products of limbs, each at most 2^20, which is below 2^30.
import { evenPart, PACKED_B, panelBytes, PANELS, STRIP, STRIP_ROW, tile } from '../common/tile';

const RADIX: f64 = 2048.0;
const DEPTH: i32 = 256;
/** The bytes of one plane in a row of the strip. */
const PLANE: i32 = 2 * DEPTH;
/** For each plane, four rows of eight sums. */
const SUMS: usize = memory.data(5 * 128, 64);
/** Adding 2^52 leaves a small integer in the low bits of a double. */
const SHIFTER: f64 = 4503599627370496.0;

/** Four residues, of which only `count` are read, and the others are zero. */
function loadFour(at: usize, count: i32): v128 {
  if (count >= 4) return v128.load(at);
  if (count <= 0) return i32x4.splat(0);
  if (count === 1) return v128.load32_zero(at);
  return count === 2 ? v128.load64_zero(at) : v128.load32_lane(at + 8, v128.load64_zero(at), 2);
}

/** From −M/2 to M/2. A modulus of 2^32 is 0 here, which leaves the bits as they are. */
function centred(x: v128, modulus: v128): v128 {
  return i32x4.sub(x, v128.and(i32x4.gt_u(x, i32x4.shr_u(modulus, 1)), modulus));
}

function lowLimb(x: v128): v128 {
  return i32x4.shr_s(i32x4.shl(x, 21), 21);
}

/** (x − its low limb) / R, without overflow. */
function higherLimbs(x: v128): v128 {
  return i32x4.sub(i32x4.shr_s(x, 11), i32x4.shr_s(i32x4.shl(x, 21), 31));
}

/** Stores the planes of eight residues, `gap` bytes apart. */
function storePlanes(to: usize, gap: usize, first: v128, second: v128, modulus: v128, planes: i32): void {
  const x = inline.always(centred(first, modulus));
  const y = inline.always(centred(second, modulus));
  const low = i16x8.narrow_i32x4_s(lowLimb(x), lowLimb(y));
  v128.store(to, low);
  if (planes === 1) return;
  const xRest = inline.always(higherLimbs(x));
  const yRest = inline.always(higherLimbs(y));
  const middle = i16x8.narrow_i32x4_s(lowLimb(xRest), lowLimb(yRest));
  const high = i16x8.narrow_i32x4_s(inline.always(higherLimbs(xRest)), inline.always(higherLimbs(yRest)));
  const even = i16x8.add(low, high);
  v128.store(to + gap, i16x8.add(even, middle));
  v128.store(to + 2 * gap, i16x8.sub(even, middle));
  if (planes === 3) return;
  v128.store(to + 3 * gap, high);
  v128.store(to + 4 * gap, i16x8.add(low, i16x8.add(i16x8.shl(middle, 1), i16x8.shl(high, 2))));
}

function packStrip(rows: i32, depth: i32, a: usize, rowBytes: usize, modulus: v128, planes: i32): void {
  for (let row = STRIP; rows > 0; rows--, row += STRIP_ROW, a += rowBytes) {
    for (let left = depth, from = a, to = row; left > 0; left -= 8, from += 32, to += 16) {
      const first = inline.always(loadFour(from, left));
      inline.always(storePlanes(to, PLANE, first, inline.always(loadFour(from + 16, left - 4)), modulus, planes));
    }
  }
}

/** Each lane of a panel pairs two rows of B. Eight columns have a panel for each plane. */
function packPanels(depth: i32, cols: i32, b: usize, rowBytes: usize, modulus: v128, planes: i32): void {
  const gap = panelBytes((depth + 1) >> 1);
  for (let p = 0; p < depth; p += 2, b += 2 * rowBytes) {
    for (let j = 0; j < ((cols + 7) & -8); j += 4) {
      const upper = inline.always(loadFour(b + 4 * j, cols - j));
      const lower = inline.always(loadFour(b + rowBytes + 4 * j, p + 1 < depth ? cols - j : 0));
      const to = PACKED_B + (j >> 3) * planes * gap + 16 * p + 4 * (j & 4);
      const first = i32x4.shuffle(upper, lower, 0, 4, 1, 5);
      inline.always(storePlanes(to, gap, first, i32x4.shuffle(upper, lower, 2, 6, 3, 7), modulus, planes));
    }
  }
}

/** x·R + the first two lanes of `coefficient`. */
function shiftIn(x: v128, coefficient: v128): v128 {
  return f64x2.add(f64x2.mul(x, f64x2.splat(RADIX)), f64x2.convert_low_i32x4_s(coefficient));
}

/** x less the nearest multiple of M, or nearly the nearest. */
function remainder(x: v128, modulus: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, reciprocal)), modulus));
}

function upperLanes(x: v128): v128 {
  return i32x4.shuffle(x, x, 2, 3, 2, 3);
}

/** Two lanes of `old` + Σ cᵢ·Rⁱ modulo M, in the low halves of two doubles. No step passes 2^50. */
function evaluate(old: v128, c0: v128, c1: v128, c2: v128, c3: v128, c4: v128, modulus: v128, reciprocal: v128): v128 {
  let x = inline.always(shiftIn(inline.always(shiftIn(f64x2.convert_low_i32x4_s(c4), c3)), c2));
  x = inline.always(shiftIn(inline.always(remainder(x, modulus, reciprocal)), c1));
  x = inline.always(shiftIn(inline.always(remainder(x, modulus, reciprocal)), c0));
  x = inline.always(remainder(f64x2.add(x, f64x2.convert_low_i32x4_u(old)), modulus, reciprocal));
  return f64x2.add(f64x2.add(x, v128.and(f64x2.lt(x, f64x2.splat(0)), modulus)), f64x2.splat(SHIFTER));
}

/** Interpolates four entries from their sums, and adds them to the residues at `c`, of which only `count` exist. */
function addFour(c: usize, count: i32, sums: usize, modulus: v128, reciprocal: v128, planes: i32): void {
  const c0 = v128.load(sums);
  const zero = i32x4.splat(0);
  const atOne = planes > 1 ? v128.load(sums, 128) : c0;
  const atMinusOne = planes > 1 ? v128.load(sums, 256) : c0;
  const c4 = planes > 3 ? v128.load(sums, 384) : zero;
  const twiceOdd = i32x4.sub(atOne, atMinusOne);
  const c2 = i32x4.shr_s(i32x4.sub(i32x4.add(atOne, atMinusOne), i32x4.shl(i32x4.add(c0, c4), 1)), 1);
  // The value at 2, less its even terms and 2·(c₁ + c₃), is 6·c₃. The constant is the inverse of 3 modulo 2^32.
  const known = i32x4.add(i32x4.add(c0, twiceOdd), i32x4.add(i32x4.shl(c2, 2), i32x4.shl(c4, 4)));
  const twiceC3 = planes > 3 ? i32x4.mul(i32x4.sub(v128.load(sums, 512), known), i32x4.splat(-1431655765)) : zero;
  const c3 = i32x4.shr_s(twiceC3, 1);
  const c1 = i32x4.shr_s(i32x4.sub(twiceOdd, twiceC3), 1);

  const old = inline.always(loadFour(c, count));
  const first = inline.always(evaluate(old, c0, c1, c2, c3, c4, modulus, reciprocal));
  const second = inline.always(
    evaluate(
      upperLanes(old),
      upperLanes(c0),
      upperLanes(c1),
      upperLanes(c2),
      upperLanes(c3),
      upperLanes(c4),
      modulus,
      reciprocal,
    ),
  );
  const result = i32x4.shuffle(first, second, 0, 2, 4, 6);
  if (count >= 4) {
    v128.store(c, result);
    return;
  }
  v128.store32_lane(c, result, 0);
  if (count > 1) v128.store32_lane(c + 4, result, 1);
  if (count > 2) v128.store32_lane(c + 8, result, 2);
}

function addTile(rows: i32, cols: i32, c: usize, rowBytes: usize, modulus: v128, reciprocal: v128, planes: i32): void {
  for (let sums = SUMS; rows > 0; rows--, sums += 32, c += rowBytes) {
    for (let j = 0; j < cols; j += 4)
      inline.always(addFour(c + 4 * j, cols - j, sums + 4 * j, modulus, reciprocal, planes));
  }
}

/** Adds the product of up to four rows of A and the packed panels. Rows of A and C are `k` and `n` residues apart. */
function addStrip(
  rows: i32,
  cols: i32,
  depth: i32,
  a: usize,
  k: i32,
  c: usize,
  n: i32,
  modulus: f64,
  planes: i32,
): void {
  const pairs = (depth + 1) >> 1;
  const moduli = f64x2.splat(modulus);
  const reciprocals = f64x2.splat(1.0 / modulus);
  packStrip(rows, depth, a, 4 * k, i32x4.splat(modulus as i64 as i32), planes);
  for (let j = 0, panel = PACKED_B; j < cols; j += 8) {
    for (let plane = 0; plane < planes; plane++, panel += panelBytes(pairs)) {
      tile<i32>(pairs, STRIP + plane * PLANE, panel, SUMS + 128 * plane, 32, false);
    }
    addTile(rows, min(8, cols - j), c + 4 * j, 4 * n, moduli, reciprocals, planes);
  }
}

/** C ← C + A·B on 32-bit residues. No operand has gaps between its rows. */
export function multiplyAddResidues(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize, modulus: f64): void {
  const planes = modulus < RADIX ? 1 : modulus < RADIX * (RADIX - 1) ? 3 : 5;
  const blockCols = evenPart(n, 8 * ((2 * PANELS) / planes), 8);
  const blockDepth = evenPart(k, DEPTH, 2);
  for (let j0 = 0; j0 < n; j0 += blockCols) {
    const cols = min(blockCols, n - j0);
    for (let p0 = 0; p0 < k; p0 += blockDepth) {
      const depth = min(blockDepth, k - p0);
      packPanels(depth, cols, b + 4 * (p0 * n + j0), 4 * n, i32x4.splat(modulus as i64 as i32), planes);
      // Two calls keep `addStrip` from being inlined, so V8 can optimise it while the first product is still running.
      let i = 0;
      for (; i + 4 <= m; i += 4)
        addStrip(4, cols, depth, a + 4 * (i * k + p0), k, c + 4 * (i * n + j0), n, modulus, planes);
      if (i < m) addStrip(m - i, cols, depth, a + 4 * (i * k + p0), k, c + 4 * (i * n + j0), n, modulus, planes);
    }
  }
}
