// The number-theoretic transform for a modulus of several words.
//
// A group is four residues side by side: `limbs` vectors, each with one 29-bit limb of all four. A column of a product
// then sums in 64 bits with no carry in between, for up to 31 limbs. With R = 2^(29 · limbs) above 64p, a value can
// grow by 2p in each of 31 stages before it needs reducing. Addresses are in bytes.

const LIMB_BITS = 29;
const LIMB_MASK = (1 << LIMB_BITS) - 1;

let groupBytes: usize = 0;
let modulus: usize = 0;
let quotient: usize = 0;
let product: usize = 0;
/** −p⁻¹ mod 2^29 */
let negatedInverse: u32 = 0;

/** Spreads `count` integers of `words` 32-bit words each over groups of `limbs` limbs. */
export function unpack(target: usize, source: usize, count: usize, words: usize, limbs: usize): void {
  for (let i: usize = 0; i < count; i++) {
    const lane = target + (i >> 2) * (limbs << 4) + ((i & 3) << 2);
    let from = source + i * (words << 2);
    const end = from + (words << 2);
    let bits: u64 = 0;
    let held = 0;
    for (let at = lane; at < lane + (limbs << 4); at += 16, bits >>= LIMB_BITS, held -= LIMB_BITS) {
      if (held < LIMB_BITS && from < end) {
        bits |= u64(load<u32>(from)) << held;
        held += 32;
        from += 4;
      }
      store<u32>(at, u32(bits) & LIMB_MASK);
    }
  }
}

/** Undoes `unpack`, and puts integer i at the place whose index has i's bits reversed. `count` is a power of two. */
export function packReversed(target: usize, source: usize, count: usize, words: usize): void {
  let reversed: usize = 0;
  for (let i: usize = 0; i < count; i++) {
    let from = source + (i >> 2) * groupBytes + ((i & 3) << 2);
    const end = from + groupBytes;
    const first = target + reversed * (words << 2);
    let bits: u64 = 0;
    let held = 0;
    for (let at = first; at < first + (words << 2); at += 4, bits >>= 32, held -= 32) {
      for (; held < 32 && from < end; held += LIMB_BITS, from += 16) bits |= u64(load<u32>(from)) << held;
      store<u32>(at, u32(bits));
    }
    reversed ^= count - (count >> (ctz(i + 1) + 1));
  }
}

/** `p` is a group that holds the odd modulus four times, and `scratch` has room for two groups. */
export function setModulus(p: usize, limbs: usize, scratch: usize): void {
  groupBytes = limbs << 4;
  modulus = p;
  quotient = scratch;
  product = scratch + groupBytes;
  const lowest = load<u32>(p);
  let inverse = lowest;
  for (let i = 0; i < 4; i++) inverse *= 2 - lowest * inverse;
  negatedInverse = 0 - inverse;
}

/** Montgomery's product a · b / R, column by column, into `product`. For a < R and b < p it is below 2p. */
function multiply(a: usize, b: usize): void {
  const size = groupBytes;
  const p = modulus;
  const q = quotient;
  const mask = i32x4.splat(LIMB_MASK);
  const inverse = i32x4.splat(negatedInverse);
  let low = i64x2.splat(0);
  let high = low;
  for (let column: usize = 0; column < size << 1; column += 16) {
    const last = min(column, size);
    for (let i: usize = column < size ? 0 : column - size + 16; i < last; i += 16) {
      const x = v128.load(a + i);
      const y = v128.load(b + column - i);
      const u = v128.load(q + i);
      const v = v128.load(p + column - i);
      low = i64x2.add(low, i64x2.add(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_low_i32x4_u(u, v)));
      high = i64x2.add(high, i64x2.add(i64x2.extmul_high_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(u, v)));
    }
    if (column < size) {
      // This limb of the quotient is the one that clears the column.
      const x = v128.load(a + column);
      const y = v128.load(b);
      low = i64x2.add(low, i64x2.extmul_low_i32x4_u(x, y));
      high = i64x2.add(high, i64x2.extmul_high_i32x4_u(x, y));
      const u = v128.and(i32x4.mul(v128.shuffle<u32>(low, high, 0, 2, 4, 6), inverse), mask);
      const v = v128.load(p);
      v128.store(q + column, u);
      low = i64x2.add(low, i64x2.extmul_low_i32x4_u(u, v));
      high = i64x2.add(high, i64x2.extmul_high_i32x4_u(u, v));
    } else v128.store(product + column - size, v128.and(v128.shuffle<u32>(low, high, 0, 2, 4, 6), mask));
    low = i64x2.shr_u(low, LIMB_BITS);
    high = i64x2.shr_u(high, LIMB_BITS);
  }
}

/** target = source · factor / R in [0, p), for `groups` groups and one group of factors. */
export function scale(target: usize, source: usize, groups: usize, factor: usize): void {
  const size = groupBytes;
  const mask = i32x4.splat(LIMB_MASK);
  for (const end = source + groups * size; source < end; source += size, target += size) {
    multiply(source, factor);
    let borrow = i32x4.splat(0);
    for (let i: usize = 0; i < size; i += 16) {
      const limb = i32x4.add(i32x4.sub(v128.load(product + i), v128.load(modulus + i)), borrow);
      v128.store(target + i, v128.and(limb, mask));
      borrow = i32x4.shr_s(limb, LIMB_BITS);
    }
    for (let i: usize = 0; i < size; i += 16) {
      v128.store(target + i, v128.bitselect(v128.load(product + i), v128.load(target + i), borrow));
    }
  }
}

/**
 * One level in Pease's form, where every level is alike: elements i and i + n/2 become elements 2i and 2i + 1, with
 * root i mod the number of roots. So whole groups meet at every level, and the last leaves bit-reversed order.
 */
export function stage(target: usize, source: usize, groups: usize, roots: usize, rootGroups: usize): void {
  const size = groupBytes;
  const mask = i32x4.splat(LIMB_MASK);
  const half = groups >> 1;
  for (let g: usize = 0; g < half; g++, source += size, target += size << 1) {
    multiply(source + half * size, roots + (g & (rootGroups - 1)) * size);
    let sum = i32x4.splat(0);
    let difference = sum;
    for (let i: usize = 0; i < size; i += 16) {
      const x = v128.load(source + i);
      const y = v128.load(product + i);
      const p = v128.load(modulus + i);
      sum = i32x4.add(i32x4.shr_s(sum, LIMB_BITS), i32x4.add(x, y));
      difference = i32x4.add(i32x4.shr_s(difference, LIMB_BITS), i32x4.add(i32x4.sub(x, y), i32x4.add(p, p)));
      v128.store(target + i, v128.and(v128.shuffle<u32>(sum, difference, 0, 4, 1, 5), mask));
      v128.store(target + size + i, v128.and(v128.shuffle<u32>(sum, difference, 2, 6, 3, 7), mask));
    }
  }
}
