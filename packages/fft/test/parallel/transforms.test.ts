import { describe, expect, test } from 'vitest';
import {
  behavesAsAJob,
  failureOf,
  inBothMemories,
  outputWithOpenPool,
  watchedPool,
} from '../../../core/test/pool-fixture/setting.js';
// Workers run the built script, so these tests run the built package.
import * as serial from '../../dist/index.js';
import * as parallel from '../../dist/parallel.js';
import { complexNoise, expectClose, noise } from './support.js';

const { pool, sent, where } = watchedPool();
const countOf = (shape) => shape.reduce((count, length) => count * length);

inBothMemories((memory) => {
  test.each([
    { shape: [256, 512] },
    { shape: [53, 2600], norm: 'ortho', sign: 1 },
    { shape: [3, 211, 210], Kind: Float32Array, norm: 'forward' },
    { shape: [33, 7, 20, 29], axes: [2, 0], sign: 1 },
    { shape: [1000, 135], axes: [-1] },
    { shape: [45_000, 3], axes: [0] },
    { shape: [1, 2 ** 17, 1] },
  ])('every transform of the shape $shape equals the serial one', async ({ shape, Kind, ...options }: never) => {
    const x = complexNoise(countOf(shape), Kind);
    const half = serial.rfftn(x.re, shape, options);
    for (const [name, input] of [
      ['fftn', x],
      ['fftn', x.re],
      ['ifftn', x],
      ['rfftn', x.re],
      ['irfftn', half],
    ] as never[][]) {
      const result = await where('pool', () => parallel[name](input, shape, { pool, ...options }));
      expectClose(result, serial[name](input, shape, options));
    }
  });

  test('a NaN spoils only its own signal of a batch along an axis', async () => {
    const x = Array.from(noise(2 ** 17)).with(700, NaN);
    const { re, im } = await parallel.fftn(x, [256, 512], { pool, axes: [1] });
    expect(re.findIndex((part, k) => Number.isNaN(part + im[k]) !== (k >> 9 === 1))).toBe(-1);
  });

  test('the input is copied at once, and stays attached', async () => {
    const x = complexNoise(2 ** 17);
    const expected = [serial.fftn(x, [512, 256]), serial.fft(x)];
    const jobs = where('pool', () => Promise.all([parallel.fftn(x, [512, 256], { pool }), parallel.fft(x, { pool })]));
    x.re.fill(7);
    x.im.fill(8);
    (await jobs).forEach((result, i) => expectClose(result, expected[i]));
    expect([x.re.at(-1), x.im.at(-1)]).toEqual([7, 8]);
    expect(sent.some(({ transfer }) => transfer?.length)).toBe(memory === 'transferred');
  });

  test('out may be the input, and a job that is aborted at its last report leaves it alone', async () => {
    const x = complexNoise(2 ** 17);
    const controller = new AbortController();
    const onProgress = (fraction) => fraction > 0.89 && controller.abort();
    const aborted = parallel.fftn(x, [512, 256], { pool, out: x, signal: controller.signal, onProgress });
    await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
    const expected = serial.fftn(complexNoise(2 ** 17), [512, 256]);
    expect(await parallel.fftn(x, [512, 256], { pool, out: x })).toBe(x);
    expectClose(x, expected);
    const out = new Float64Array(2 ** 17);
    expect(await parallel.irfftn(serial.rfftn(x.re, [512, 256]), [512, 256], { pool, out })).toBe(out);
    expectClose(out, x.re);
  });

  test.each(['fft', 'ifft', 'rfft'])('%s transforms a list of unlike signals', async (name) => {
    const reals = [noise(70_000), [1, 2, 3], noise(10_007, 1, Float32Array), noise(2 ** 16).subarray(5)];
    const mixed = { re: noise(99), im: noise(99, 1, Float32Array) };
    const signals = name === 'rfft' ? reals : [...reals, complexNoise(999), complexNoise(64, Float32Array), mixed];
    const options = { norm: 'ortho', sign: 1 };
    const results = await where('pool', () => parallel[name](signals, { pool, ...options }));
    expect(results).toHaveLength(signals.length);
    signals.forEach((signal, i) => expectClose(results[i], serial[name](signal, options)));
  });

  test('irfft undoes rfft on a list of frames of odd length', async () => {
    const frames = Array.from({ length: 130 }, (_, i) => noise(1125, i));
    const spectra = await parallel.rfft(frames, { pool });
    const back = await where('pool', () => parallel.irfft(spectra, 1125, { pool }));
    frames.forEach((frame, i) => expectClose(back[i], frame));
  });
});

