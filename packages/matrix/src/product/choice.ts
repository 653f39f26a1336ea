// What 'auto' does: where seven products start to beat eight, and which form of them to take.
import { isRing } from '@divconq/core';
import type { Matrix } from '../matrix.js';
import { STRASSEN_ABOVE } from '../thresholds.js';
import type { IntegerMatrix } from '../whole-numbers.js';
import { classical } from './algorithms/classical.js';
import { strassen } from './algorithms/strassen.js';
import { winograd } from './algorithms/winograd.js';
import { kernelFor } from './kernels/by-storage.js';
import { strassenKernel } from './kernels/fused.js';
import { planLimbs } from './kernels/integers.js';
import { productKernel } from './kernels/module.js';
import type { ProductAlgorithm, ProductProblem } from './problem.js';
import { suitsStrassen } from './stability.js';

export const baseCase = ({ ring }: ProductProblem): ProductAlgorithm => kernelFor(ring) ?? classical;

export function crossover({ ring, a, b }: ProductProblem): number {
  switch (ring.storage) {
    case 'float64':
    case 'float32':
    case 'word-residue': {
      const { kernel, fallback } = STRASSEN_ABOVE[ring.storage === 'word-residue' ? 'word-residue' : 'floats'];
      // A small product must not be the cause of compiling the kernel.
      return a.rows > fallback && productKernel() ? kernel : fallback;
    }
    case 'integer':
    case 'big-residue':
      return a.rows > STRASSEN_ABOVE.generic && planLimbs(a as IntegerMatrix, b as IntegerMatrix)
        ? STRASSEN_ABOVE.limbs
        : STRASSEN_ABOVE.generic;
    case 'rational':
      // Sums of fractions lengthen the denominators, which costs more than the product that they save.
      return Infinity;
    default:
      return ring.exact && isRing(ring) ? STRASSEN_ABOVE.generic : Infinity;
  }
}

/** Winograd's form adds less, but Strassen's rounds less. */
export function choose(problem: ProductProblem): ProductAlgorithm {
  const { ring, a, b } = problem;
  if (!isRing(ring)) return baseCase(problem);
  if (ring.exact) return winograd;
  const isFloats = ring.storage === 'float64' || ring.storage === 'float32';
  if (!isFloats || !suitsStrassen(a as Matrix, b as Matrix, ring.epsilon ?? Number.EPSILON)) return baseCase(problem);
  const isLarge = Math.min(a.rows, a.cols, b.cols) > STRASSEN_ABOVE.floats.kernel;
  return isLarge && productKernel() ? strassenKernel : strassen;
}
