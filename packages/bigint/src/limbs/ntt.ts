import { type PrimeField, primeField } from '@divconq/core';
import { inverseMod } from '@divconq/core/internal';
import { convolution } from '@divconq/fft';
import { HEADROOM } from './bytes.js';
import { limbMachine } from './kernel.js';
import { roundUp, type TransformProduct } from './transform-product.js';

/** The largest primes below 2^30 with a root of unity of order 2^23. Their product is above 4.27 · 10^7 · 2^64. */
const PRIMES = [998244353, 897581057, 880803841];

/** The shorter operand then has under 4.2 · 10^7 limbs, so the primes determine every sum of products of two limbs. */
export const NTT_MOST_LIMBS = 5 * 2 ** 24;

let fields: PrimeField<number, Uint32Array>[] | undefined;

/**
 * Multiplies by number-theoretic transforms: the convolution of the 32-bit limbs is found modulo three primes, with no
 * rounding, so digits need not shrink as operands grow. Garner's form of the Chinese remainder theorem writes each
 * entry as d₀ + p₀(d₁ + p₁d₂). Reading each array dⱼ as a number, that same sum is the product, carries and all.
 *
 * Memory is `[ headroom | d₀ | d₁ | d₂ ]`. Each array first holds the operands modulo its prime.
 */
export function nttProduct(a: Uint8Array, b: Uint8Array): TransformProduct {
  const [aLimbs, bLimbs] = [a.length / 4, b.length / 4];
  const count = aLimbs + bLimbs;
  const pitch = roundUp(4 * count, 16);
  const { exports: kernel, start, u8, u32 } = limbMachine(HEADROOM + PRIMES.length * pitch);
  const digits = PRIMES.map((_, j) => start + HEADROOM + j * pitch);

  fields ??= PRIMES.map((p) => primeField(p));
  for (const [j, p] of PRIMES.entries()) {
    const first = digits[j] / 4;
    u8.set(a, digits[j]);
    u8.set(b, digits[j] + a.length);
    kernel.reduceLimbs(digits[j], count, p);
    const x = u32.subarray(first, first + aLimbs);
    const y = a === b ? x : u32.subarray(first + aLimbs, first + count);
    const residues = u32.subarray(first, first + count - 1);
    const result = convolution.solve({ ring: fields[j], a: x, b: y, spare: residues });
    if (result !== residues) residues.set(result as Uint32Array);
    u32[first + count - 1] = 0;
    for (let i = 0; i < j; i++) kernel.garnerStep(digits[j], digits[i], count, inverseMod(PRIMES[i] % p, p)!, p);
  }
  for (const j of [1, 0]) kernel.multiplyAdd(digits[j], digits[j + 1], count, PRIMES[j]);
  const limbs = u32.subarray(digits[0] / 4, digits[0] / 4 + count);
  return { memory: u8, limbs, wrapped: false, width: 32, length: count - 1 };
}
