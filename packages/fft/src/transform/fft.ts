import type { ComplexArray } from '@divconq/core';
import { runComplex, runRealForward, runRealInverse } from './execute.js';
import { type FftOptions, type FloatsFor, readLength, readSamples, readSignal, type Signal } from './input.js';
import type { Floats } from './kernels/kernel.js';

/**
 * The discrete Fourier transform X[k] = Σⱼ x[j] · e^(−2πi·jk/n) of a real or complex signal, in O(n log n) for every
 * length from 1 to 2^25, and up to 2^26 for lengths with no prime factor above 47.
 *
 * @example
 * fft([1, 2, 3, 4]); // { re: [10, -2, -2, -2], im: [0, 2, 0, -2] }
 * @throws `INVALID_ARGUMENT` for an empty signal, a value that is no number, or a wrong option; `SHAPE_MISMATCH` if
 * the lengths of `re`, `im` and `out` differ; `LIMIT_EXCEEDED` past the limit.
 */
export function fft<X extends Signal>(
  x: X,
  options?: FftOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function fft(x: Signal, options?: FftOptions<unknown>): ComplexArray<Floats> {
  const signal = readSignal('fft', 'x', x);
  return runComplex('fft', readLength('fft', 'the length of x', signal.re.length), signal, false, options);
}

/**
 * The inverse of {@link fft}, x[j] = (1/n) · Σₖ X[k] · e^(2πi·jk/n), with the same cost, limits and errors.
 *
 * @example
 * ifft(fft([1, 2, 3, 4])).re; // [1, 2, 3, 4]
 */
export function ifft<X extends Signal>(
  spectrum: X,
  options?: FftOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function ifft(spectrum: Signal, options?: FftOptions<unknown>): ComplexArray<Floats> {
  const signal = readSignal('ifft', 'spectrum', spectrum);
  return runComplex('ifft', readLength('ifft', 'the length of spectrum', signal.re.length), signal, true, options);
}

/**
 * The first ⌊n/2⌋ + 1 bins of the {@link fft} of a real signal; the others are their conjugates. O(n log n), and about
 * half the time of `fft` for an even n. Its limits and errors are those of `fft`.
 *
 * @example
 * rfft([1, 2, 3, 4]); // { re: [10, -2, -2], im: [0, 2, 0] }
 */
export function rfft<X extends ArrayLike<number>>(
  x: X,
  options?: FftOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function rfft(x: ArrayLike<number>, options?: FftOptions<unknown>): ComplexArray<Floats> {
  const samples = readSamples('rfft', 'x', x);
  return runRealForward('rfft', readLength('rfft', 'the length of x', samples.length), samples, options);
}

/**
 * The real signal of `n` samples whose {@link rfft} is `spectrum`, with the same cost and limits. The imaginary parts
 * of bin 0 and, for an even n, of bin n/2 are ignored.
 *
 * @example
 * irfft(rfft([1, 2, 3]), 3); // [1, 2, 3]
 * @throws `SHAPE_MISMATCH` unless there are ⌊n/2⌋ + 1 bins, and otherwise as {@link fft} does.
 */
export function irfft<X extends Signal>(spectrum: X, n: number, options?: FftOptions<FloatsFor<X>>): FloatsFor<X>;
export function irfft(spectrum: Signal, n: number, options?: FftOptions<unknown>): Floats {
  const bins = readSignal('irfft', 'spectrum', spectrum);
  return runRealInverse('irfft', readLength('irfft', 'n', n), bins, options);
}
