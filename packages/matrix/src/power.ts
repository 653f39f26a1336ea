import { DivconqError, type Rational } from '@divconq/core';
import { readIntegerValue, repeat } from '@divconq/core/internal';
import { readSquare, requireField } from './arguments.js';
import { entryAt } from './entrywise.js';
import { type LinearOptions, runJob } from './linear/job.js';
import { solveSystem } from './linear/solve.js';
import { type AnyMatrix, copyOf, identityMatrix, type Matrix } from './matrix.js';
import { matrixProduct } from './product/operation.js';
import { log2 } from './whole-numbers.js';

/** The longest bigint that engines hold. */
const MOST_BITS = 2 ** 30;

/**
 * a^exponent by repeated squaring, in at most 2 · log₂ |exponent| products. A negative exponent needs a field. Over
 * `minPlus`, with zeros on the diagonal, it gives the shortest paths of at most that many edges.
 *
 * @example
 * power(Matrix.from([[1n, 1n], [1n, 0n]]), 10).get(0, 1); // 55n
 * @throws `SHAPE_MISMATCH` unless `a` is square; for a negative exponent, as `inverse` does; `LIMIT_EXCEEDED` once the
 * entries are seen to be heading past 2^30 bits.
 */
export function power<T, A>(a: Matrix<T, A>, exponent: number | bigint, options?: LinearOptions): Matrix<T, A> {
  const { ring, rows }: AnyMatrix = readSquare('power', 'a', a);
  const signed = readIntegerValue('power', 'exponent', exponent);
  if (signed < 0n) requireField('power', ring);
  const count = signed < 0n ? -signed : signed;
  return runJob('power', a, options, (job) => {
    const identity = identityMatrix(ring, rows);
    const base = signed < 0n ? solveSystem(a, identity, job) : copyOf(a);
    let squaringsLeft = count.toString(2).length - 1;
    const times = (left: AnyMatrix, right: AnyMatrix): AnyMatrix => {
      if (left === right) refuseRunaway(left, squaringsLeft--);
      return matrixProduct.solve({ ring, a: left, b: right }, job, 'power');
    };
    return repeat(times, identity, base, count);
  }) as Matrix<T, A>;
}

/**
 * Some eigenvalue is at least the trace over n, and each squaring doubles its length. The same holds for each prime's
 * share of a denominator.
 */
function refuseRunaway(matrix: AnyMatrix, squarings: number): void {
  const { ring, rows } = matrix;
  if (rows === 0 || (ring.storage !== 'integer' && ring.storage !== 'rational')) return;
  let trace = ring.zero;
  for (let i = 0; i < rows; i++) trace = ring.add(trace, entryAt(matrix, i, i));
  const { num, den } = typeof trace === 'bigint' ? { num: trace, den: 1n } : (trace as Rational);
  const bits = Math.max(log2(num) - Math.log2(2 * rows), log2(den) / rows);
  if (bits * 2 ** squarings > MOST_BITS) {
    throw new DivconqError(
      'LIMIT_EXCEEDED',
      'power: the entries of the result must have at most 2^30 bits, got an exponent too large for that',
    );
  }
}
