import {
  complex,
  counting,
  createTrace,
  defineAlgorithm,
  float32,
  float64,
  integers,
  minPlus,
  modular,
  primeField,
  rationals,
  seededRandom,
} from '@divconq/core';
import { describe, expect, test } from 'vitest';
import {
  behavesAsAJob,
  failureOf,
  inBothMemories,
  outputWithOpenPool,
  watchedPool,
} from '../../../core/test/pool-fixture/setting.js';
import { triangles } from '../../../core/test/pool-fixture/triangles.js';
// Workers run the built script, so these tests run the built package.
import { Matrix, matrixProduct, multiply as serial } from '../../dist/index.js';
import { multiply } from '../../dist/parallel.js';

const { pool, sent, where } = watchedPool();
const { pool: wide } = watchedPool(3);

/** Entries are made from small integers, so that every order of summing floats gives the same result. */
function sample(ring, rows, cols, entry = (next): unknown => next(), seed = rows + 3 * cols) {
  const random = seededRandom(seed);
  const next = () => Math.floor(random() * 100);
  return Matrix.fromFlat(
    Array.from({ length: rows * cols }, () => entry(next)),
    rows,
    cols,
    { ring },
  );
}

function expectSame(actual, expected) {
  expect([actual instanceof Matrix, actual.ring === expected.ring, actual.rows, actual.cols]).toEqual([
    true,
    true,
    expected.rows,
    expected.cols,
  ]);
  expect([actual.data.constructor, actual.data.buffer?.constructor]).toEqual([
    expected.data.constructor,
    expected.data.buffer?.constructor,
  ]);
  const [ours, theirs] = [actual.toFlat(), expected.toFlat()];
  expect(theirs.findIndex((x, i) => !Object.is(x, ours[i]) && !expected.ring.equals(x, ours[i]))).toBe(-1);
}

const KERNEL = [259, 255, 261];
const GENERIC = [67, 61, 69];
const CASES = [
  [float64, KERNEL],
  [float32, KERNEL],
  [minPlus, KERNEL, (next) => (next() < 90 ? Infinity : next())],
  [complex, KERNEL, (next) => ({ re: next(), im: -next() })],
  [modular(2 ** 32), KERNEL, (next) => next() ** 4],
  [primeField(998244353), KERNEL, (next) => -next()],
  [integers, GENERIC, (next) => BigInt(next() - 50) ** 15n],
  [modular(2n ** 70n), GENERIC, (next) => BigInt(next()) ** 15n],
  [rationals, GENERIC, (next) => ({ num: BigInt(next()), den: BigInt(1 + (next() % 4)) })],
  [triangles, GENERIC, (next) => [next(), next(), next()]],
].map(([ring, shape, entry]: never[]) => ({ name: ring.name, ring, shape, entry }));

inBothMemories((memory) => {
  test.each(CASES)('a product of views over $name equals the serial one', async ({ ring, shape: [m, k, n], entry }) => {
    const a = sample(ring, m + 2, k + 3, entry).block(1, 2, m, k);
    const b = sample(ring, k + 1, n + 1, entry).block(1, 0, k, n);
    expectSame(await where('pool', () => multiply(a, b, { pool })), serial(a, b));
  });

  test.each([
    [1, 600, 600],
    [600, 1, 600],
    [2000, 500, 17],
    [17, 500, 2000],
    [20, 45_000, 20],
    [0, 5, 3],
    [3, 0, 2],
  ])('a %i × %i × %i product on three threads equals the serial one', async (m, k, n) => {
    const [a, b] = [sample(float64, m, k), sample(float64, k, n)];
    expectSame(await multiply(a, b, { pool: wide }), serial(a, b));
  });

  test('a NaN or an infinity spoils the same entries', async () => {
    const a = sample(float64, 256, 256);
    a.set(3, 200, NaN);
    a.set(130, 7, Infinity);
    expectSame(await where('pool', () => multiply(a, a, { pool })), serial(a, a));
  });

  test('the operands are copied at once, and stay attached', async () => {
    const [a, b] = [sample(float64, 260, 270), sample(float64, 270, 280)];
    const expected = serial(a, b);
    const product = where('pool', () => multiply(a, b, { pool }));
    a.data.fill(7);
    b.data.fill(8);
    expectSame(await product, expected);
    expect([a.get(259, 269), b.get(269, 279)]).toEqual([7, 8]);
    expect(sent.map(({ transfer }) => transfer!.length)).toEqual(sent.map(() => (memory === 'shared' ? 0 : 2)));
  });

  test('out may be an operand, and an aborted job leaves it alone', async () => {
    const a = sample(float64, 256, 256);
    const controller = new AbortController();
    const options = { pool, out: a, signal: controller.signal, onProgress: () => controller.abort() };
    await expect(multiply(a, a, options)).rejects.toMatchObject({ name: 'AbortError' });
    expectSame(a, sample(float64, 256, 256));
    const expected = serial(a, a);
    expect(await multiply(a, a, { pool, out: a })).toBe(a);
    expectSame(a, expected);
  });
});

