export function reduceLimbs(limbs: usize, count: usize, p: u32): void {
  const once = i32x4.splat(p);
  const twice = i32x4.splat(2 * p);
  const fourTimes = i32x4.splat(4 * p);
  for (const end = limbs + (count << 2); limbs < end; limbs += 16) {
    let x = v128.load(limbs);
    // A subtraction that wraps round gives the larger number, so the minimum undoes it.
    x = i32x4.min_u(x, i32x4.sub(x, fourTimes));
    x = i32x4.min_u(x, i32x4.sub(x, twice));
    v128.store(limbs, i32x4.min_u(x, i32x4.sub(x, once)));
  }
}

/** ⌊2^32 · factor / p⌋, with which Shoup's product needs no division. */
function companionOf(factor: u32, p: u32): v128 {
  return i32x4.splat((((factor as u64) << 32) / (p as u64)) as u32);
}

/** (x − y) · factor mod p, for x < p and y < 2p. */
function scaledDifference(x: v128, y: v128, factor: v128, companion: v128, p: v128): v128 {
  const difference = i32x4.sub(i32x4.add(x, i32x4.add(p, p)), y);
  const low = i64x2.extmul_low_i32x4_u(difference, companion);
  const high = i64x2.extmul_high_i32x4_u(difference, companion);
  const quotient = v128.shuffle<u32>(low, high, 1, 3, 5, 7);
  const product = i32x4.sub(i32x4.mul(difference, factor), i32x4.mul(quotient, p));
  return i32x4.min_u(product, i32x4.sub(product, p));
}

export function garnerStep(target: usize, lower: usize, count: usize, inverse: u32, p: u32): void {
  const factor = i32x4.splat(inverse);
  const companion = companionOf(inverse, p);
  const modulus = i32x4.splat(p);
  for (const end = target + (count << 2); target < end; target += 16, lower += 16) {
    v128.store(
      target,
      inline.always(scaledDifference(v128.load(target), v128.load(lower), factor, companion, modulus)),
    );
  }
}

export function multiplyAdd(target: usize, source: usize, count: usize, factor: u32): void {
  let carry: u64 = 0;
  for (const end = target + (count << 2); target < end; target += 4, source += 4) {
    carry += (load<u32>(source) as u64) * (factor as u64) + (load<u32>(target) as u64);
    store<u32>(target, carry as u32);
    carry >>= 32;
  }
}
