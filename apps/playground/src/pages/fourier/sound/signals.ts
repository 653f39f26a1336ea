import type { Tone } from '../state.js';

export interface Recording {
  /** In Hz. */
  readonly rate: number;
  readonly channels: readonly Float32Array[];
}

/** The rate of every sound that the page makes: that of a telephone line. */
export const RATE = 8000;
export const SECONDS = 2;

export const KEYPAD = ['123A', '456B', '789C', '*0#D'];
export const ROW_HZ = [697, 770, 852, 941];
export const COLUMN_HZ = [1209, 1336, 1477, 1633];
/** In samples: each key sounds for the first part of its slot. */
export const KEY = { slot: 1600, held: 1000, amplitude: 0.4 };

const sine = (hz: number, i: number): number => Math.sin((2 * Math.PI * hz * i) / RATE);

export function mixTones(tones: readonly Tone[]): Float64Array {
  return Float64Array.from({ length: SECONDS * RATE }, (_, i) =>
    tones.reduce((sum, { hz, amplitude }) => sum + amplitude * sine(hz, i), 0),
  );
}

/** The row's and the column's tone of each key in the text. Punctuation, as in a telephone number, is passed over. */
export function tonesOfKeys(text: string): [number, number][] {
  const keys = [...text.toUpperCase().replace(/[\s().+-]/g, '')];
  if (keys.length === 0) throw new Error('Press a key, or type some.');
  return keys.map((key) => {
    const row = KEYPAD.findIndex((line) => line.includes(key));
    if (row < 0) throw new Error(`There is no key “${key}”. The keys are 0 to 9, *, # and A to D.`);
    return [ROW_HZ[row], COLUMN_HZ[KEYPAD[row].indexOf(key)]];
  });
}

export function dial(text: string): Float64Array {
  const pairs = tonesOfKeys(text);
  return Float64Array.from({ length: pairs.length * KEY.slot }, (_, i) => {
    const [low, high] = pairs[Math.floor(i / KEY.slot)];
    return i % KEY.slot < KEY.held ? KEY.amplitude * (sine(low, i) + sine(high, i)) : 0;
  });
}

/** What stands in for a recording until one is loaded: a pitch that swings between 500 and 1,300 Hz. */
export function siren(): Float64Array {
  return Float64Array.from(
    { length: SECONDS * RATE },
    (_, i) => 0.5 * Math.sin((2 * Math.PI * 900 * i) / RATE - 400 * sine(1, i)),
  );
}
