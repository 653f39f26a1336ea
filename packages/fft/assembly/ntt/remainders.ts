// What is done with the remainders modulo x⁴ − w that `forward` leaves: multiply them, or evaluate them.
import {
  addMod,
  fold,
  isLazy,
  minus,
  modulus,
  modulusInverse,
  montgomery,
  montgomeryReduce,
  mulMod,
  plus,
  settle,
  subMod,
  times,
  toMontgomery,
  upperWords,
} from './arithmetic';
import { companions, roots } from './roots';

/** a · b / 2^32 mod p, for any a and b < p. */
function product(a: v128, b: v128, p: v128, inverse: v128): v128 {
  return inline.always(montgomery(a, b, i32x4.mul(b, inverse), p));
}

/** Σ aᵢ · bᵢ / 2^32 in [0, 2p), for aᵢ < p < 2^30 and bᵢ ≤ 2p. The sums fit 64 bits, so they are reduced once. */
function lazyDot(
  a0: v128,
  a1: v128,
  a2: v128,
  a3: v128,
  b0: v128,
  b1: v128,
  b2: v128,
  b3: v128,
  p: v128,
  inverse: v128,
): v128 {
  const low = i64x2.add(
    i64x2.add(i64x2.extmul_low_i32x4_u(a0, b0), i64x2.extmul_low_i32x4_u(a1, b1)),
    i64x2.add(i64x2.extmul_low_i32x4_u(a2, b2), i64x2.extmul_low_i32x4_u(a3, b3)),
  );
  const high = i64x2.add(
    i64x2.add(i64x2.extmul_high_i32x4_u(a0, b0), i64x2.extmul_high_i32x4_u(a1, b1)),
    i64x2.add(i64x2.extmul_high_i32x4_u(a2, b2), i64x2.extmul_high_i32x4_u(a3, b3)),
  );
  const quotient = i32x4.mul(v128.shuffle<u32>(low, high, 0, 2, 4, 6), inverse);
  return inline.always(montgomeryReduce(upperWords(low, high), quotient, p));
}

function multiplyAll(lazy: bool, target: usize, other: usize, runs: usize): void {
  const p = i32x4.splat(modulus);
  const inverse = i32x4.splat(modulusInverse);
  const bound = lazy ? i32x4.add(p, p) : p;
  for (let j: usize = 0; j < runs; j++) {
    const a = inline.always(fold(settle(lazy, v128.load(target + (j << 4)), bound), p));
    const b = inline.always(settle(lazy, v128.load(other + (j << 4)), bound));
    const k = (j >> 1) << 2;
    // What x⁴ turns into: +w in an even run, −w in an odd one.
    let wrapped = inline.always(times(lazy, b, v128.load32_splat(roots + k), v128.load32_splat(companions + k), p));
    if (j & 1) wrapped = inline.always(subMod(i32x4.splat(0), wrapped, bound));
    const a0 = v128.shuffle<u32>(a, a, 0, 0, 0, 0);
    const a1 = v128.shuffle<u32>(a, a, 1, 1, 1, 1);
    const a2 = v128.shuffle<u32>(a, a, 2, 2, 2, 2);
    const a3 = v128.shuffle<u32>(a, a, 3, 3, 3, 3);
    const b1 = v128.shuffle<u32>(wrapped, b, 3, 4, 5, 6);
    const b2 = v128.shuffle<u32>(wrapped, b, 2, 3, 4, 5);
    const b3 = v128.shuffle<u32>(wrapped, b, 1, 2, 3, 4);
    if (lazy) {
      v128.store(target + (j << 4), inline.always(lazyDot(a0, a1, a2, a3, b, b1, b2, b3, p, inverse)));
    } else {
      const first = inline.always(addMod(product(a0, b, p, inverse), product(a1, b1, p, inverse), p));
      const second = inline.always(addMod(product(a2, b2, p, inverse), product(a3, b3, p, inverse), p));
      v128.store(target + (j << 4), inline.always(addMod(first, second, p)));
    }
  }
}

/** target = target · other / 2^32, remainder by remainder. */
export function multiplyRemainders(target: usize, other: usize, size: usize): void {
  if (isLazy()) inline.always(multiplyAll(true, target << 2, other << 2, size >> 2));
  else inline.always(multiplyAll(false, target << 2, other << 2, size >> 2));
}

/** first · (1, ratio, ratio², ratio³), in Montgomery form. */
function progression(first: u32, ratio: u32): v128 {
  const term0 = toMontgomery(first);
  const term1 = mulMod(term0, ratio);
  const term2 = mulMod(term1, ratio);
  return i32x4(term0, term1, term2, mulMod(term2, ratio));
}

/** A constant in the form that `times` takes. */
function constantOf(lazy: bool, c: u32): v128 {
  return i32x4.splat(lazy ? c : toMontgomery(c));
}