test.each([
  ['caller', float64, 255, 256, 256],
  ['pool', float64, 256, 256, 256],
  ['caller', float64, 8, 2048, 1024],
  ['pool', float64, 9, 2048, 1024],
  ['caller', integers, 63, 64, 64],
  ['pool', integers, 64, 64, 64],
] as const)('a product next to a threshold runs on the %s', async (place, ring, m, k, n) => {
  const [a, b] = [sample(ring, m, k), sample(ring, k, n)];
  expectSame(await where(place, () => multiply(a, b, { pool })), serial(a, b));
});

test.each(['classical', 'eight-way', 'strassen', 'winograd'] as const)('%s runs by name', async (algorithm) => {
  const a = sample(integers, 65, 65);
  expectSame(await where('pool', () => multiply(a, a, { pool, algorithm, cutoff: 8 })), serial(a, a));
});

test('a named algorithm reaches the workers: Strassen spreads a NaN', async () => {
  const [a, b] = [sample(float64, 256, 256), sample(float64, 256, 256)];
  a.set(0, 0, NaN);
  const spoiled = async (options) => (await multiply(a, b, { pool, ...options })).data.filter(Number.isNaN).length;
  expect(await spoiled({ algorithm: 'strassen', cutoff: 64 })).toBeGreaterThan(256);
  expect(await spoiled({ algorithm: 'strassen', cutoff: 128 })).toBe(256);
});

describe.each([2, 256])('at size %i', (n) => {
  const a = sample(minPlus, n, n);

  test('bad input gets the error of the serial function', async () => {
    for (const [x, y, options] of [
      [[[1]], a],
      [a, sample(float64, n, n)],
      [a, sample(minPlus, n + 1, n)],
      [a, a, { algorithm: 'strassen' }],
      [a, a, { algorithm: 'quick' }],
      [a, a, { cutoff: -1 }],
      [a, a, { out: null }],
      [a, a, { out: sample(minPlus, n, 1) }],
    ] as never[][]) {
      expect(await failureOf(() => multiply(x, y, { pool, ...options }))).toEqual(
        await failureOf(() => serial(x, y, options)),
      );
    }
  });

  test('what cannot reach a worker is refused', async () => {
    const watched = sample(counting(minPlus), n, n);
    await expect(multiply(watched, watched, { pool })).rejects.toMatchObject({
      code: 'UNSUPPORTED_RING',
      message: expect.stringContaining('module: import.meta.url'),
    });
    const algorithm = defineAlgorithm(matrixProduct, { name: 'mine', run: ({ a, b }) => serial(a, b) });
    for (const options of [{ algorithm }, { trace: createTrace() }])
      await expect(multiply(a, a, { pool, ...options } as never)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

describe('multiply', () => {
  const operand = (seed) => sample(modular(97), 256, 256, undefined, seed);
  behavesAsAJob(
    async (seed, options) => String((await multiply(operand(seed), operand(-seed), options)).data),
    (seed) => String(serial(operand(seed), operand(-seed)).data),
  );

  test('lets Node end while its pool is idle', () => {
    const program = `import { Matrix } from '@divconq/matrix'; import { multiply } from '@divconq/matrix/parallel';
      const ones = Matrix.fromFlat(new Float64Array(90000).fill(1), 300, 300);
      console.log(String((await multiply(ones, ones, { pool })).get(299, 0)));`;
    expect(outputWithOpenPool(program)).toBe('300');
  });
});
