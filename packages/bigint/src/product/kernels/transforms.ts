import { countBits } from '../../bits.js';
import { operandBytes, toBigint } from '../../limbs/bytes.js';
import { FFT_MOST_BYTES, fftProduct } from '../../limbs/fft.js';
import { limbEngine } from '../../limbs/kernel.js';
import { nttProduct } from '../../limbs/ntt.js';
import type { ByteMultiplier } from '../../limbs/transform-product.js';
import { karatsuba } from '../algorithms/karatsuba.js';
import { type IntegerProductProblem, noted, type ProductAlgorithm, type ProductContext } from '../problem.js';

function throughBytes(multiplier: ByteMultiplier, problem: IntegerProductProblem, context: ProductContext): bigint {
  const { a, b } = problem;
  const { memory, limbs, width, length } = multiplier(...operandBytes(a, b));
  return noted(problem, context, toBigint(memory, limbs, a < 0n !== b < 0n), { width, length, engine: limbEngine() });
}

/** See `limbs/fft.ts`. Operands that are too long for any transform are split first. */
export const fft: ProductAlgorithm = {
  name: 'fft',
  recurrence: 'T(n) = 2T(n/2) + n',
  kernel: true,
  run: (problem, context) =>
    countBits(problem.a) + countBits(problem.b) > 8 * FFT_MOST_BYTES
      ? karatsuba.run(problem, context)
      : throughBytes(fftProduct, problem, context),
};

/** See `limbs/ntt.ts`. */
export const ntt: ProductAlgorithm = {
  name: 'ntt',
  recurrence: 'T(n) = 2T(n/2) + n',
  kernel: true,
  run: (problem, context) => throughBytes(nttProduct, problem, context),
};
