import { type PrimeField, primeField } from '@divconq/core';
import { inverseMod } from '@divconq/core/internal';
import { convolution } from '@divconq/fft';
import { HEADROOM } from './bytes.js';
import { type LimbMachine, limbMachine } from './kernel.js';
import { roundUp, type TransformProduct } from './transform-product.js';

/** The largest primes below 2^30 with a root of unity of order 2^23. Their product is above 4.27 · 10^7 · 2^64. */
export const PRIMES = [998244353, 897581057, 880803841];

/** The shorter operand then has under 4.2 · 10^7 limbs, so the primes determine every sum of products of two limbs. */
export const NTT_MOST_LIMBS = 5 * 2 ** 24;

let fields: PrimeField<number, Uint32Array>[] | undefined;

/**
 * Multiplies by number-theoretic transforms: the convolution of the 32-bit limbs is found modulo three primes, with no
 * rounding, so digits need not shrink as operands grow.
 */
export function nttProduct(a: Uint8Array, b: Uint8Array): TransformProduct {
  return fromResidues((a.length + b.length) / 4, (j, machine, at) => {
    machine.u8.set(a, at);
    machine.u8.set(b, at + a.length);
    const room = machine.u32.subarray(at / 4, (at + a.length + b.length) / 4 - 1);
    const residues = convolveLimbs(machine, at, [a.length / 4, b.length / 4], { j, isSquare: a === b, room });
    if (residues !== room) room.set(residues);
  });
}

/** The convolution modulo the j-th prime of two operands that lie one after the other at `at`. It may fill `room`. */
export function convolveLimbs(
  { exports: kernel, u32 }: LimbMachine,
  at: number,
  [aLimbs, bLimbs]: readonly [number, number],
  { j, isSquare, room }: { j: number; isSquare: boolean; room?: Uint32Array },
): Uint32Array {
  fields ??= PRIMES.map((p) => primeField(p));
  kernel.reduceLimbs(at, aLimbs + bLimbs, PRIMES[j]);
  const a = u32.subarray(at / 4, at / 4 + aLimbs);
  const b = isSquare ? a : u32.subarray(at / 4 + aLimbs, at / 4 + aLimbs + bLimbs);
  const problem = { ring: fields[j], a, b, spare: room };
  return convolution.solve(problem) as Uint32Array;
}

/**
 * The product of `count` limbs whose convolution modulo each prime `write` puts at an address. Garner's form of the
 * Chinese remainder theorem writes each entry as d₀ + p₀(d₁ + p₁d₂). Reading each array dⱼ as a number, that same sum
 * is the product, carries and all. Memory is `[ headroom | d₀ | d₁ | d₂ ]`.
 */
export function fromResidues(
  count: number,
  write: (j: number, machine: LimbMachine, at: number) => void,
): TransformProduct {
  const pitch = roundUp(4 * count, 16);
  const machine = limbMachine(HEADROOM + PRIMES.length * pitch);
  const { exports: kernel, start, u8, u32 } = machine;
  const digits = PRIMES.map((_, j) => start + HEADROOM + j * pitch);
  for (const [j, p] of PRIMES.entries()) {
    write(j, machine, digits[j]);
    u32[digits[j] / 4 + count - 1] = 0;
    for (let i = 0; i < j; i++) kernel.garnerStep(digits[j], digits[i], count, inverseMod(PRIMES[i] % p, p)!, p);
  }
  for (const j of [1, 0]) kernel.multiplyAdd(digits[j], digits[j + 1], count, PRIMES[j]);
  const limbs = u32.subarray(digits[0] / 4, digits[0] / 4 + count);
  return { memory: u8, limbs, wrapped: false, width: 32, length: count - 1 };
}
