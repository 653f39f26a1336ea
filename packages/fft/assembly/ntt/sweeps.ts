// Single passes over arrays. Positions count 32-bit words, and a pass may run up to three words past `count`.
import { addMod, modulus, modulusInverse, montgomery, toMontgomery } from './arithmetic';

/** target = source · factor mod p. `bias` is added to each word whose top bit is set, to read it as negative. */
export function scale(target: usize, source: usize, count: usize, factor: u32, bias: u32): void {
  const p = i32x4.splat(modulus);
  const w = i32x4.splat(toMontgomery(factor));
  const companion = i32x4.mul(w, i32x4.splat(modulusInverse));
  const biases = i32x4.splat(bias);
  for (let i: usize = 0; i < count; i += 4) {
    const word = v128.load((source + i) << 2);
    const unsigned = i32x4.add(word, v128.and(i32x4.shr_s(word, 31), biases));
    v128.store((target + i) << 2, inline.always(montgomery(unsigned, w, companion, p)));
  }
}

/** Reduces words in place. They are mostly residues already, which is far quicker to see than to make sure of. */
export function reduce(data: usize, size: usize): void {
  let largest = i32x4.splat(0);
  for (let at = data << 2; at < (data + size) << 2; at += 32) {
    largest = i32x4.max_u(largest, i32x4.max_u(v128.load(at), v128.load(at, 16)));
  }
  if (v128.any_true(i32x4.ge_u(largest, i32x4.splat(modulus)))) scale(data, data, size, 1, 0);
}

/** target += source · factor mod p, where the source moves by `step` words for every four of the target. */
export function addScaled(target: usize, source: usize, step: isize, count: usize, factor: u32): void {
  const p = i32x4.splat(modulus);
  const w = i32x4.splat(toMontgomery(factor));
  const companion = i32x4.mul(w, i32x4.splat(modulusInverse));
  for (let i: usize = 0; i < count; i += 4, source += step) {
    const at = (target + i) << 2;
    v128.store(at, inline.always(addMod(v128.load(at), montgomery(v128.load(source << 2), w, companion, p), p)));
  }
}

/** Replaces the first of several arrays, `pitch` apart, by their weighted sum mod m. Their words are below 2^30. */
export function weightedSum(first: usize, pitch: usize, arrays: usize, weights: usize, count: usize, m: f64): void {
  const divisor = u64(m);
  for (let i = first; i < first + count; i++) {
    let sum: u64 = 0;
    for (let j: usize = 0; j < arrays; j++) {
      sum += u64(load<u32>((i + j * pitch) << 2)) * u64(load<u32>((weights + j) << 2));
    }
    store<u32>(i << 2, u32(sum % divisor));
  }
}

/** The schoolbook product mod any m ≤ 2^32. Each output is summed in 96 bits and reduced once. */
export function schoolbook(target: usize, a: usize, aLength: usize, b: usize, bLength: usize, m: f64): void {
  const divisor = u64(m);
  for (let k: usize = 0; k < aLength + bLength - 1; k++) {
    const first: usize = k < bLength ? 0 : k - bLength + 1;
    const end = (a + min(k + 1, aLength)) << 2;
    let wrapped: u64 = 0;
    let high: u64 = 0;
    for (let x = (a + first) << 2, y = (b + k - first) << 2; x < end; x += 4, y -= 4) {
      const product = u64(load<u32>(x)) * u64(load<u32>(y));
      wrapped += product;
      high += product >> 32;
    }
    high += (wrapped - (high << 32)) >> 32;
    if (high >> 32) high %= divisor;
    store<u32>((target + k) << 2, u32(((high << 32) | (wrapped & 0xffffffff)) % divisor));
  }
}