test('small transforms skip the pool', async () => {
  const x = noise(511 * 256);
  expectClose(await where('caller', () => parallel.fftn(x, [511, 256], { pool })), serial.fftn(x, [511, 256]));
  expectClose(await where('caller', () => parallel.fft([1, 2, 3], { pool })), serial.fft([1, 2, 3]));
  expect(await parallel.fft([], { pool })).toEqual([]);
});

test.each([
  ['caller', 255, 512],
  ['pool', 256, 512],
  ['caller', 300, 511],
] as const)('the %s transforms a list of %i signals of length %i', async (place, count, length) => {
  const signals = Array.from({ length: count }, (_, i) => noise(length, i));
  const results = await where(place, () => parallel.fft(signals, { pool }));
  signals.forEach((signal, i) => expectClose(results[i], serial.fft(signal)));
});

test.each([4, 512])('bad input of side %i gets the error of the serial function', async (n) => {
  const x = noise(n * n);
  for (const name of ['fftn', 'ifftn', 'rfftn', 'irfftn']) {
    const good = name === 'irfftn' ? noise(n * (n / 2 + 1)) : x;
    for (const [input, shape, options] of [
      ['text', [n, n]],
      [good, [n, n + 2]],
      [good, [n, 0]],
      [good, [2 ** 14, 2 ** 14]],
      [good, [n, n], { axes: [2] }],
      [good, [n, n], { norm: 'none' }],
      [good, [n, n], { sign: 0 }],
      [good, [n, n], { out: new Float32Array(3) }],
    ] as never[][]) {
      expect(await failureOf(() => parallel[name](input, shape, { pool, ...options }))).toEqual(
        await failureOf(() => serial[name](input, shape, options)),
      );
    }
  }
});

test('a bad signal in a list is named by its index', async () => {
  expect((await failureOf(() => parallel.fft([[1], [1, 'a']] as never, { pool }))).message).toMatch(
    /^fft: x\[1\]\[1\] must be/,
  );
  expect(await failureOf(() => parallel.irfft([[1, 2], [1]], 2, { pool }))).toMatchObject({
    code: 'SHAPE_MISMATCH',
    message: expect.stringContaining('spectrum[1]'),
  });
  expect((await failureOf(() => parallel.fft([1], { pool, out: complexNoise(1) } as never))).code).toBe(
    'INVALID_ARGUMENT',
  );
  const tooMany = Array(2 ** 12 + 1).fill(noise(2 ** 16));
  expect((await failureOf(() => parallel.fft(tooMany, { pool }))).code).toBe('LIMIT_EXCEEDED');
});

describe('fftn', () => {
  const digest = ({ re }) => String(re.filter((_, i) => i % 97 === 0).map((x) => Math.round(1000 * x)));
  behavesAsAJob(
    async (seed, options) => digest(await parallel.fftn(noise(2 ** 17, seed), [256, 512], options)),
    (seed) => digest(serial.fftn(noise(2 ** 17, seed), [256, 512])),
  );

  test('lets Node end while its pool is idle', () => {
    const program = `import { fftn } from '@divconq/fft/parallel';
      console.log(String((await fftn(new Float64Array(2 ** 18).fill(1), [512, 512], { pool })).re[0]));`;
    expect(outputWithOpenPool(program)).toBe('262144');
  });
});

test('workers without WebAssembly give the same transforms', () => {
  const program = `import { fftn } from '@divconq/fft'; import * as parallel from '@divconq/fft/parallel';
    const x = new Float32Array(2 ** 17).map((_, i) => Math.sin(i * i));
    const [ours, theirs] = [await parallel.fftn(x, [512, 256], { pool }), fftn(x, [512, 256])];
    const back = await parallel.irfftn(await parallel.rfftn(x, [512, 256], { pool }), [512, 256], { pool });
    const close = (a, b, tolerance) => a.every((value, i) => Math.abs(value - b[i]) < tolerance);
    console.log([typeof WebAssembly, close(theirs.im, ours.im, 1e-2), close(x, back, 1e-5)].join());`;
  expect(outputWithOpenPool(program, ['--jitless'])).toBe('undefined,true,true');
});
