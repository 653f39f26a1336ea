import type { AnySemiring, OperationOptions } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { inLayoutOf, type Operand, readElementsOf, readOperand, ringOf, type SequenceResult } from '../operands.js';
import { interpolate } from './interpolate.js';
import { rootsEvaluation } from './operation.js';
import { requireRoots, type RootsProblem, type RootsResult } from './problem.js';

/** Options of `evaluateAtRoots` and `interpolateAtRoots`. A named algorithm divides down to single elements. */
export interface RootsOptions<R = AnySemiring> extends OperationOptions<
  RootsProblem,
  RootsResult,
  'dft' | 'decimation-in-time' | 'decimation-in-frequency' | 'iterative'
> {
  /** A ring with a root of unity whose order is the length. */
  readonly ring?: R;
}

function readProblem(
  caller: string,
  argument: string,
  input: unknown,
  options?: RootsOptions<AnySemiring | undefined>,
): RootsProblem {
  const operand = readOperand(caller, argument, input);
  const ring = ringOf(caller, argument, [operand], readOptions(caller, options).ring);
  const coefficients = readElementsOf(caller, argument, operand, ring, 2);
  return { ring: requireRoots(caller, argument, ring, coefficients.length), coefficients };
}

/**
 * The FFT over any ring: the values of the polynomial with these n coefficients at ω⁰ … ωⁿ⁻¹, where ω is
 * `ring.rootOfUnity(n, 1)`. It takes O(n · the sum of n's prime factors) ring operations. n is at most 2^27 in a
 * typed array and 2^24 otherwise.
 *
 * @example
 * evaluateAtRoots([1, 2, 0, 0], { ring: primeField(17) }); // Uint32Array [3, 10, 16, 9]
 * @throws `UNSUPPORTED_RING`, naming the order, if the ring has no such root; `INVALID_ARGUMENT` for an empty input or
 * a value outside the ring; `LIMIT_EXCEEDED`.
 */
export function evaluateAtRoots<X extends Operand, R extends AnySemiring | undefined = undefined>(
  coefficients: X,
  options?: RootsOptions<R>,
): SequenceResult<X, R> {
  const problem = readProblem('evaluateAtRoots', 'coefficients', coefficients, options);
  return inLayoutOf([coefficients], rootsEvaluation.solve(problem, options, 'evaluateAtRoots')) as SequenceResult<X, R>;
}

/**
 * The inverse of `evaluateAtRoots`, with the same cost and limits: the n coefficients of the polynomial that takes
 * these values at ω⁰ … ωⁿ⁻¹.
 *
 * @example
 * interpolateAtRoots([3, 10, 16, 9], { ring: primeField(17) }); // Uint32Array [1, 2, 0, 0]
 * @throws As `evaluateAtRoots`, and `UNSUPPORTED_RING` if the ring cannot divide by n.
 */
export function interpolateAtRoots<X extends Operand, R extends AnySemiring | undefined = undefined>(
  values: X,
  options?: RootsOptions<R>,
): SequenceResult<X, R> {
  const { ring, coefficients } = readProblem('interpolateAtRoots', 'values', values, options);
  return inLayoutOf([values], interpolate(ring, coefficients, options, 'interpolateAtRoots')) as SequenceResult<X, R>;
}
