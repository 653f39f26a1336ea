import { type ComplexArray, DivconqError } from '@divconq/core';
import { invalidArgument, isComplexArray, readInteger, readOptions, readSize } from '@divconq/core/internal';
import { runRealForward, runRealInverse } from '../transform/execute.js';
import {
  type FloatsFor,
  MAX_POINTS,
  newFloats,
  precisionOf,
  readComplexOut,
  readLength,
  readSamples,
  readSignal,
  requireLength,
} from '../transform/input.js';
import type { Floats } from '../transform/kernels/kernel.js';
import { readWindow, type WindowChoice } from './windows.js';

const DEFAULT_SIZE = 256;
/** A sample whose squared weights sum to less than this share of the largest square cannot be recovered. */
const LEAST_COVERAGE = 1e-20;

export interface StftOptions {
  /** The samples in a frame: by default the number of weights in `window`, or else 256. */
  readonly size?: number;
  /** The samples from one frame to the next, a quarter of `size` by default. */
  readonly hop?: number;
  /** `'hann'` by default. */
  readonly window?: WindowChoice;
}

/** The spectra of a signal's frames. Bin k of frame t is at the index `t * bins + k` of `re` and `im`. */
export interface Stft<F extends Floats = Float64Array> extends ComplexArray<F> {
  /** Frame t is centred on sample `t * hop`. */
  readonly frames: number;
  /** ⌊size/2⌋ + 1 */
  readonly bins: number;
  readonly size: number;
  readonly hop: number;
  readonly window: Float64Array;
  /** The samples in the signal. */
  readonly signalLength: number;
}

/** Frames go on until one is centred on the last sample or beyond it. */
const frameCount = (signalLength: number, hop: number): number => Math.ceil((signalLength - 1) / hop) + 1;

/**
 * The short-time Fourier transform: the {@link rfft} of each windowed frame, unscaled. The signal is zero beyond its
 * ends. O(frames · size · log size), for up to 2^26 bins in all.
 *
 * @example
 * const { re, im, frames, bins } = stft(samples, { size: 512, hop: 128 });
 * @throws `INVALID_ARGUMENT` for an empty signal or a wrong option; `SHAPE_MISMATCH` unless there are `size` weights;
 * `LIMIT_EXCEEDED` past the limit.
 */
export function stft<X extends ArrayLike<number>>(signal: X, options?: StftOptions): Stft<FloatsFor<X>> {
  const samples = readSamples('stft', 'signal', signal);
  const { window: asked = 'hann', ...given } = readOptions('stft', options);
  const implied = (typeof asked === 'object' && asked?.length) || DEFAULT_SIZE;
  const size = readLength('stft', 'size', given.size === undefined ? implied : given.size);
  const hop = given.hop === undefined ? Math.ceil(size / 4) : readInteger('stft', 'hop', given.hop, 1);
  const [frames, bins] = [frameCount(samples.length, hop), (size >> 1) + 1];
  readSize('stft', 'the number of frames times that of bins', frames * bins, 1, MAX_POINTS);
  const window = readWindow('stft', 'window', asked, size);

  const precision = precisionOf(samples);
  const { re, im } = readComplexOut('stft', undefined, precision, frames * bins);
  const frame = newFloats('stft', precision, size);
  const into = { out: readComplexOut('stft', undefined, precision, bins) };
  for (let t = 0; t < frames; t++) {
    const start = t * hop - (size >> 1);
    const end = Math.min(size, samples.length - start);
    if (start < 0 || end < size) frame.fill(0);
    for (let i = Math.max(0, -start); i < end; i++) frame[i] = samples[start + i] * window[i];
    runRealForward('stft', size, frame, into);
    re.set(into.out.re, t * bins);
    im.set(into.out.im, t * bins);
  }
  return { re, im, frames, bins, size, hop, window, signalLength: samples.length } as Stft<FloatsFor<X>>;
}

/**
 * The signal whose {@link stft} is given, by weighted overlap-add, at the same cost. If the bins were changed, it is
 * the signal that comes closest to them in the least-squares sense.
 *
 * @example
 * istft(stft([1, 2, 3])); // [1, 2, 3]
 * @throws `NOT_INVERTIBLE` if the windows leave a sample uncovered; `INVALID_ARGUMENT` or `SHAPE_MISMATCH` for anything
 * not laid out as `stft` returns it.
 */
export function istft<F extends Floats>(spectra: Stft<F>): FloatsFor<F> {
  if (!isComplexArray(spectra)) throw invalidArgument('istft', 'spectra', 'a result of stft', spectra);
  const { re, im } = readSignal('istft', 'spectra', spectra);
  const size = readLength('istft', 'spectra.size', spectra.size);
  const hop = readInteger('istft', 'spectra.hop', spectra.hop, 1);
  const length = readSize('istft', 'spectra.signalLength', spectra.signalLength, 1, MAX_POINTS);
  const [frames, bins] = [frameCount(length, hop), (size >> 1) + 1];
  requireLength('istft', 'spectra.re', re.length, frames * bins, `for ${frames} frames of ${bins} bins`);
  const window = readWindow('istft', 'spectra.window', spectra.window, size);

  const precision = precisionOf(re, im);
  const signal = newFloats('istft', precision, length);
  const coverage = newFloats('istft', 'f64', length);
  const into = { out: newFloats('istft', precision, size) };
  for (let t = 0; t < frames; t++) {
    const spectrum = { re: re.subarray(t * bins, (t + 1) * bins), im: im?.subarray(t * bins, (t + 1) * bins) };
    const frame = runRealInverse('istft', size, spectrum, into);
    const start = t * hop - (size >> 1);
    for (let i = Math.max(0, -start), end = Math.min(size, length - start); i < end; i++) {
      signal[start + i] += frame[i] * window[i];
      coverage[start + i] += window[i] * window[i];
    }
  }
  const least = LEAST_COVERAGE * window.reduce((largest, weight) => Math.max(largest, weight * weight), 0);
  for (let i = 0; i < length; i++) {
    if (coverage[i] <= least) {
      const message = `istft: the windows must cover every sample, got none over sample ${i}; use a smaller hop`;
      throw new DivconqError('NOT_INVERTIBLE', message);
    }
    signal[i] /= coverage[i];
  }
  return signal as FloatsFor<F>;
}
