import { type AnyRing, type AnySemiring, DivconqError, isRing } from '@divconq/core';
import { invalidArgument, section } from '@divconq/core/internal';
import { inLayoutOf, type Operand, type SequenceResult } from '../operands.js';
import { addInto, excerpt, subtractFrom } from '../sequences.js';
import { convolution } from './operation.js';
import { type AnyOptions, type ProductOptions, readProblem } from './options.js';

/**
 * The product modulo xⁿ − 1 of two sequences of the same length n: cₖ = Σ aᵢ · b₍ₖ₋ᵢ₎ mod ₙ. Cost and limits are
 * `convolve`'s.
 *
 * @example
 * cyclicConvolve([1, 2, 3], [0, 1, 0]); // Float64Array [3, 1, 2]
 * @throws As `convolve`, and `SHAPE_MISMATCH` if the lengths differ.
 */
export function cyclicConvolve<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  b: Y,
  options?: ProductOptions<R>,
): SequenceResult<X | Y, R> {
  return wrapped('cyclicConvolve', a, b, options, 1) as SequenceResult<X | Y, R>;
}

/**
 * The product modulo xⁿ + 1 of two sequences of the same length n: what wraps around is subtracted. Cost and limits
 * are `convolve`'s.
 *
 * @example
 * negacyclicConvolve([1, 2, 3], [0, 1, 0]); // Float64Array [-3, 1, 2]
 * @throws As `cyclicConvolve`, and `UNSUPPORTED_RING` if the ring cannot subtract.
 */
export function negacyclicConvolve<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  b: Y,
  options?: ProductOptions<R>,
): SequenceResult<X | Y, R> {
  return wrapped('negacyclicConvolve', a, b, options, -1) as SequenceResult<X | Y, R>;
}

/** The product with xⁿ = sign. */
function wrapped(caller: string, a: Operand, b: Operand, options: AnyOptions, sign: 1 | -1): unknown {
  const problem = readProblem(caller, a, b, options);
  const { ring } = problem;
  const n = problem.a.length;
  if (problem.b.length !== n) {
    throw new DivconqError(
      'SHAPE_MISMATCH',
      `${caller}: a and b must have the same length, got ${n} and ${problem.b.length}`,
    );
  }
  if (sign < 0 && !isRing(ring))
    throw invalidArgument(caller, 'ring', 'a ring with subtraction', ring.name, 'UNSUPPORTED_RING');

  const product = convolution.solve(problem, options, caller);
  const result = excerpt(ring, product, 0, n);
  if (sign > 0) addInto(ring, result, section(product, n));
  else subtractFrom(ring as AnyRing, result, section(product, n));
  return inLayoutOf([a, b], result);
}
