import * as v from 'valibot';

export const MAX_TONES = 8;
export const MAX_TONE_HZ = 8000;
export const MAX_FILTER_HZ = 200_000;
export const MAX_KEYS_LENGTH = 64;
export const MAX_SEQUENCE_LENGTH = 4000;
export const FRAME_SIZES = [64, 128, 256, 512, 1024, 2048, 4096] as const;

const between = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(min), v.maxValue(max));
const text = (maxLength: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(maxLength));
const tone = v.object({ hz: between(1, MAX_TONE_HZ), amplitude: between(0, 1) });

export type Tone = v.InferOutput<typeof tone>;

const tones = (...pairs: [hz: number, amplitude: number][]): Tone[] =>
  pairs.map(([hz, amplitude]) => ({ hz, amplitude }));
const THREE_TONES = tones([220, 0.5], [330, 0.3], [1200, 0.15]);

export const schema = v.object({
  view: v.optional(v.picklist(['sound', 'butterflies', 'image']), 'sound'),

  source: v.optional(v.picklist(['tones', 'keys', 'recording']), 'tones'),
  tones: v.optional(v.pipe(v.array(tone), v.minLength(1), v.maxLength(MAX_TONES)), THREE_TONES),
  keys: v.optional(text(MAX_KEYS_LENGTH), '3141592#'),
  filter: v.optional(v.picklist(['none', 'low-pass', 'high-pass', 'band-pass', 'band-stop']), 'none'),
  /** For a low-pass or a high-pass filter. */
  cutoffHz: v.optional(between(0, MAX_FILTER_HZ), 1000),
  bandFromHz: v.optional(between(0, MAX_FILTER_HZ), 300),
  bandToHz: v.optional(between(0, MAX_FILTER_HZ), 1000),
  /** Where the close-up of the wave is, as a fraction of the sound. */
  closeUp: v.optional(between(0, 1), 0),
  decibels: v.optional(v.boolean(), false),
  /** Whether the pictures go up to half the sample rate even if nothing is there. */
  fullRange: v.optional(v.boolean(), false),
  /** The samples in a frame of the spectrogram. */
  frameSize: v.optional(v.picklist(FRAME_SIZES), 256),

  sequence: v.optional(text(MAX_SEQUENCE_LENGTH), '3, 1, 4, 1, 5, 9, 2, 6'),
  ring: v.optional(text(500), 'complex'),
  algorithm: v.optional(text(200), 'iterative'),

  picture: v.optional(v.picklist(['lighthouse', 'rings', 'chessboard', 'file']), 'lighthouse'),
  /** The side of the blocks that are transformed one by one. */
  block: v.optional(v.picklist(['8', '16', '32', 'whole']), '8'),
  keepPercent: v.optional(between(0.01, 100), 2),
});

export type State = v.InferOutput<typeof schema>;

const mix = (parts: Tone[], more?: Partial<State>): Partial<State> => ({
  source: 'tones',
  tones: parts,
  filter: 'none',
  ...more,
});
const ofComplex = (values: number[], algorithm = 'iterative'): Partial<State> => ({
  sequence: values.join(', '),
  ring: 'complex',
  algorithm,
});

export const PRESETS: Record<State['view'], Record<string, Partial<State>>> = {
  sound: {
    'Three tones': mix(THREE_TONES),
    'Remove a whistle': mix(THREE_TONES, { filter: 'low-pass', cutoffHz: 1000 }),
    'Nearly square': mix(tones([110, 0.9], [330, 0.3], [550, 0.18], [770, 0.13], [990, 0.1], [1210, 0.08])),
    Beats: mix(tones([440, 0.4], [443, 0.4])),
    'Too high for the rate': mix(tones([7500, 0.6])),
    'Every key': { source: 'keys', keys: '1234567890*#ABCD', filter: 'none' },
    'Keys without their columns': { source: 'keys', keys: '147*', filter: 'low-pass', cutoffHz: 1100 },
  },
  butterflies: {
    'Eight digits': ofComplex([3, 1, 4, 1, 5, 9, 2, 6]),
    'Only four': ofComplex([1, 2, 3, 4]),
    'An impulse': ofComplex([0, 1, 0, 0, 0, 0, 0, 0]),
    'A square wave': ofComplex([1, 1, 1, 1, -1, -1, -1, -1, 1, 1, 1, 1, -1, -1, -1, -1]),
    'Modulo 17': { ...ofComplex([3, 1, 4, 1, 5, 9, 2, 6]), ring: 'primeField(17)' },
    'From the top down': ofComplex([3, 1, 4, 1, 5, 9, 2, 6], 'decimation-in-time'),
  },
  image: {
    'As JPEG does': { picture: 'lighthouse', block: '8', keepPercent: 2 },
    'Blocks show': { picture: 'lighthouse', block: '16', keepPercent: 0.3 },
    'Edges ring': { picture: 'lighthouse', block: 'whole', keepPercent: 0.5 },
    'Fine detail is dear': { picture: 'rings', block: '8', keepPercent: 1 },
  },
};
