// The product of limbs/ntt.ts, with its three convolutions on three threads. Unlike pieces, primes add no work.
import { primeField } from '@divconq/core';
import { inverseMod } from '@divconq/core/internal';
import { handOver, isShared, type Job, lend, type Parcel, type Patch } from '@divconq/core/internal/parallel';
import { convolution } from '@divconq/fft';
import { HEADROOM } from '../limbs/bytes.js';
import { limbMachine } from '../limbs/kernel.js';
import { roundUp, type TransformProduct } from '../limbs/transform-product.js';

/** Each has a root of unity of order 2^23, and together they determine any sum of 4.2 · 10^7 products of two limbs. */
export const PRIMES = [998244353, 897581057, 880803841];

/** One row of limbs. */
export type Limbs = Patch<Uint32Array>;

/** The product of two magnitudes, in the kernel's memory. Take it before the next pause. */
export type Assemble = () => Pick<TransformProduct, 'memory' | 'limbs'>;

interface ResiduesTask {
  readonly a: Limbs;
  /** `a` itself for a square. */
  readonly b: Limbs;
  readonly p: number;
  /** Shared memory for the result, if there is any. */
  readonly room?: Uint32Array;
}

export async function productByPrimes(job: Job, left: Limbs, right: Limbs): Promise<Assemble> {
  const count = left.cols + right.cols;
  const residues: Uint32Array[] = [];
  await job.run<Uint32Array>({
    task: 'convolveResidues',
    count: PRIMES.length,
    input(index) {
      const a = lend(left);
      const b = left === right ? a : lend(right);
      const room = isShared(a.data) ? job.reserve(a.data, count - 1) : undefined;
      return handOver<ResiduesTask>({ a, b, p: PRIMES[index], room }, [a.data, b.data]);
    },
    collect: (result, index) => void (residues[index] = result),
  });

  return () => {
    const pitch = roundUp(4 * count, 16);
    const { exports: kernel, start, u8, u32 } = limbMachine(HEADROOM + PRIMES.length * pitch);
    const digits = PRIMES.map((_, j) => start + HEADROOM + j * pitch);
    for (const [j, p] of PRIMES.entries()) {
      u32.set(residues[j], digits[j] / 4);
      u32[digits[j] / 4 + count - 1] = 0;
      for (let i = 0; i < j; i++) kernel.garnerStep(digits[j], digits[i], count, inverseMod(PRIMES[i] % p, p)!, p);
    }
    for (const j of [1, 0]) kernel.multiplyAdd(digits[j], digits[j + 1], count, PRIMES[j]);
    return { memory: u8, limbs: u32.subarray(digits[0] / 4, digits[0] / 4 + count) };
  };
}

/** In a worker: the convolution of the limbs modulo p. */
export function convolveResidues({ a, b, p, room }: ResiduesTask): Parcel<Uint32Array> {
  const count = a.cols + b.cols;
  const { exports: kernel, start, u32 } = limbMachine(4 * count + 16);
  const both = u32.subarray(start / 4, start / 4 + count);
  both.set(a.data);
  both.set(b.data, a.cols);
  kernel.reduceLimbs(start, count, p);
  const x = both.subarray(0, a.cols);
  const problem = { ring: primeField(p), a: x, b: a === b ? x : both.subarray(a.cols), spare: room };
  const residues = convolution.solve(problem) as Uint32Array;
  return handOver(residues, [residues]);
}