function companionOf(lazy: bool, c: u32): v128 {
  return i32x4.splat(toMontgomery(c) * (lazy ? 0 - modulusInverse : modulusInverse));
}

/** a times a constant, in [0, p). */
function scaled(lazy: bool, a: v128, constant: v128, companion: v128, p: v128): v128 {
  return inline.always(settle(lazy, times(lazy, a, constant, companion, p), p));
}

/** a + b and a − b in [0, p), for a and b in that range. */
function sum(lazy: bool, a: v128, b: v128, p: v128): v128 {
  return inline.always(settle(lazy, plus(lazy, a, b, p), p));
}

function difference(lazy: bool, a: v128, b: v128, p: v128): v128 {
  return inline.always(settle(lazy, minus(lazy, a, b, p), p));
}

function evaluateAll(lazy: bool, target: usize, source: usize, size: usize, root: u32, factor: u32): void {
  const p = i32x4.splat(modulus);
  const inverse = i32x4.splat(modulusInverse);
  const square = mulMod(root, root);
  const fourth = mulMod(square, square);
  const eighth = mulMod(fourth, fourth);
  let imaginaryUnit = root;
  for (let order = size; order > 4; order >>= 1) imaginaryUnit = mulMod(imaginaryUnit, imaginaryUnit);
  const twelfth = mulMod(fourth, eighth);
  const i = constantOf(lazy, imaginaryUnit);
  const iCompanion = companionOf(lazy, imaginaryUnit);
  const step1 = constantOf(lazy, fourth);
  const step1Companion = companionOf(lazy, fourth);
  const step2 = constantOf(lazy, eighth);
  const step2Companion = companionOf(lazy, eighth);
  const step3 = constantOf(lazy, twelfth);
  const step3Companion = companionOf(lazy, twelfth);
  const w0 = constantOf(lazy, factor);
  const w0Companion = companionOf(lazy, factor);
  let w1 = progression(factor, root);
  let w2 = progression(factor, square);
  let w3 = progression(factor, mulMod(root, square));

  // A quarter of the array is `size` bytes.
  let reversed: usize = 0;
  for (let at: usize = 0; at < size; at += 16) {
    const from = (source << 2) + reversed;
    const r0 = v128.load(from);
    const r1 = v128.load(from + 2 * size);
    const r2 = v128.load(from + size);
    const r3 = v128.load(from + 3 * size);
    const low01 = v128.shuffle<u32>(r0, r1, 0, 4, 1, 5);
    const low23 = v128.shuffle<u32>(r2, r3, 0, 4, 1, 5);
    const high01 = v128.shuffle<u32>(r0, r1, 2, 6, 3, 7);
    const high23 = v128.shuffle<u32>(r2, r3, 2, 6, 3, 7);
    const x0 = inline.always(scaled(lazy, v128.shuffle<u64>(low01, low23, 0, 2), w0, w0Companion, p));
    const x1 = inline.always(product(v128.shuffle<u64>(low01, low23, 1, 3), w1, p, inverse));
    const x2 = inline.always(product(v128.shuffle<u64>(high01, high23, 0, 2), w2, p, inverse));
    const x3 = inline.always(product(v128.shuffle<u64>(high01, high23, 1, 3), w3, p, inverse));
    const evenSum = inline.always(sum(lazy, x0, x2, p));
    const evenDifference = inline.always(difference(lazy, x0, x2, p));
    const oddSum = inline.always(sum(lazy, x1, x3, p));
    const oddDifference = inline.always(scaled(lazy, minus(lazy, x1, x3, p), i, iCompanion, p));
    const to = (target << 2) + at;
    v128.store(to, inline.always(sum(lazy, evenSum, oddSum, p)));
    v128.store(to + size, inline.always(sum(lazy, evenDifference, oddDifference, p)));
    v128.store(to + 2 * size, inline.always(difference(lazy, evenSum, oddSum, p)));
    v128.store(to + 3 * size, inline.always(difference(lazy, evenDifference, oddDifference, p)));
    w1 = inline.always(scaled(lazy, w1, step1, step1Companion, p));
    w2 = inline.always(scaled(lazy, w2, step2, step2Companion, p));
    w3 = inline.always(scaled(lazy, w3, step3, step3Companion, p));
    // Counting up flips the lowest bits through the first zero; in reverse, as many of the highest.
    reversed ^= size - (size >> (ctz(at + 16) - 3));
  }
}

/**
 * Finishes a transform: target[j] = factor · (the value at root^j), in natural order. Four remainders are fetched
 * from their bit-reversed places and transposed, so that the last two levels run on whole vectors too.
 */
export function evaluateRemainders(target: usize, source: usize, size: usize, root: u32, factor: u32): void {
  if (isLazy()) inline.always(evaluateAll(true, target, source, size, root, factor));
  else inline.always(evaluateAll(false, target, source, size, root, factor));
}
