// The product modulo M ≤ 2^32, computed exactly by the tile for doubles.
//
// Residues are centred, so that their size is at most M/2. For a large M, each b is also split as high · 2^16 + low
// with both parts at most 2^15, and a row of a panel holds two residues in place of four:
//
//   low0 low1 high0 high1
//
// A term is then at most M/2 · 2^15, or (M/2)² unsplit, and the depth is chosen so that every sum stays within
// EXACT_SUM. Reducing the high sum and shifting it adds less than 2^48, so every value is an integer below 2^53.
import { DEPTH, evenPart, PACKED_A, PACKED_B, PANELS, SPARE_TILE, spareTileOfDoubles } from '../shared/multiply-add';

const EXACT_SUM: f64 = 15.0 * 562949953421312.0; // 2^53 − 2^49
const RADIX: f64 = 65536.0;
/** Adding 2^52 leaves a small integer in the low bits of a double. */
const SHIFTER: f64 = 4503599627370496.0;
/** Shallower sums than this would spend longer on reductions than splitting costs. */
const LEAST_UNSPLIT_DEPTH: f64 = 48.0;

/** The first two lanes of `residues`, as doubles from −M/2 to M/2. */
function centred(residues: v128, modulus: f64): v128 {
  const x = f64x2.convert_low_i32x4_u(residues);
  return f64x2.sub(x, v128.and(f64x2.gt(x, f64x2.splat(modulus * 0.5)), f64x2.splat(modulus)));
}

/** x less the nearest multiple of M, or nearly the nearest. */
function remainder(x: v128, modulus: v128, reciprocal: v128): v128 {
  return f64x2.sub(x, f64x2.mul(f64x2.nearest(f64x2.mul(x, reciprocal)), modulus));
}

/** Two residues, of which only `count` are read. */
function loadPair(at: usize, count: i32): v128 {
  return count > 1 ? v128.load64_zero(at) : count === 1 ? v128.load32_zero(at) : i32x4.splat(0);
}

function packStrip(rows: i32, depth: i32, a: usize, rowBytes: usize, modulus: f64): void {
  const second = rows > 1 ? rowBytes : 0;
  const third = rows > 2 ? rowBytes * 2 : 0;
  const fourth = rows > 3 ? rowBytes * 3 : 0;
  for (let to = PACKED_A; depth > 0; depth--, to += 32, a += 4) {
    const upper = v128.load32_lane(a + second, v128.load32_zero(a), 1);
    const lower = v128.load32_lane(a + fourth, v128.load32_zero(a + third), 1);
    v128.store(to, inline.always(centred(upper, modulus)));
    v128.store(to, inline.always(centred(lower, modulus)), 16);
  }
}

function packPanels(depth: i32, cols: i32, b: usize, rowBytes: usize, modulus: f64, split: bool): void {
  const width = split ? 2 : 4;
  const panelBytes = (depth as usize) << 5;
  for (let p = 0; p < depth; p += 8) {
    const height = (min(8, depth - p) as usize) << 5;
    let panel = PACKED_B + ((p as usize) << 5);
    for (let j = 0; j < cols; j += width, panel += panelBytes) {
      let from = b + (p as usize) * rowBytes + ((j as usize) << 2);
      for (let to = panel; to < panel + height; to += 32, from += rowBytes) {
        const pair = inline.always(centred(inline.always(loadPair(from, cols - j)), modulus));
        if (split) {
          const high = f64x2.nearest(f64x2.mul(pair, f64x2.splat(1.0 / RADIX)));
          v128.store(to, f64x2.sub(pair, f64x2.mul(high, f64x2.splat(RADIX))));
          v128.store(to, high, 16);
        } else {
          v128.store(to, pair);
          v128.store(to, inline.always(centred(inline.always(loadPair(from + 8, cols - j - 2)), modulus)), 16);
        }
      }
    }
  }
}

/** Adds two sums to the residues at `c`, of which only `count` exist. */
function addPair(c: usize, count: i32, sums: v128, modulus: v128, reciprocal: v128): void {
  const total = f64x2.add(sums, f64x2.convert_low_i32x4_u(inline.always(loadPair(c, count))));
  const signed = inline.always(remainder(total, modulus, reciprocal));
  const least = f64x2.add(signed, v128.and(f64x2.lt(signed, f64x2.splat(0)), modulus));
  const bits = f64x2.add(least, f64x2.splat(SHIFTER));
  v128.store32_lane(c, bits, 0);
  if (count > 1) v128.store32_lane(c + 4, bits, 2);
}

function addTile(rows: i32, cols: i32, c: usize, rowBytes: usize, modulus: v128, reciprocal: v128, split: bool): void {
  for (let from = SPARE_TILE; rows > 0; rows--, from += 32, c += rowBytes) {
    let sums = v128.load(from);
    const others = v128.load(from, 16);
    if (split)
      sums = f64x2.add(sums, f64x2.mul(inline.always(remainder(others, modulus, reciprocal)), f64x2.splat(RADIX)));
    else if (cols > 2) inline.always(addPair(c + 8, cols - 2, others, modulus, reciprocal));
    inline.always(addPair(c, cols, sums, modulus, reciprocal));
  }
}

/** C ← C + A·B on 32-bit residues. No operand has gaps between its rows. */
export function multiplyAddResidues(m: i32, n: i32, k: i32, a: usize, b: usize, c: usize, modulus: f64): void {
  const half = modulus * 0.5;
  const split = half * half * LEAST_UNSPLIT_DEPTH > EXACT_SUM;
  const deepest = min(DEPTH as f64, EXACT_SUM / (half * (split ? RADIX * 0.5 : half))) as i32;
  const width = split ? 2 : 4;
  const blockCols = evenPart(n, PANELS * width, width);
  const blockDepth = evenPart(k, deepest, 1);
  const moduli = f64x2.splat(modulus);
  const reciprocals = f64x2.splat(1.0 / modulus);
  for (let j0 = 0; j0 < n; j0 += blockCols) {
    const cols = min(blockCols, n - j0);
    for (let p0 = 0; p0 < k; p0 += blockDepth) {
      const depth = min(blockDepth, k - p0);
      packPanels(depth, cols, b + (((p0 * n + j0) as usize) << 2), (n as usize) << 2, modulus, split);
      for (let i = 0; i < m; i += 4) {
        const rows = min(4, m - i);
        packStrip(rows, depth, a + (((i * k + p0) as usize) << 2), (k as usize) << 2, modulus);
        let panel = PACKED_B;
        for (let j = 0; j < cols; j += width, panel += (depth as usize) << 5) {
          spareTileOfDoubles(depth, panel);
          addTile(
            rows,
            cols - j,
            c + (((i * n + j0 + j) as usize) << 2),
            (n as usize) << 2,
            moduli,
            reciprocals,
            split,
          );
        }
      }
    }
  }
}
