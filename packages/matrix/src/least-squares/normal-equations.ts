import { DivconqError, hasConjugation, hasMagnitude, type Rational } from '@divconq/core';
import { add, subtract } from '../arithmetic.js';
import { entryAt, tabulate } from '../entrywise.js';
import type { Job } from '../linear/job.js';
import { nullSpace } from '../linear/null-space.js';
import { solveSystem } from '../linear/solve.js';
import { type AnyMatrix, checkCapacity, entriesOf } from '../matrix.js';
import { matrixProduct } from '../product/operation.js';

/**
 * A⁺·B over any field. With the null space of A in the columns of N, it is the one solution of
 *
 *     (Aᴴ·A + N·Nᴴ)·X = Aᴴ·B,
 *
 * since the first term gives the normal equations and the second keeps X orthogonal to N. A wide matrix takes the same
 * step from the other side, where the system is smaller.
 */
export function fitByNormalEquations(
  a: AnyMatrix,
  b: AnyMatrix,
  job: Job,
): { solution: AnyMatrix; residual: AnyMatrix; rank: number } {
  const { ring } = a;
  checkCapacity(job.caller, ring, a.cols, b.cols);
  const times = (left: AnyMatrix, right: AnyMatrix): AnyMatrix =>
    matrixProduct.solve({ ring, a: left, b: right }, job, job.caller);
  const isWide = a.rows < a.cols;
  const adjoint = adjointOf(a);
  const [tall, flat] = isWide ? [adjoint, a] : [a, adjoint];
  const kernel = nullSpace(tall, job);
  const gram = add(times(flat, tall), times(kernel, adjointOf(kernel)));
  const solution = isWide ? times(adjoint, solveGram(gram, b, job)) : solveGram(gram, times(adjoint, b), job);
  return { solution, residual: subtract(b, times(a, solution)), rank: tall.cols - kernel.cols };
}

export function adjointOf(a: AnyMatrix): AnyMatrix {
  const { ring } = a;
  return tabulate(ring, a.cols, a.rows, (i, j) =>
    hasConjugation(ring) ? ring.conjugate(entryAt(a, j, i)) : entryAt(a, j, i),
  );
}

function solveGram(gram: AnyMatrix, b: AnyMatrix, job: Job): AnyMatrix {
  try {
    return solveSystem(gram, b, job);
  } catch (cause) {
    if (!(gram.ring.exact && cause instanceof DivconqError && cause.code === 'NOT_INVERTIBLE')) throw cause;
    const reason = 'got one whose range or row space holds a vector orthogonal to all of it';
    throw new DivconqError(
      'NO_SOLUTION',
      `${job.caller}: a must have a pseudo-inverse over ${gram.ring.name}, ${reason}`,
      { cause },
    );
  }
}

/** The Euclidean norm, as a double. In a field with no notion of size, each entry that is not zero counts as 1. */
export function euclideanNorm(matrix: AnyMatrix): number {
  const { ring } = matrix;
  const entries = Array.from(entriesOf(matrix));
  if ('num' in Object(ring.zero) && typeof (ring.zero as Rational).num === 'bigint') {
    return entries.reduce<number>((norm, entry) => Math.hypot(norm, toDouble(entry as Rational)), 0);
  }
  const sizeOf = hasMagnitude(ring) ? ring.magnitude : (entry: unknown) => (ring.equals(entry, ring.zero) ? 0 : 1);
  return entries.reduce<number>((norm, entry) => Math.hypot(norm, sizeOf(entry)), 0);
}

/** Either part may be far beyond the range of a double, so the quotient is taken first, to about 80 bits. */
function toDouble({ num, den }: Rational): number {
  if (num === 0n) return 0;
  const shift = 4 * (20 + den.toString(16).length - num.toString(16).length);
  const quotient = shift < 0 ? num / (den << BigInt(-shift)) : (num << BigInt(shift)) / den;
  return Number(quotient) * 2 ** (-shift / 2) * 2 ** (-shift / 2);
}
