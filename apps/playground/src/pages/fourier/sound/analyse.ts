import { irfft, rfft } from '@divconq/fft';
import { blame, type Tools } from '../../../work/job.js';
import type { State } from '../state.js';
import { type Filter, passBand } from './filter.js';
import { type Press, readKeys } from './read-keys.js';
import { dial, mixTones, RATE, type Recording, siren } from './signals.js';
import { type Spectrogram, spectrogramOf, type Spectrum, spectrumOf } from './spectra.js';

const MAX_SAMPLES = 2 ** 22;

export interface SoundInput extends Filter, Pick<State, 'source' | 'tones' | 'keys' | 'frameSize' | 'fullRange'> {
  readonly recording?: Recording;
  /** From 0. Without it, the channels are averaged. */
  readonly channel?: number;
}

export interface Analysis {
  readonly rate: number;
  readonly original: Float32Array<ArrayBuffer>;
  readonly filtered?: Float32Array<ArrayBuffer>;
  /** Whether the recording goes on beyond these samples. */
  readonly cut: boolean;
  readonly spectrum: Spectrum;
  readonly spectrogram: Spectrogram;
  readonly presses: Press[];
}

export function analyse(input: SoundInput, { progress }: Tools): Analysis {
  const { source, filter, frameSize, fullRange } = input;
  const { samples, rate, cut = false } = soundOf(input);
  const { passes } = passBand(input);
  const original = new Float32Array(samples);
  const filtered = filter === 'none' ? undefined : new Float32Array(keepBins(samples, rate, passes));
  progress(0.25);
  const spectrum = spectrumOf(samples, rate, { passes, fullRange, steady: source === 'tones' });
  progress(0.5);
  const spectrogram = spectrogramOf(filtered ?? original, rate, frameSize, spectrum.topHz);
  progress(0.75);
  return { rate, original, filtered, cut, spectrum, spectrogram, presses: readKeys(filtered ?? original, rate) };
}

function soundOf(input: SoundInput): { samples: Float64Array; rate: number; cut?: boolean } {
  const { source, tones, keys, recording, channel } = input;
  if (source === 'tones') return { samples: mixTones(tones), rate: RATE };
  if (source === 'keys') return { samples: blame('keys', () => dial(keys)), rate: RATE };
  if (!recording) return { samples: siren(), rate: RATE };

  const chosen = channel === undefined ? recording.channels : [recording.channels[channel]];
  const samples = new Float64Array(Math.min(chosen[0].length, MAX_SAMPLES));
  for (const part of chosen) for (let i = 0; i < samples.length; i++) samples[i] += part[i] / chosen.length;
  return { samples, rate: recording.rate, cut: chosen[0].length > MAX_SAMPLES };
}

function keepBins(samples: Float64Array, rate: number, passes: (hz: number) => boolean): Float64Array {
  const { re, im } = rfft(samples);
  for (let k = 0; k < re.length; k++) if (!passes((k * rate) / samples.length)) re[k] = im[k] = 0;
  return irfft({ re, im }, samples.length);
}
