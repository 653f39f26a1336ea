import { describe, expect, test } from 'vitest';
import { fftn, ifftn, irfftn, rfftn } from '../../src/transform/fftn.js';
import { complexNoise, dft, expectClose, expectCode, lines, noise, pick, range } from './oracle.js';

const CASES = [
  [[1]],
  [[12]],
  [[2, 3]],
  [[1, 5, 1]],
  [[8, 8]],
  [[5, 37]],
  [[53, 18]],
  [[3, 4, 5, 2]],
  [[16, 35, 3]],
  [[6, 10], [-1]],
  [[6, 10], [0]],
  [
    [4, 7, 6],
    [2, 0],
  ],
  [[4, 7, 6], [1]],
];
const count = (shape) => shape.reduce((a, b) => a * b);

function direct(x, shape, axes) {
  const y = { re: Array.from(x.re), im: Array.from(x.im) };
  for (const line of axes.flatMap((axis) => lines(shape, axis))) {
    const { re, im } = dft(pick(y, line));
    line.forEach((at, k) => ([y.re[at], y.im[at]] = [re[k], im[k]]));
  }
  return y;
}

describe.each(CASES.map(([shape, axes]) => ({ shape, axes })))(
  'with the shape $shape and the axes $axes',
  ({ shape, axes }) => {
    const chosen = axes?.map((axis) => (axis + shape.length) % shape.length) ?? range(shape.length);
    const x = complexNoise(count(shape));

    test('fftn is the transform along each axis, and ifftn undoes it', () => {
      const expected = direct(x, shape, chosen);
      expectClose(fftn(x, shape, { axes }), expected, 1e-15);
      expectClose(ifftn(expected, shape, { axes }), x, 1e-15);
      const swapped = fftn({ re: x.im, im: x.re }, shape, { axes, sign: 1 });
      expectClose({ re: swapped.im, im: swapped.re }, expected, 1e-15);
      const single = fftn({ re: Float32Array.from(x.re), im: Float32Array.from(x.im) }, shape, { axes });
      expect(single.re).toBeInstanceOf(Float32Array);
      expectClose(single, expected, 5e-7);
    });

    test('rfftn keeps half of the last axis, and irfftn undoes it', () => {
      const last = chosen.at(-1);
      const kept = lines(shape, last)
        .flatMap((line) => line.slice(0, (shape[last] >> 1) + 1))
        .sort((a, b) => a - b);
      for (const options of [{ axes }, { axes, norm: 'ortho', sign: 1 }, { axes, norm: 'forward' }]) {
        const half = rfftn(x.re, shape, options);
        expectClose(half, pick(fftn(x.re, shape, options), kept), 1e-15);
        expectClose(irfftn(half, shape, options), x.re, 1e-15);
      }
      expectClose(irfftn(rfftn(Float32Array.from(x.re), shape, { axes }), shape, { axes }), x.re, 5e-7);
    });
  },
);

describe('transforms in many dimensions', () => {
  test('divide by the points along the chosen axes only', () => {
    expect(Array.from(fftn([1, 3, 5, 7], [2, 2], { axes: [1], norm: 'forward' }).re)).toEqual([2, -1, 6, -1]);
  });

  test('work in place', () => {
    const x = complexNoise(60);
    const expected = fftn(x, [6, 10]);
    expect(fftn(x, [6, 10], { out: x })).toBe(x);
    expect(x).toEqual(expected);
  });

  test('keep the tables of every axis when the cache fills up in between', () => {
    for (const n of range(280, 2)) {
      const x = noise(6 * n);
      expectClose(irfftn(rfftn(x, [2, n, 3]), [2, n, 3]), x, 2e-15);
    }
  });

  test('refuse a wrong shape or wrong axes', () => {
    for (const call of [fftn, ifftn, rfftn, irfftn]) {
      for (const shape of [undefined, 4, [], [0, 4], [-2, -2], [0.5, 8], ['2', 2], new Array(2)]) {
        expectCode('INVALID_ARGUMENT', () => call([1, 2, 3, 4], shape));
      }
      for (const axes of [0, [], [2], [0, -2], [0.5]])
        expectCode('INVALID_ARGUMENT', () => call([1, 2, 3, 4], [2, 2], { axes }));
      expectCode('SHAPE_MISMATCH', () => call([1, 2, 3], [2, 2]));
      expectCode('LIMIT_EXCEEDED', () => call([1], [2 ** 20, 2 ** 20]));
    }
  });
});
