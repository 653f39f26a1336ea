/** Adding 1.5 · 2^52 rounds a double to an integer, and leaves that integer in its low bits. */
const ROUNDER: f64 = 6755399441055744.0;

/** The bit positions of four digits in a row, from that of the first. */
function positionsFrom(first: u32, width: u32): v128 {
  return i32x4(first, first + width, first + 2 * width, first + 3 * width);
}

/** For each lane, the indices of the four bytes from the one that holds its position. */
function bytesAt(positions: v128): v128 {
  return i32x4.add(i32x4.mul(i32x4.shr_u(positions, 3), i32x4.splat(0x01010101)), i32x4.splat(0x03020100));
}

/** For each lane, the power of two that moves its digit to the top. There is no shift by a different count a lane. */
function liftsAt(positions: v128, width: u32): v128 {
  const exponents = i32x4.sub(i32x4.splat(127 + 31 - width), v128.and(positions, i32x4.splat(7)));
  return i32x4.trunc_sat_f32x4_s(i32x4.shl(exponents, 23));
}

/** Stores four digits, each read with the bit below it, which is its carry. Returns their squares, added in pairs. */
function splitFour(source: usize, bytes: v128, lifts: v128, width: u32, target: usize): v128 {
  const withCarry = i32x4.shr_s(i32x4.mul(v128.swizzle(v128.load(source), bytes), lifts), 31 - width);
  const digits = i32x4.shr_s(i32x4.add(withCarry, i32x4.splat(1)), 1);
  const low = f64x2.convert_low_i32x4_s(digits);
  const high = f64x2.convert_low_i32x4_s(v128.shuffle<u64>(digits, digits, 1, 1));
  v128.store(target, low);
  v128.store(target, high, 16);
  return f64x2.add(f64x2.mul(low, low), f64x2.mul(high, high));
}

/** No digit waits for another, and eight of them fill `width` bytes, so the same two shuffles serve throughout. */
export function splitDigits(source: usize, count: usize, width: u32, target: usize): f64 {
  const middle = 7 + 4 * width;
  const first = positionsFrom(7, width);
  const second = positionsFrom(middle & 7, width);
  const firstBytes = bytesAt(first);
  const secondBytes = bytesAt(second);
  const firstLifts = liftsAt(first, width);
  const secondLifts = liftsAt(second, width);
  let squares = f64x2.splat(0);
  source -= 1;
  for (const end = target + (count << 3); target < end; target += 64, source += width) {
    const low = inline.always(splitFour(source, firstBytes, firstLifts, width, target));
    const high = inline.always(splitFour(source + (middle >> 3), secondBytes, secondLifts, width, target + 32));
    squares = f64x2.add(squares, f64x2.add(low, high));
  }
  return f64x2.extract_lane(squares, 0) + f64x2.extract_lane(squares, 1);
}

export function multiplySpectra(a: usize, b: usize, gap: usize): void {
  for (const end = a + gap; a < end; a += 16, b += 16) {
    const aRe = v128.load(a);
    const aIm = v128.load(a + gap);
    const bRe = v128.load(b);
    const bIm = v128.load(b + gap);
    v128.store(a, f64x2.sub(f64x2.mul(aRe, bRe), f64x2.mul(aIm, bIm)));
    v128.store(a + gap, f64x2.add(f64x2.mul(aRe, bIm), f64x2.mul(aIm, bRe)));
  }
}

function rounded(at: usize): i64 {
  return reinterpret<i64>(load<f64>(at) + ROUNDER) - reinterpret<i64>(ROUNDER);
}

/** Takes two digits a step, stores eight bytes and moves on by those that are complete, which needs no branch. */
export function joinDigits(source: usize, count: usize, width: u32, target: usize): void {
  const radix = (1 as i64) << width;
  const pairWidth = 2 * width;
  const mask = radix * radix - 1;
  let carry: i64 = 0;
  let pending: i64 = 0;
  let filled: u32 = 0;
  for (const end = source + (count << 3); source < end; source += 16) {
    carry += inline.always(rounded(source)) + inline.always(rounded(source + 8)) * radix;
    pending |= (carry & mask) << filled;
    carry >>= pairWidth;
    filled += pairWidth;
    store<i64>(target, pending);
    target += filled >> 3;
    pending >>= filled & ~7;
    filled &= 7;
  }
  store<i64>(target, pending | (carry << filled));
}
