import { seededRandom } from '@divconq/core';
import { expect, test } from 'vitest';
import { readKeys } from '../src/pages/fourier/sound/read-keys.js';
import { mixTones, siren } from '../src/pages/fourier/sound/signals.js';
import { touchTones } from './wav-bytes.js';

const KEYS = '11234567890*#ABCDD';
const keysIn = (samples: ArrayLike<number>, rate = 8000) =>
  readKeys(samples, rate)
    .map(({ key }) => key)
    .join('');

test.each([8000, 11_025, 44_100])('reads presses and pauses of 40 ms at %i Hz', (rate) => {
  expect(keysIn(touchTones(KEYS, rate, { held: 0.04, pause: 0.04 }), rate)).toBe(KEYS);
});

test.each([0.985, 1.015])('reads noisy keys at %f times their pitch', (detune) => {
  const random = seededRandom(1);
  expect(keysIn(touchTones(KEYS, 8000, { detune }).map((x) => x + 0.3 * (random() - 0.5)))).toBe(KEYS);
});

test('reads keys under hiss that is as loud as they are', () => {
  const random = seededRandom(3);
  expect(keysIn(touchTones(KEYS, 8000, { held: 0.12 }).map((x) => x + 1.04 * (random() - 0.5)))).toBe(KEYS);
});

test('reads keys with no pause between them', () => {
  expect(keysIn(touchTones('159D', 8000, { pause: 0 }))).toBe('159D');
});

test('finds no key in silence, noise, a siren, one tone or a chord', () => {
  const random = seededRandom(2);
  const chord = (...pitches: number[]) => mixTones(pitches.map((hz) => ({ hz, amplitude: 0.3 })));
  const noise = Array.from({ length: 16_000 }, () => random() - 0.5);
  for (const sound of [new Float64Array(8000), noise, siren(), chord(697), chord(350, 440, 697, 1209), [1]]) {
    expect(keysIn(sound)).toBe('');
  }
});
