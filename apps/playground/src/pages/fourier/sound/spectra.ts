import { amplitudeSpectrum, stft } from '@divconq/fft';
import type { Shading } from '../bitmap.js';

/** About as many points as a picture has pixels across. */
const COLUMNS = 600;
const SPECTROGRAM_RANGE_DB = 50;
const MAX_PEAKS = 8;

export interface Bin {
  readonly hz: number;
  readonly amplitude: number;
}

export interface Spectrum {
  /** The pictures end here. */
  readonly topHz: number;
  readonly binHz: number;
  /** The loudest of each few bins, before the filter. */
  readonly outline: (Bin & { passed: boolean })[];
  /** After the filter, as are the peaks. */
  readonly loudest?: Bin;
  readonly peaks: Bin[];
}

const largest = (values: Float64Array): number => values.reduce((most, value) => Math.max(most, value), 0);

export function spectrumOf(
  samples: Float64Array,
  rate: number,
  { passes, fullRange, steady }: { passes(hz: number): boolean; fullRange: boolean; steady: boolean },
): Spectrum {
  const { frequencies, amplitudes } = amplitudeSpectrum(samples, rate);
  const binAt = (k: number): Bin => ({ hz: frequencies[k], amplitude: amplitudes[k] });
  const top = largest(amplitudes.subarray(1));
  const highestHz = frequencies[amplitudes.findLastIndex((amplitude) => amplitude >= top / 50)];
  const topHz = fullRange ? rate / 2 : Math.min(rate / 2, 500 * Math.ceil((1.2 * highestHz + 1) / 500));
  const shown = frequencies.findLastIndex((hz) => hz <= topHz) + 1;

  const outline: Spectrum['outline'] = [];
  const candidates: Bin[] = [];
  const stride = Math.ceil(shown / COLUMNS);
  const mean = amplitudes.subarray(0, shown).reduce((sum, amplitude) => sum + amplitude) / shown;
  let loudest: Bin | undefined;
  for (let k = 0, best = 0; k < shown; k++) {
    const amplitude = amplitudes[k];
    if (k % stride === 0 || amplitude > amplitudes[best]) best = k;
    if ((k + 1) % stride === 0 || k === shown - 1) outline.push({ ...binAt(best), passed: passes(frequencies[best]) });
    if (k === 0 || !passes(frequencies[k])) continue;
    if (amplitude > (loudest?.amplitude ?? 1e-9)) loudest = binAt(k);
    const standsOut = amplitude > Math.max(top / 25, 5 * mean, 1e-9);
    if (standsOut && amplitude > amplitudes[k - 1] && !(amplitudes[k + 1] > amplitude)) candidates.push(binAt(k));
  }
  // A tone that starts and stops has ripples beside its peak, which are no tones of their own.
  const peaks = strongest(candidates, steady ? 0 : topHz / 40);
  return { topHz, binHz: rate / samples.length, outline, loudest, peaks };
}

function strongest(candidates: Bin[], apartHz: number): Bin[] {
  const peaks: Bin[] = [];
  for (const bin of candidates.sort((a, b) => b.amplitude - a.amplitude)) {
    if (peaks.length < MAX_PEAKS && peaks.every(({ hz }) => Math.abs(hz - bin.hz) > apartHz)) peaks.push(bin);
  }
  return peaks.sort((a, b) => a.hz - b.hz);
}

export interface Spectrogram extends Shading {
  readonly size: number;
  readonly hop: number;
  readonly rangeDb: number;
}

/** Time runs across and frequency up. Where several frames share a column, the loudest shows. */
export function spectrogramOf(samples: Float32Array, rate: number, size: number, topHz: number): Spectrogram {
  const hop = Math.min(size / 2, Math.ceil(samples.length / COLUMNS));
  const { re, im, frames, bins } = stft(samples, { size, hop });
  const [width, height] = [Math.min(frames, 2 * COLUMNS), Math.min(bins, Math.ceil((topHz * size) / rate) + 1)];
  const power = new Float64Array(width * height);
  for (let t = 0; t < frames; t++) {
    const column = Math.floor((t * width) / frames);
    for (let k = 0; k < height; k++) {
      const at = (height - 1 - k) * width + column;
      power[at] = Math.max(power[at], re[t * bins + k] ** 2 + im[t * bins + k] ** 2);
    }
  }
  // The floor keeps the rounding errors of a sound that was filtered away from being shown as loud.
  const top = Math.max(largest(power), 1e-8);
  const levels = Uint8ClampedArray.from(power, (p) => 255 * (1 + (10 * Math.log10(p / top)) / SPECTROGRAM_RANGE_DB));
  return { width, height, levels, size, hop, rangeDb: SPECTROGRAM_RANGE_DB };
}
