import type { ComplexArray } from '@divconq/core';
import { expectTypeOf, test } from 'vitest';
import { dct, fft, fftshift, irfft, istft, planFft, rfft, stft } from '../../src/index.js';

const single = new Float32Array(4);

test('the precision of a result follows from the input', () => {
  expectTypeOf(fft([1, 2])).toEqualTypeOf<ComplexArray>();
  expectTypeOf(fft({ re: single, im: single })).toEqualTypeOf<ComplexArray<Float32Array>>();
  expectTypeOf(fft({ re: single, im: [1] })).toEqualTypeOf<ComplexArray>();
  expectTypeOf(irfft(rfft(single), 4)).toEqualTypeOf<Float32Array>();
  expectTypeOf(planFft(4).rfft(single)).toEqualTypeOf<ComplexArray<Float32Array>>();
  expectTypeOf(dct(new Int16Array(4))).toEqualTypeOf<Float64Array>();
  expectTypeOf(fftshift(fft(single))).toEqualTypeOf<ComplexArray<Float32Array>>();
  expectTypeOf(istft(stft(single))).toEqualTypeOf<Float32Array>();
});

test('out must have the precision of the result', () => {
  // @ts-expect-error A double-precision result does not go into single-precision arrays.
  fft([1, 2, 3, 4], { out: { re: single, im: single } });
});
