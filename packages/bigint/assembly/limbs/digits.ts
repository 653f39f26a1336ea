/** Adding 1.5 · 2^52 rounds a double to an integer, and leaves that integer in its low bits. */
const ROUNDER: f64 = 6755399441055744.0;

/** Each digit is one unaligned load, and takes its carry from the bit below it, so no digit waits for another. */
export function splitDigits(source: usize, count: usize, width: u32, target: usize): f64 {
  const unused = (64 - width) as i64;
  let squares: i64 = 0;
  let bit: u32 = 7;
  source -= 1;
  for (const end = target + (count << 3); target < end; target += 8, bit += width) {
    const word = load<i64>(source + (bit >> 3)) >> (bit & 7);
    const digit = ((word << (unused - 1)) >> unused) + (word & 1);
    squares += digit * digit;
    store<f64>(target, reinterpret<f64>(digit + reinterpret<i64>(ROUNDER)) - ROUNDER);
  }
  return squares as f64;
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

/** Stores eight bytes for every digit and moves on by those that are complete, which needs no branch. */
export function joinDigits(source: usize, count: usize, width: u32, target: usize): void {
  const mask = ((1 as i64) << width) - 1;
  let carry: i64 = 0;
  let pending: i64 = 0;
  let filled: u32 = 0;
  for (const end = source + (count << 3); source < end; source += 8) {
    carry += reinterpret<i64>(load<f64>(source) + ROUNDER) - reinterpret<i64>(ROUNDER);
    pending |= (carry & mask) << filled;
    carry >>= width;
    filled += width;
    store<i64>(target, pending);
    target += filled >> 3;
    pending >>= filled & ~7;
    filled &= 7;
  }
  store<i64>(target, pending | (carry << filled));
}
