import { type AnyMatrix, zeroMatrix } from '../../matrix.js';
import { annotateProduct } from '../detail.js';
import type { ProductAlgorithm, ProductProblem } from '../problem.js';

/** The definition: c[i][j] = Σ a[i][p] · b[p][j], in n³ multiplications. It never divides the problem. */
export const classical: ProductAlgorithm = {
  name: 'classical',
  recurrence: 'T(n) = T(n-1) + n^2',
  cutoff: Infinity,
  run(problem, context) {
    const c = productByDefinition(problem);
    annotateProduct(context, problem, c);
    return c;
  },
};

export function productByDefinition({ ring, a, b }: ProductProblem): AnyMatrix {
  const c = zeroMatrix(ring, a.rows, b.cols);
  if (a.cols === 0) return c;
  for (let i = 0; i < c.rows; i++) {
    const row = a.offset + i * a.stride;
    for (let j = 0; j < c.cols; j++) {
      const column = b.offset + j;
      let sum = ring.mul(a.data[row], b.data[column]);
      for (let p = 1; p < a.cols; p++) sum = ring.add(sum, ring.mul(a.data[row + p], b.data[column + p * b.stride]));
      c.data[i * c.cols + j] = sum;
    }
  }
  return c;
}
