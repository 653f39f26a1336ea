// The product of limbs/ntt.ts, with its three convolutions on three threads. Unlike pieces, primes add no work.
import { handOver, isShared, type Job, lend, type Parcel, type Patch } from '@divconq/core/internal/parallel';
import { limbMachine } from '../limbs/kernel.js';
import { convolveLimbs, fromResidues, PRIMES } from '../limbs/ntt.js';
import type { TransformProduct } from '../limbs/transform-product.js';

/** One row of limbs. */
export type Limbs = Patch<Uint32Array>;

/** The product of two magnitudes, in the kernel's memory. Take it before the next pause. */
export type Assemble = () => Pick<TransformProduct, 'memory' | 'limbs'>;

interface ResiduesTask {
  readonly a: Limbs;
  /** `a` itself for a square. */
  readonly b: Limbs;
  /** Which of the primes. */
  readonly j: number;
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
      return handOver<ResiduesTask>({ a, b, j: index, room }, [a.data, b.data]);
    },
    collect: (result, index) => void (residues[index] = result),
  });

  return () => fromResidues(count, (j, { u32 }, at) => u32.set(residues[j], at / 4));
}

/** In a worker: the convolution of the limbs modulo one prime. */
export function convolveResidues({ a, b, j, room }: ResiduesTask): Parcel<Uint32Array> {
  const machine = limbMachine(4 * (a.cols + b.cols) + 16);
  const { start, u32 } = machine;
  u32.set(a.data, start / 4);
  u32.set(b.data, start / 4 + a.cols);
  const residues = convolveLimbs(machine, start, [a.cols, b.cols], { j, isSquare: a === b, room });
  return handOver(residues, [residues]);
}
