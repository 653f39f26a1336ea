import { type AnySemiring, type ComplexArray, complex, hasConjugation } from '@divconq/core';
import { isComplexArray } from '@divconq/core/internal';
import { inLayoutOf, type Operand, readOperand, type SequenceResult } from '../operands.js';
import { excerpt, reversed, tabulate } from '../sequences.js';
import { SCHOOLBOOK_UP_TO } from '../thresholds.js';
import { convolveComplex } from '../transform/float-convolution.js';
import { allNumbersFinite } from './non-finite.js';
import { convolution } from './operation.js';
import { type AnyOptions, type ConvolveOptions, type Mode, readMode, readProblem, windowOf } from './options.js';
import type { ConvolutionProblem } from './problem.js';

/**
 * The product of two polynomials, or a signal through a filter: cₖ = Σ aᵢ · bₖ₋ᵢ, over any semiring. It is exact
 * where the ring is, and a NaN or an infinity spoils only the outputs that have it in a term. An empty operand gives
 * an empty result.
 *
 * For lengths n ≥ m it takes O(n log m) steps over floats, integers, residues and rings with roots of unity,
 * O(n · m^0.59) over other rings and O(n · m) without subtraction. An operand has at most 2^26 elements in a typed
 * array and 2^23 otherwise.
 *
 * @example
 * convolve([1, 2, 3], [4, 5]); // Float64Array [4, 13, 22, 15]
 * convolve([1, 2, 3], [4, 5], { ring: modular(7) }); // Uint32Array [4, 6, 1, 1]
 * @throws `INVALID_ARGUMENT` for a value outside the ring or an unknown option value; `UNSUPPORTED_RING` if the named
 * algorithm cannot serve the ring; `LIMIT_EXCEEDED`.
 */
export function convolve<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  b: Y,
  options?: ConvolveOptions<R>,
): SequenceResult<X | Y, R> {
  const mode = readMode('convolve', options);
  const product =
    convolveParts(a, b, mode, options) ??
    solveWindow('convolve', readProblem('convolve', a, b, options), mode, options);
  return inLayoutOf([a, b], product) as SequenceResult<X | Y, R>;
}

/**
 * The cross-correlation, as in scipy.signal: the convolution of `a` with `b` reversed and conjugated. In the full
 * result, entry k is Σ aᵢ₊ₗ · conj(bᵢ) for the lag l = k − (b.length − 1). Cost, limits and errors are `convolve`'s.
 *
 * @example
 * correlate([0, 1, 2, 0], [1, 2], { mode: 'valid' }); // Float64Array [2, 5, 2]
 */
export function correlate<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  b: Y,
  options?: ConvolveOptions<R>,
): SequenceResult<X | Y, R> {
  const mode = readMode('correlate', options);
  const problem = readProblem('correlate', a, b, options);
  const { ring } = problem;
  const backwards = reversed(ring, problem.b);
  const mirrored = hasConjugation(ring)
    ? tabulate(ring, backwards.length, (i) => ring.conjugate(backwards[i]))
    : backwards;
  const product = solveWindow('correlate', { ...problem, b: mirrored }, mode, options);
  return inLayoutOf([a, b], product) as SequenceResult<X | Y, R>;
}

function solveWindow(caller: string, problem: ConvolutionProblem, mode: Mode, options: AnyOptions): ArrayLike<unknown> {
  const product = convolution.solve(problem, options, caller);
  if (mode === 'full') return product;
  const { start, length } = windowOf(mode, problem.a.length, problem.b.length);
  return excerpt(problem.ring, product, start, length);
}

/** Two `ComplexArray`s that would go to the FFT kernel anyway need not become objects on the way. */
function convolveParts(first: Operand, second: Operand, mode: Mode, options: AnyOptions): ComplexArray | undefined {
  if (!isComplexArray(first) || !isComplexArray(second)) return undefined;
  const { ring = complex, algorithm = 'auto', cutoff, trace } = options ?? {};
  const isDefault = algorithm === 'auto' && cutoff === undefined && trace === undefined;
  if (!isDefault || ring?.storage !== 'complex' || ring.algorithms) return undefined;

  const [a, b] = [readOperand('convolve', 'a', first), readOperand('convolve', 'b', second)] as ComplexArray[];
  const [n, m] = [a.re.length, b.re.length];
  const isSmall = Math.max(n, m) <= SCHOOLBOOK_UP_TO.complex || Math.min(n, m) === 0;
  if (isSmall || ![a.re, a.im, b.re, b.im].every(allNumbersFinite)) return undefined;
  const { re, im } = convolveComplex(a, b);
  const { start, length } = windowOf(mode, n, m);
  return mode === 'full' ? { re, im } : { re: re.slice(start, start + length), im: im.slice(start, start + length) };
}
