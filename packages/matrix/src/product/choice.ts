// What 'auto' does: where seven products start to beat eight, and whether they are safe in floating point.
import { isRing } from '@divconq/core';
import type { Block, NumberArray } from '../block.js';
import type { Matrix } from '../matrix.js';
import { STRASSEN_ABOVE } from '../thresholds.js';
import type { IntegerMatrix } from '../whole-numbers.js';
import { classical } from './algorithms/classical.js';
import { strassen } from './algorithms/strassen.js';
import { winograd } from './algorithms/winograd.js';
import { kernelFor } from './kernels/by-storage.js';
import { planLimbs } from './kernels/integers.js';
import { productKernel } from './kernels/module.js';
import type { ProductAlgorithm, ProductProblem } from './problem.js';

/** How far the mean size in a row or column may lie below the largest entry. */
const MOST_SPREAD = 16;
const MOST_ZEROS = 1 / 8;
/** Sums of products of entries within this range neither overflow nor underflow, even in single precision. */
const SAFE_RANGE = 2 ** 40;

export const baseCase = ({ ring }: ProductProblem): ProductAlgorithm => kernelFor(ring) ?? classical;

export function crossover({ ring, a, b }: ProductProblem): number {
  switch (ring.storage) {
    case 'float64':
    case 'float32':
    case 'word-residue': {
      const { kernel, fallback } = STRASSEN_ABOVE[ring.storage as 'float64' | 'float32' | 'word-residue'];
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
  const isSafe = typeof ring.zero === 'number' && isEvenlyScaled(a as Matrix) && isEvenlyScaled(b as Matrix);
  return isSafe ? strassen : baseCase(problem);
}

/**
 * Strassen's sums mix distant entries, so a NaN would spread, and the rounding of large entries would swamp small
 * ones and zeros. Neither happens in a dense, finite matrix whose rows and columns are all of one scale.
 */
function isEvenlyScaled({ data, offset, stride, rows, cols }: Block<NumberArray>): boolean {
  const columnSums = new Float64Array(cols);
  let [largest, leastMean, zeros] = [0, Infinity, 0];
  for (let i = 0; i < rows; i++) {
    let rowSum = 0;
    for (let j = 0, at = offset + i * stride; j < cols; j++, at++) {
      const size = Math.abs(data[at]);
      if (size > largest) largest = size;
      if (size === 0) zeros++;
      rowSum += size;
      columnSums[j] += size;
    }
    // A NaN stays in the minimum, and fails the comparison below.
    leastMean = Math.min(leastMean, rowSum / cols);
  }
  for (const total of columnSums) leastMean = Math.min(leastMean, total / rows);
  const inRange = largest < SAFE_RANGE && largest > 1 / SAFE_RANGE;
  return inRange && leastMean * MOST_SPREAD >= largest && zeros <= MOST_ZEROS * rows * cols;
}
