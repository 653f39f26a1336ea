import { describe, expect, test } from 'vitest';
import { convolveComplex, convolveReal } from '../../src/transform/float-convolution.js';
import { complexNoise, expectClose, noise } from './oracle.js';

const LENGTHS = [
  [1, 1],
  [2, 3],
  [8, 9],
  [61, 61],
  [40, 33],
  [300, 500],
  [1, 5000],
  [5000, 37],
  [400, 12000],
];

function direct(a, b) {
  const product = new Float64Array(a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) for (let j = 0; j < b.length; j++) product[i + j] += a[i] * b[j];
  return product;
}

describe('convolution by the floating-point FFT', () => {
  test.each(LENGTHS)('of %i and %i real numbers agrees with the direct sum', (n, m) => {
    const [a, b] = [noise(n), noise(m)];
    expectClose(convolveReal(Array.from(a), Array.from(b), 'f64'), direct(a, b), 3e-15);
    const product = convolveReal(a, b, 'f32');
    expect(product).toBeInstanceOf(Float32Array);
    expectClose(product, direct(a, b), 1e-6);
  });

  test.each(LENGTHS)('of %i and %i complex numbers agrees with the direct sum', (n, m) => {
    const [a, b] = [complexNoise(n), complexNoise(m)];
    const [imIm, imRe] = [direct(a.im, b.im), direct(a.im, b.re)];
    const re = direct(a.re, b.re).map((value, k) => value - imIm[k]);
    const im = direct(a.re, b.im).map((value, k) => value + imRe[k]);
    expectClose(convolveComplex(a, b), { re, im }, 3e-15);
  });

  test('squares an operand as it multiplies it by a copy', () => {
    const z = complexNoise(700);
    expect(convolveReal(z.re, z.re, 'f64')).toEqual(convolveReal(z.re, z.re.slice(), 'f64'));
    expect(convolveComplex(z, z)).toEqual(convolveComplex(z, structuredClone(z)));
  });

  test.each([
    ['f64', 1e308, 1e-300, 3e-15],
    ['f64', 1e153, 1e152, 3e-15],
    ['f64', 1e-160, 1e-140, 3e-15],
    ['f32', 1e38, 1e-30, 1e-6],
    ['f32', 1e18, 1e18, 1e-6],
  ] as const)('in %s neither overflows nor underflows on %d × %d', (precision, aScale, bScale, tolerance) => {
    const [a, b] = [noise(4000).map(Math.abs), noise(100).map(Math.abs)];
    const product = convolveReal(
      a.map((v) => v * aScale),
      b.map((v) => v * bScale),
      precision,
    );
    expectClose(
      Array.from(product, (v) => v / (aScale * bScale)),
      direct(a, b),
      tolerance,
    );
  });
});
