import type { ComplexArray } from '@divconq/core';
import { handOver, type Parcel } from '@divconq/core/internal/parallel';
import { fft, ifft, irfft, rfft } from '../../transform/fft.js';
import type { FftOptions, Parts } from '../../transform/input.js';
import type { Floats } from '../../transform/kernels/kernel.js';

/** One kind of transform of several signals that have been checked. */
export interface SignalsTask extends Pick<FftOptions, 'norm' | 'sign'> {
  readonly kind: 'fft' | 'ifft' | 'rfft' | 'irfft';
  readonly signals: readonly Parts[];
  /** For 'irfft', the samples in each result. */
  readonly n?: number;
}

export type Transformed = ComplexArray<Floats> | Floats;

export function transformEach({ kind, signals, n, norm, sign }: SignalsTask): Transformed[] {
  return signals.map(({ re, im }) => {
    if (kind === 'rfft') return rfft(re, { norm, sign });
    const signal = im ? { re, im } : re;
    return kind === 'irfft' ? irfft(signal, n!, { norm, sign }) : (kind === 'fft' ? fft : ifft)(signal, { norm, sign });
  });
}

export function transformSignals(task: SignalsTask): Parcel<Transformed[]> {
  const results = transformEach(task);
  return handOver(
    results,
    results.flatMap((result) => ('re' in result ? [result.re, result.im] : [result])),
  );
}
