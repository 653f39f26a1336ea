import { counting, createTrace, float64, integers, minPlus, modular, primeField, rationals } from '@divconq/core';
import { describe, expect, test } from 'vitest';
import { behavesAsAJob, failureOf, inBothMemories, watchedPool } from '../../../core/test/pool-fixture/setting.js';
import { triangles } from '../../../core/test/pool-fixture/triangles.js';
// Workers run the built script, so these tests run the built package.
import { convolve as serial } from '../../dist/index.js';
import { convolve } from '../../dist/parallel.js';
import { complexNoise, expectClose, noise } from './support.js';

const { pool, where } = watchedPool();
const { pool: wide } = watchedPool(4);

const whole = (length, entry = (k): unknown => k, seed = length) =>
  Array.from(noise(length, seed), (x) => entry(Math.floor(x * 2 ** 31)));

function expectSame(actual, expected, ring) {
  expect([actual.constructor, actual.length]).toEqual([expected.constructor, expected.length]);
  expect(expected.findIndex((x, i) => !ring.equals(x, actual[i]))).toBe(-1);
}

const EXACT = [
  [primeField(998244353), 70_001, 65_000],
  [modular(2 ** 32), 100, 140_000],
  [minPlus, 2500, 2000, (k) => (k % 3 ? k : Infinity)],
  [integers, 5000, 4000, (k) => BigInt(k) ** 3n],
  [modular(2n ** 89n - 1n), 9000, 40, BigInt],
  [rationals, 600, 500, (k) => ({ num: BigInt(k), den: BigInt(1 + (k & 3)) })],
  [triangles, 450, 600, (k) => [k & 63, (k >> 6) & 63, (k >> 12) & 63]],
].map(([ring, n, m, entry]: never[]) => ({ name: ring.name, ring, n, m, entry }));

inBothMemories(() => {
  test.each(EXACT)('a convolution over $name equals the serial one', async ({ ring, n, m, entry }) => {
    const [a, b] = [whole(n, entry), whole(m, entry)];
    expectSame(await where('pool', () => convolve(a, b, { ring, pool })), serial(a, b, { ring }), ring);
  });

  test.each(['full', 'same', 'valid'] as const)('mode %s keeps the same window', async (mode) => {
    for (const [n, m] of [
      [140_000, 101],
      [100, 140_001],
      [66_000, 67_001],
    ]) {
      const [a, b] = [noise(n), noise(m)];
      expectClose(await convolve(a, b, { mode, pool: wide }), serial(a, b, { mode }));
    }
  });

  test('floats and complex numbers come back in the layout of the serial result', async () => {
    const [n, m] = [2 ** 17, 64];
    const objects = (length) => Array.from(noise(length), (re) => ({ re, im: 1 - re }));
    for (const [a, b] of [
      [noise(n, 1, Float32Array), noise(m, 2, Float32Array)],
      [noise(n, 1, Float32Array), Array.from(noise(m))],
      [complexNoise(n), complexNoise(m)],
      [complexNoise(n, Float32Array), complexNoise(m, Float32Array)],
      [noise(n), complexNoise(m)],
      [objects(m), noise(n)],
    ])
      expectClose(await where('pool', () => convolve(a, b, { pool })), serial(a, b));
  });

  test('a NaN or an infinity spoils the same outputs', async () => {
    const [a, b] = [noise(2 ** 17), noise(300).map(Math.abs)];
    [a[5], a[2 ** 16 - 9], a[2 ** 16 + 9], a[100_000]] = [NaN, Infinity, -Infinity, Infinity];
    expectClose(await where('pool', () => convolve(a, b, { pool })), serial(a, b));
  });

  test('the operands are copied at once, and stay attached', async () => {
    const a = noise(2 ** 16);
    const expected = serial(a, a);
    const product = where('pool', () => convolve(a, a, { pool }));
    a.fill(7);
    expectClose(await product, expected);
    expect(a.at(-1)).toBe(7);
  });
});

test.each([
  ['caller', modular(97), 2 ** 16, 2 ** 16 - 1],
  ['pool', modular(97), 2 ** 16, 2 ** 16],
  ['caller', modular(97), 2 ** 17, 31],
  ['pool', modular(97), 2 ** 17, 32],
  ['caller', modular(97), 2 ** 17, 0],
  ['caller', minPlus, 2048, 2047],
  ['pool', minPlus, 2048, 2048],
  ['caller', integers, 4096, 4095],
  ['pool', integers, 4096, 4096],
  ['caller', integers, 2 ** 14, 15],
  ['pool', integers, 2 ** 14, 16],
] as const)('a convolution next to a threshold runs on the %s', async (place, ring, n, m) => {
  const [a, b] = [whole(n), whole(m, undefined, 1)];
  expectSame(await where(place, () => convolve(a, b, { ring, pool })), serial(a, b, { ring }), ring);
});

test.each(['schoolbook', 'karatsuba', 'fft'] as const)('%s runs by name', async (algorithm) => {
  const [a, b, ring] = [whole(8200), whole(40), integers];
  expectSame(
    await where('pool', () => convolve(a, b, { ring, pool, algorithm, cutoff: 16 })),
    serial(a, b, { ring }),
    ring,
  );
});

test('a named algorithm reaches the workers: the schoolbook product keeps exact zeros', async () => {
  const a = noise(2 ** 17).fill(0, 1000, 2000);
  expect((await convolve(a, noise(200), { pool, algorithm: 'schoolbook' }))[1500] === 0).toBe(true);
  expect((await convolve(a, noise(200), { pool }))[1500] === 0).toBe(false);
});

test.each([2, 2 ** 16])(
  'at length %i, bad input gets the serial error, and what cannot travel is refused',
  async (n) => {
    const a = Array.from(noise(n));
    for (const [x, y, options] of [
      [null, a],
      [a, [...a, 1n]],
      [a, [...a, 'x'], { ring: float64 }],
      [complexNoise(n), a, { ring: float64 }],
      [{ re: a, im: [1] }, a],
      [a, a, { ring: 7 }],
      [a, a, { mode: 'half' }],
      [a, a, { cutoff: -1 }],
      [a, a, { algorithm: 'quick' }],
      [a, a, { ring: minPlus, algorithm: 'fft' }],
    ] as never[][]) {
      expect(await failureOf(() => convolve(x, y, { pool, ...options }))).toEqual(
        await failureOf(() => serial(x, y, options)),
      );
    }
    await expect(convolve(a, a, { pool, ring: counting(float64) })).rejects.toMatchObject({ code: 'UNSUPPORTED_RING' });
    await expect(convolve(a, a, { pool, trace: createTrace() } as never)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
  },
);

describe('convolve', () => {
  const ring = modular(998244353);
  const operands = (seed) => [whole(2 ** 17, undefined, seed), whole(500, undefined, -seed)] as const;
  behavesAsAJob(
    async (seed, options) => String(await convolve(...operands(seed), { ring, ...options })),
    (seed) => String(serial(...operands(seed), { ring })),
  );
});
