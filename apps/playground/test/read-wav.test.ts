import { expect, test } from 'vitest';
import { readWav } from '../src/pages/fourier/sound/wav.js';
import { wavBytes } from './wav-bytes.js';

const WAVE = [0, 0.5, -1, 0.9921875, -0.25];
const read = (bytes: Uint8Array) => {
  const { rate, channels } = readWav(new Uint8Array(bytes));
  return { rate, channels: channels.map((samples) => [...samples]) };
};

test.each([
  [1, 8],
  [1, 16],
  [1, 24],
  [1, 32],
  [3, 32],
  [3, 64],
])('reads format %i of %i bits in every layout', (format, bits) => {
  for (const count of [1, 2, 3, 7]) {
    const channels = Array.from({ length: count }, (_, c) => WAVE.map((_, i) => WAVE[(i + c) % WAVE.length]));
    for (const extensible of [false, true]) {
      for (const bigEndian of [false, true]) {
        expect(read(wavBytes(channels, { rate: 11_025, format, bits, extensible, bigEndian }))).toEqual({
          rate: 11_025,
          channels,
        });
      }
    }
  }
});

test('keeps the lowest bit of 24', () => {
  expect(read(wavBytes([[2 ** -23, -(2 ** -23)]], { bits: 24 })).channels).toEqual([[2 ** -23, -(2 ** -23)]]);
});

test('expands the μ-law and A-law of telephones', () => {
  const codes = (...bytes: number[]) => [bytes.map((byte) => byte / 128 - 1)];
  expect(read(wavBytes(codes(0x80, 0x00, 0xef), { format: 7, bits: 8 })).channels[0].map((x) => x * 32768)).toEqual([
    32124, -32124, 132,
  ]);
  expect(read(wavBytes(codes(0xaa, 0x2a, 0xd5), { format: 6, bits: 8 })).channels[0].map((x) => x * 32768)).toEqual([
    32256, -32256, 8,
  ]);
});

test('passes over tags and unknown chunks of odd length', () => {
  const extra = { LIST: 'INFOINAM\x03\0\0\0ab\0\0', note: 'odd' };
  expect(read(wavBytes([WAVE], { extra })).channels).toEqual([WAVE]);
});

test('reads a stream that never wrote its length', () => {
  expect(read(wavBytes([WAVE], { stated: 0xffffffff })).channels).toEqual([WAVE]);
});

test('a file cut at any byte says so', () => {
  const bytes = wavBytes([WAVE, WAVE]);
  for (let length = 4; length < bytes.length; length++)
    expect(() => read(bytes.subarray(0, length))).toThrow('cut short');
  expect(() => read(bytes.subarray(0, -5))).toThrow('it holds 3 of its 5 samples');
});

test('says what else is wrong', () => {
  expect(() => read(new Uint8Array())).toThrow('empty');
  expect(() => read(wavBytes([[]]))).toThrow('no samples');
  expect(() => read(wavBytes([WAVE], { rate: 0 }))).toThrow('at 0 Hz');
  expect(() => read(wavBytes([WAVE, [0, 0, NaN, 0, 0]], { format: 3, bits: 32 }))).toThrow('Sample 3 of channel 2');
});

test('marks a file that another decoder might read', () => {
  const foreign = (message: string) =>
    expect.objectContaining({ foreign: true, message: expect.stringContaining(message) });
  expect(() => read(Buffer.from('RIFF\0\0\0\0WEBPVP8 '))).toThrow(foreign('not a WAV file'));
  expect(() => read(wavBytes([WAVE], { format: 85 }))).toThrow(foreign('compressed'));
});
