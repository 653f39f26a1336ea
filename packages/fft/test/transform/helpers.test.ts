import { primeFactors } from '@divconq/core/internal';
import { expect, test } from 'vitest';
import { fftfreq, fromInterleaved, nextFastLength, rfftfreq, toInterleaved } from '../../src/transform/helpers.js';
import { fftshift, ifftshift } from '../../src/transform/shift.js';
import { expectCode, range } from './oracle.js';

const floats = (...values) => Float64Array.from(values);

test('nextFastLength is the first length with no prime factor above 7', () => {
  for (const n of [...range(700, 1), 10007, 1000003]) {
    let expected = n;
    while (primeFactors(expected).some((p) => p > 7)) expected++;
    expect(nextFastLength(n)).toBe(expected);
  }
  expect(nextFastLength(2 ** 40 - 1)).toBe(2 ** 40);
});

test('bin frequencies follow the sample spacing at even and odd lengths', () => {
  expect(fftfreq(4, 1 / 8)).toEqual(floats(0, 2, -4, -2));
  expect(fftfreq(5)).toEqual(floats(0, 0.2, 0.4, -0.4, -0.2));
  expect(rfftfreq(4, 0.5)).toEqual(floats(0, 0.5, 1));
  expect(rfftfreq(5)).toEqual(floats(0, 0.2, 0.4));
});

test('fftshift sorts frequencies, and ifftshift undoes it', () => {
  for (const n of range(9, 1)) {
    expect(fftshift(fftfreq(n))).toEqual(fftfreq(n).sort());
    expect(ifftshift(fftshift(fftfreq(n)))).toEqual(fftfreq(n));
  }
  expect(fftshift(range(6), [2, 3])).toEqual(floats(5, 3, 4, 2, 0, 1));
  expect(ifftshift(range(6), [2, 3], { axes: [1] })).toEqual(floats(1, 2, 0, 4, 5, 3));
  expect(fftshift({ re: [1, 2], im: [3, 4] })).toEqual({ re: floats(2, 1), im: floats(4, 3) });
});

test('interleaving goes both ways and keeps the precision', () => {
  expect(fromInterleaved([1, 2, 3, 4])).toEqual({ re: floats(1, 3), im: floats(2, 4) });
  expect(toInterleaved(fromInterleaved(Float32Array.of(1, 2, 3, 4)))).toEqual(Float32Array.of(1, 2, 3, 4));
  expect(toInterleaved(fromInterleaved([]))).toEqual(floats());
});

test('the helpers refuse bad input', () => {
  for (const call of [nextFastLength, fftfreq, rfftfreq]) {
    for (const n of [undefined, null, '4', 0, -1, 1.5, NaN]) expectCode('INVALID_ARGUMENT', () => call(n));
    expectCode('LIMIT_EXCEEDED', () => call(2 ** 50));
  }
  for (const spacing of [0, -1, NaN, Infinity, '1']) expectCode('INVALID_ARGUMENT', () => fftfreq(4, spacing));
  for (const call of [fftshift, ifftshift, fromInterleaved, toInterleaved]) {
    for (const x of [undefined, null, 'ab', [1, null]]) expectCode('INVALID_ARGUMENT', () => call(x));
  }
  expectCode('SHAPE_MISMATCH', () => fromInterleaved([1, 2, 3]));
  expectCode('SHAPE_MISMATCH', () => toInterleaved({ re: [1], im: [] }));
  expectCode('SHAPE_MISMATCH', () => fftshift([1, 2, 3], [2, 2]));
});
