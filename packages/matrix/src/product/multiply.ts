import { readMatrix, readMatrixOver, shapeMismatch } from '../arguments.js';
import { checkCapacity, type Matrix } from '../matrix.js';
import { matrixProduct } from './operation.js';
import type { ProductOptions } from './problem.js';

/**
 * The product a · b of an m × k and a k × n matrix over the same semiring. It takes O(m·k·n) operations, or
 * O(n^2.81) for large square matrices over a ring. Under `'auto'`, a NaN or an infinity reaches only the entries
 * whose sums contain it.
 *
 * @example
 * multiply(Matrix.from([[1, 2], [3, 4]]), Matrix.from([[5], [6]])).toArray(); // [[17], [39]]
 * @throws `SHAPE_MISMATCH` unless `a.cols` equals `b.rows`; `UNSUPPORTED_RING` for an algorithm that subtracts, over
 * a semiring; `LIMIT_EXCEEDED` if the result is too large for a `Matrix`.
 */
export function multiply<T, A>(a: Matrix<T, A>, b: Matrix<T, A>, options?: ProductOptions): Matrix<T, A> {
  const { ring } = readMatrix('multiply', 'a', a);
  readMatrixOver('multiply', 'b', b, ring);
  if (a.cols !== b.rows) throw shapeMismatch('multiply', 'b', `have ${a.cols} rows, one for each column of a`, b);
  checkCapacity('multiply', ring, a.rows, b.cols);
  return matrixProduct.solve({ ring, a, b }, options, 'multiply') as Matrix<T, A>;
}
