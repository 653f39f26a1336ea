import { type ComplexArray, type ComplexArrayLike, DivconqError } from '@divconq/core';
import { invalidArgument, isComplexArray, readComplexLength, readSize } from '@divconq/core/internal';
import { type FloatsFor, MAX_POINTS, newFloats, precisionOf, readFloats } from './input.js';
import type { Floats } from './kernels/kernel.js';
import { leastProduct } from './recipe.js';

/**
 * The least length from `n` on with no prime factor above 7: the one to pad a signal to. O(log⁴ n), for n up to 2^40.
 *
 * @example
 * nextFastLength(10007); // 10080
 * @throws `INVALID_ARGUMENT` unless n is a positive integer; `LIMIT_EXCEEDED` past the limit.
 */
export function nextFastLength(n: number): number {
  return leastProduct(readSize('nextFastLength', 'n', n, 1, 2 ** 40), [7, 5, 3]);
}

/** A finite number above zero. */
export function readPositive(caller: string, argument: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw invalidArgument(caller, argument, 'a positive number', value);
}

/**
 * The frequency of each bin of {@link fft}, in cycles per unit of `spacing`, the time between samples. O(n), n ≤ 2^26.
 *
 * @example
 * fftfreq(4, 1 / 8000); // [0, 2000, -4000, -2000]
 * @throws `INVALID_ARGUMENT` unless both are positive and n is an integer; `LIMIT_EXCEEDED` past the limit.
 */
export function fftfreq(n: number, spacing = 1): Float64Array {
  const duration = readSize('fftfreq', 'n', n, 1, MAX_POINTS) * readPositive('fftfreq', 'spacing', spacing);
  return tabulate('fftfreq', n, (k) => (2 * k < n ? k : k - n) / duration);
}

/**
 * The frequency of each bin of {@link rfft}, as for {@link fftfreq}.
 *
 * @example
 * rfftfreq(4, 1 / 8000); // [0, 2000, 4000]
 */
export function rfftfreq(n: number, spacing = 1): Float64Array {
  const duration = readSize('rfftfreq', 'n', n, 1, MAX_POINTS) * readPositive('rfftfreq', 'spacing', spacing);
  return tabulate('rfftfreq', (n >> 1) + 1, (k) => k / duration);
}

/** The values of a function at 0, 1, …, length − 1. */
export function tabulate(caller: string, length: number, valueAt: (index: number) => number): Float64Array {
  const values = newFloats(caller, 'f64', length) as Float64Array;
  for (let i = 0; i < length; i++) values[i] = valueAt(i);
  return values;
}

/**
 * Splits `[re₀, im₀, re₁, im₁, …]` into `{ re, im }`. O(n), for up to 2^26 complex numbers.
 *
 * @example
 * fromInterleaved([1, 2, 3, 4]); // { re: [1, 3], im: [2, 4] }
 * @throws `SHAPE_MISMATCH` for an odd length; `INVALID_ARGUMENT` for a value that is no number.
 */
export function fromInterleaved<X extends ArrayLike<number>>(pairs: X): ComplexArray<FloatsFor<X>>;
export function fromInterleaved(pairs: ArrayLike<number>): ComplexArray<Floats> {
  const values = readFloats('fromInterleaved', 'pairs', pairs, 2 * MAX_POINTS);
  if (values.length % 2 === 1) {
    throw new DivconqError('SHAPE_MISMATCH', `fromInterleaved: pairs must have an even length, got ${values.length}`);
  }
  const [re, im] = [0, 1].map(() => newFloats('fromInterleaved', precisionOf(values), values.length / 2));
  for (let i = 0; i < re.length; i++) {
    re[i] = values[2 * i];
    im[i] = values[2 * i + 1];
  }
  return { re, im };
}

/**
 * Joins `{ re, im }` into `[re₀, im₀, re₁, im₁, …]`. O(n), for up to 2^26 complex numbers.
 *
 * @example
 * toInterleaved({ re: [1, 3], im: [2, 4] }); // [1, 2, 3, 4]
 * @throws `SHAPE_MISMATCH` if the parts differ in length; `INVALID_ARGUMENT` for a value that is no number.
 */
export function toInterleaved<X extends ComplexArrayLike>(x: X): FloatsFor<X>;
export function toInterleaved(x: ComplexArrayLike): Floats {
  if (!isComplexArray(x)) throw invalidArgument('toInterleaved', 'x', '{ re, im }', x);
  const length = readComplexLength('toInterleaved', 'x', x, MAX_POINTS);
  const [re, im] = [readFloats('toInterleaved', 'x.re', x.re), readFloats('toInterleaved', 'x.im', x.im)];
  const pairs = newFloats('toInterleaved', precisionOf(re, im), 2 * length);
  for (let i = 0; i < length; i++) {
    pairs[2 * i] = re[i];
    pairs[2 * i + 1] = im[i];
  }
  return pairs;
}
