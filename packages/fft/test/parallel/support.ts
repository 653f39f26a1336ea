import { seededRandom } from '@divconq/core';
import { expect } from 'vitest';

export function noise(length: number, seed = length, Kind: typeof Float64Array | typeof Float32Array = Float64Array) {
  const random = seededRandom(seed);
  return new Kind(length).map(() => 2 * random() - 1);
}

export const complexNoise = (length: number, Kind?) => ({ re: noise(length, 1, Kind), im: noise(length, 2, Kind) });

/** The same layout and kind of memory, the same NaNs and infinities, and the same numbers to rounding. */
export function expectClose(actual, expected) {
  expect([actual.constructor, actual.length]).toEqual([expected.constructor, expected.length]);
  if (Array.isArray(expected)) {
    for (const part of ['re', 'im'])
      expectClose(
        ...([actual, expected].map((values) => Float64Array.from(values, (z: never) => z[part])) as [never, never]),
      );
  } else if (expected.re) {
    expectClose(actual.re, expected.re);
    expectClose(actual.im, expected.im);
  } else {
    expect([actual.buffer.constructor, actual.buffer.byteLength]).toEqual([ArrayBuffer, expected.byteLength]);
    const peak = expected.reduce((most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
    const tolerance = peak * (expected instanceof Float32Array ? 1e-5 : 1e-13);
    expect(expected.findIndex((x, i) => !Object.is(x, actual[i]) && !(Math.abs(x - actual[i]) <= tolerance))).toBe(-1);
  }
}
