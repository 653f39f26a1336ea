// Arithmetic modulo an odd p < 2^32 on four lanes.
//
// With `lazy` (p < 2^30) a value may be anywhere in [0, 4p), so that sums need almost no reduction, and products are
// Shoup's. Without it every value is in [0, p) and products are Montgomery's. `lazy` is a constant wherever these
// functions are inlined, so each loop is compiled once for each kind.

export let modulus: u32 = 0;
/** p⁻¹ mod 2^32 */
export let modulusInverse: u32 = 0;

export function setModulus(p: u32): void {
  let inverse = p;
  for (let i = 0; i < 4; i++) inverse *= 2 - p * inverse;
  modulus = p;
  modulusInverse = inverse;
}

export function isLazy(): bool {
  return modulus < 0x40000000;
}

export function mulMod(a: u32, b: u32): u32 {
  return u32((u64(a) * u64(b)) % u64(modulus));
}

/** a · 2^32 mod p */
export function toMontgomery(a: u32): u32 {
  return u32((u64(a) << 32) % u64(modulus));
}

export function upperWords(first: v128, second: v128): v128 {
  return v128.shuffle<u32>(first, second, 1, 3, 5, 7);
}

function mulHigh(a: v128, b: v128): v128 {
  return inline.always(upperWords(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b)));
}

/** a − bound where that is not negative, else a. */
export function fold(a: v128, bound: v128): v128 {
  return i32x4.min_u(a, i32x4.sub(a, bound));
}

export function subMod(a: v128, b: v128, p: v128): v128 {
  return i32x4.add(i32x4.sub(a, b), v128.andnot(p, i32x4.ge_u(a, b)));
}

export function addMod(a: v128, b: v128, p: v128): v128 {
  return inline.always(subMod(a, i32x4.sub(p, b), p));
}

/** (high · 2^32 + low) / 2^32 mod p, given `quotient` = low · p⁻¹ mod 2^32. It is below max(high + 1, p). */
export function montgomeryReduce(high: v128, quotient: v128, p: v128): v128 {
  return inline.always(subMod(high, mulHigh(quotient, p), p));
}

/** a · w / 2^32 in [0, p), for any a, w < p and `companion` = w · p⁻¹ mod 2^32. */
export function montgomery(a: v128, w: v128, companion: v128, p: v128): v128 {
  return inline.always(montgomeryReduce(mulHigh(a, w), i32x4.mul(a, companion), p));
}

/** a times a root from the table, with its companion. If lazy, the result is in [0, 2p). */
export function times(lazy: bool, a: v128, w: v128, companion: v128, p: v128): v128 {
  if (!lazy) return inline.always(montgomery(a, w, companion, p));
  return i32x4.sub(i32x4.mul(a, w), i32x4.mul(inline.always(mulHigh(a, companion)), p));
}

// In the next three, `bound` is 2p if lazy and p if not, and the operands of a sum or difference are below it.

export function plus(lazy: bool, a: v128, b: v128, bound: v128): v128 {
  return lazy ? i32x4.add(a, b) : inline.always(addMod(a, b, bound));
}

export function minus(lazy: bool, a: v128, b: v128, bound: v128): v128 {
  return lazy ? i32x4.sub(i32x4.add(a, bound), b) : inline.always(subMod(a, b, bound));
}

/** Brings a sum or a difference back below `bound`. */
export function settle(lazy: bool, a: v128, bound: v128): v128 {
  return lazy ? inline.always(fold(a, bound)) : a;
}
