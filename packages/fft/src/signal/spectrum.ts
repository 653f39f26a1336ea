import { invalidArgument, readOptions } from '@divconq/core/internal';
import { runRealForward } from '../transform/execute.js';
import { readPositive, tabulate } from '../transform/helpers.js';
import { type FloatsFor, newFloats, precisionOf, readLength, readSamples } from '../transform/input.js';
import type { Floats } from '../transform/kernels/kernel.js';
import { readWindow, type WindowChoice } from './windows.js';

export interface Spectrum<F extends Floats = Float64Array> {
  /** In Hz, from 0 up to half the sample rate. */
  frequencies: Float64Array;
  /** In the signal's units. */
  amplitudes: F;
}

/**
 * The one-sided amplitude spectrum of a real signal: a sinusoid of amplitude A at the frequency of a bin reads A there,
 * under any window. The default window is `'rectangular'`. O(n log n), with the limits of {@link rfft}.
 *
 * @example
 * amplitudeSpectrum([4, 1, -2, 1], 8000); // { frequencies: [0, 2000, 4000], amplitudes: [1, 3, 0] }
 * @throws `INVALID_ARGUMENT` for an empty signal, a rate that is not positive, or a window that is unknown or sums to
 * zero; `SHAPE_MISMATCH` for weights of another length.
 */
export function amplitudeSpectrum<X extends ArrayLike<number>>(
  signal: X,
  sampleRate: number,
  options?: { readonly window?: WindowChoice },
): Spectrum<FloatsFor<X>> {
  const caller = 'amplitudeSpectrum';
  const samples = readSamples(caller, 'signal', signal);
  const n = readLength(caller, 'the length of signal', samples.length);
  readPositive(caller, 'sampleRate', sampleRate);
  const { window = 'rectangular' } = readOptions(caller, options);
  const weights = readWindow(caller, 'window', window, n);
  const gain = weights.reduce((sum, weight) => sum + weight);
  if (gain === 0) throw invalidArgument(caller, 'window', 'weights whose sum is not zero', window);

  for (let i = 0; i < n; i++) weights[i] *= samples[i] / gain;
  const { re, im } = runRealForward(caller, n, weights, undefined);
  const amplitudes = newFloats(caller, precisionOf(samples), re.length);
  // Every bin but those at 0 and n/2 has a twin at the negative frequency, which holds half of its amplitude.
  for (let k = 0; k < re.length; k++) amplitudes[k] = (k === 0 || 2 * k === n ? 1 : 2) * Math.hypot(re[k], im[k]);
  const frequencies = tabulate(caller, re.length, (k) => (k * sampleRate) / n);
  return { frequencies, amplitudes: amplitudes as FloatsFor<X> };
}
