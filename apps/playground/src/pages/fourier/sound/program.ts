import type { State } from '../state.js';
import type { Analysis } from './analyse.js';
import { passBand } from './filter.js';
import { COLUMN_HZ, KEY, KEYPAD, RATE, ROW_HZ, SECONDS, tonesOfKeys } from './signals.js';
import type { Loaded } from './use-recording.js';

const list = (value: unknown): string => JSON.stringify(value).replaceAll(',', ', ');

const SYNTHESIS = `
const rate = ${RATE};
const sine = (hz, i) => Math.sin((2 * Math.PI * hz * i) / rate);`;

function keyTones(keys: string): [number, number][] {
  try {
    return tonesOfKeys(keys);
  } catch {
    // The error shows beside the keys.
    return [];
  }
}

function samplesSource({ source, tones, keys }: State, loaded: Loaded | undefined, length: number): string {
  if (source === 'tones') {
    return `${SYNTHESIS}
const tones = ${list(tones.map(({ hz, amplitude }) => [hz, amplitude]))};
const samples = Float64Array.from({ length: ${SECONDS} * rate }, (_, i) =>
  tones.reduce((sum, [hz, amplitude]) => sum + amplitude * sine(hz, i), 0),
);`;
  }
  if (source === 'keys') {
    return `${SYNTHESIS}
const pairs = ${list(keyTones(keys))};
const samples = Float64Array.from({ length: pairs.length * ${KEY.slot} }, (_, i) => {
  const [low, high] = pairs[Math.floor(i / ${KEY.slot})];
  return i % ${KEY.slot} < ${KEY.held} ? ${KEY.amplitude} * (sine(low, i) + sine(high, i)) : 0;
});`;
  }
  if (!loaded) {
    return `${SYNTHESIS}
const samples = Float64Array.from({ length: ${SECONDS} * rate }, (_, i) =>
  0.5 * Math.sin((2 * Math.PI * 900 * i) / rate - 400 * sine(1, i)),
);`;
  }
  return `import { readFileSync } from 'node:fs';

// “Save the samples” gives this file: ${length} floats of 32 bits.
const samples = Float64Array.from(new Float32Array(new Uint8Array(readFileSync('samples.f32')).buffer));
const rate = ${loaded.recording.rate};`;
}

const filterSource = (state: State): string => `
const passes = (hz) => ${passBand(state).source};
const { re, im } = rfft(samples);
for (let k = 0; k < re.length; k++) if (!passes((k * rate) / samples.length)) re[k] = im[k] = 0;
const filtered = irfft({ re, im }, samples.length);
`;

const keysSource = (sound: string, { presses, rate }: Analysis): string => `
function keyAt([from, to]) {
  const { amplitudes } = amplitudeSpectrum(${sound}.subarray(from, to), rate, { window: 'hann' });
  const loudest = (group) => {
    const levels = group.map((hz) => amplitudes[Math.round((hz * (to - from)) / rate)]);
    return levels.indexOf(Math.max(...levels));
  };
  return ${list(KEYPAD)}[loudest(${list(ROW_HZ)})][loudest(${list(COLUMN_HZ)})];
}
// The stretches in which two tones stand alone.
const presses = ${list(presses.map(({ from, to }) => [Math.round(from * rate), Math.round(to * rate)]))};
console.log(presses.map(keyAt).join(''));
`;

export function soundProgram(state: State, loaded: Loaded | undefined, analysis: Analysis | undefined): string {
  const filters = state.filter !== 'none';
  const sound = filters ? 'filtered' : 'samples';
  return `import { amplitudeSpectrum, ${filters ? 'irfft, rfft, ' : ''}stft } from '@divconq/fft';
${samplesSource(state, loaded, analysis?.original.length ?? 0)}
${filters ? filterSource(state) : ''}
const { frequencies, amplitudes } = amplitudeSpectrum(${sound}, rate);
const loudest = amplitudes.reduce((best, amplitude, k) => (k > 0 && amplitude > amplitudes[best] ? k : best), 1);
console.log(frequencies[loudest], 'Hz');

const spectrogram = stft(${sound}, { size: ${state.frameSize}, hop: ${analysis?.spectrogram.hop ?? state.frameSize / 2} });
console.log(spectrogram.frames, 'frames of', spectrogram.bins, 'bins');
${analysis?.presses.length ? keysSource(sound, analysis) : ''}`;
}
