import { DivconqError, type Operation } from '@divconq/core';
import { type Contract, defineOperation, invalidArgument, sameRing } from '@divconq/core/internal';
import { shapeOf } from '../arguments.js';
import { entryAt, tabulate } from '../entrywise.js';
import { type AnyMatrix, copyOf, isMatrix, Matrix, wrapBlock } from '../matrix.js';
import { classical, productByDefinition } from './algorithms/classical.js';
import { eightWay } from './algorithms/eight-way.js';
import { strassen } from './algorithms/strassen.js';
import { winograd } from './algorithms/winograd.js';
import { baseCase, choose, crossover } from './choice.js';
import type { ProductProblem } from './problem.js';

/** Up to this size, sampled problems are often oblong. Larger ones are for timing, and are square. */
const MOST_OBLONG = 48;

const contract: Contract<ProductProblem, AnyMatrix> = {
  overRings: true,
  sample({ ring, size, random, element }) {
    const side = (): number => (size <= MOST_OBLONG && random() < 0.5 ? size + Math.floor(random() * 4) : size);
    const [m, k, n] = [side(), side(), side()];
    return { ring, a: tabulate(ring, m, k, element), b: tabulate(ring, k, n, element) };
  },
  verify(problem, result, same) {
    const { rows, cols, data } = productByDefinition(problem);
    if (!isMatrix(result) || result.rows !== rows || result.cols !== cols) return false;
    return Array.from(data).every((entry, at) => same(entryAt(result, Math.floor(at / cols), at % cols), entry));
  },
  inputs: ({ a, b }) => [a.toArray(), b.toArray()],
};

/** A result is copied, since the algorithm may have returned an operand or a matrix that it will use again. */
function adopt(result: AnyMatrix, { ring, a, b }: ProductProblem, algorithm: string): AnyMatrix {
  const subject = `the result of algorithm "${algorithm}"`;
  if (!isMatrix(result)) throw invalidArgument('matrixProduct', subject, 'a Matrix', result);
  if (result.rows !== a.rows || result.cols !== b.cols) {
    throw new DivconqError(
      'SHAPE_MISMATCH',
      `matrixProduct: ${subject} must be ${a.rows}×${b.cols}, got ${shapeOf(result)}`,
    );
  }
  if (!sameRing(result.ring, ring))
    return Matrix.fromFlat(result.toFlat() as ArrayLike<unknown>, a.rows, b.cols, { ring });
  return copyOf(wrapBlock(ring, result));
}

/**
 * The matrix product as an operation, to which `defineAlgorithm` adds algorithms. Its problem is `{ ring, a, b }`,
 * its size the least of the three dimensions, and its result a `Matrix`.
 */
export const matrixProduct: Operation<ProductProblem, AnyMatrix> = defineOperation<ProductProblem, AnyMatrix>({
  name: 'matrixProduct',
  size: ({ a, b }) => Math.min(a.rows, a.cols, b.cols),
  extent: ({ a, b }) => a.rows + a.cols + b.cols,
  algorithms: [classical, eightWay, strassen, winograd],
  base: baseCase,
  crossover,
  choose,
  adopt,
  contract,
});
