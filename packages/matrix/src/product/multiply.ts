import { readOptions } from '@divconq/core/internal';
import { readMatrix, readMatrixOver, shapeMismatch } from '../arguments.js';
import { copyBlock } from '../block.js';
import { type AnyMatrix, checkCapacity, type Matrix } from '../matrix.js';
import { kernelFor } from './kernels/by-storage.js';
import { matrixProduct } from './operation.js';
import { isLeftToUs, type ProductOptions, type ProductProblem } from './problem.js';

/** The options of `multiply`. */
export interface MultiplyOptions<T, A> extends ProductOptions {
  /** Receives the product and is returned, which saves touching fresh memory. It may overlap an operand. */
  readonly out?: Matrix<T, A>;
}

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
export function multiply<T, A>(a: Matrix<T, A>, b: Matrix<T, A>, options?: MultiplyOptions<T, A>): Matrix<T, A> {
  const { ring } = readMatrix('multiply', 'a', a);
  readMatrixOver('multiply', 'b', b, ring);
  if (a.cols !== b.rows) throw shapeMismatch('multiply', 'b', `have ${a.cols} rows, one for each column of a`, b);
  checkCapacity('multiply', ring, a.rows, b.cols);
  const problem = { ring, a, b };
  const { out } = readOptions('multiply', options);
  if (out === undefined) return matrixProduct.solve(problem, options, 'multiply') as Matrix<T, A>;

  readMatrixOver('multiply', 'out', out, ring);
  if (out.rows !== a.rows || out.cols !== b.cols) throw shapeMismatch('multiply', 'out', `be ${a.rows}×${b.cols}`, out);
  if (!fillDirectly(out, problem, options!)) copyBlock<unknown>(out, matrixProduct.solve(problem, options, 'multiply'));
  return out;
}

/** Lets the kernel write straight into `out`, if it is what 'auto' would run and `out` is an array of its own. */
function fillDirectly(out: AnyMatrix, problem: ProductProblem, options: ProductOptions): boolean {
  const { ring, a, b } = problem;
  const { data } = out;
  const kernel = kernelFor(ring);
  const isApart = data.length === out.rows * out.cols && data !== a.data && data !== b.data;
  if (!kernel || !isLeftToUs(ring, options) || !isApart || !ArrayBuffer.isView(data)) return false;
  if (matrixProduct.size(problem) > matrixProduct.crossover(problem)) return false;
  (data as unknown as Float64Array).fill(ring.zero as number);
  kernel.fill(out, a, b);
  return true;
}
