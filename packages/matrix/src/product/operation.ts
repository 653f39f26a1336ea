import { float64, type Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/toolkit';
import { type AnyMatrix, type Matrix, zeroMatrix } from '../matrix.js';
import { classical } from './algorithms/classical.js';
import { multiplyAdd } from './kernels/multiply-add.js';
import type { ProductAlgorithm, ProductProblem } from './problem.js';

const float64Kernel: ProductAlgorithm = {
  name: 'float64-kernel',
  kernel: true,
  run({ a, b }) {
    const c = zeroMatrix(float64, a.rows, b.cols);
    multiplyAdd(c, 1, a as Matrix, b as Matrix, { fresh: true });
    return c;
  },
};

/** The matrix product, as an operation that plugins can add algorithms to. */
export const matrixProduct: Operation<ProductProblem, AnyMatrix> = defineOperation<ProductProblem, AnyMatrix>({
  name: 'matrixProduct',
  size: ({ a, b }) => Math.min(a.rows, a.cols, b.cols),
  extent: ({ a, b }) => a.rows + a.cols + b.cols,
  algorithms: [classical],
  base: ({ ring }) => (ring.storage === 'float64' ? float64Kernel : classical),
  crossover: () => Infinity,
  choose: () => classical,
  contract: { overRings: true, sample: () => undefined, verify: () => false },
});
