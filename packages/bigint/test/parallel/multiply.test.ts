import { createTrace, seededRandom } from '@divconq/core';
import { describe, expect, test } from 'vitest';
import {
  behavesAsAJob,
  failureOf,
  inBothMemories,
  outputWithOpenPool,
  watchedPool,
} from '../../../core/test/pool-fixture/setting.js';
// Workers run the built script, so these tests run the built package.
import { multiply as serial, toomCook } from '../../dist/index.js';
import { multiply } from '../../dist/parallel.js';

const { pool, sent, where } = watchedPool();
const { pool: wide } = watchedPool(6);

function sample(bits: number, seed = bits) {
  const random = seededRandom(seed);
  const words = new Uint32Array(Math.ceil(bits / 32)).map(() => random() * 2 ** 32);
  return BigInt.asUintN(bits, BigInt(`0x${Buffer.from(words.buffer).toString('hex')}`)) | (1n << BigInt(bits - 1));
}

inBothMemories(() => {
  test.each([
    ['caller', 2 ** 20, 2 ** 20 - 1],
    ['pool', 2 ** 20, 2 ** 20],
    ['caller', 2 ** 21, 2 ** 12 - 1],
    ['pool', 2 ** 12, 2 ** 21],
    ['pool', 3_000_001, 777_777],
  ] as const)('the %s multiplies %i by %i bits exactly', async (place, aBits, bBits) => {
    const [a, b] = [sample(aBits), -sample(bBits, 1)];
    expect((await where(place, () => multiply(a, b, { pool }))) === a * b).toBe(true);
  });

  test('long operands of like size go one prime to a task where there is a kernel', async () => {
    const bits = 6_500_001;
    const [a, ones] = [sample(bits), (1n << BigInt(bits)) - 1n];
    for (const x of [-a, ones]) {
      const product = await where('pool', () => multiply(x, ones, { pool }));
      expect([product === (x << BigInt(bits)) - x, sent.length]).toEqual([true, 'WebAssembly' in globalThis ? 3 : 2]);
    }
  });

  test('signs, zeros, squares and long carries survive the cut', async () => {
    const [ones, power] = [(1n << 1_100_000n) - 1n, 1n << 1_100_000n];
    for (const [a, b] of [
      [ones, ones],
      [ones, power + 1n],
      [ones * power + 1n, (1n << 5000n) - 1n],
      [power * power, (1n << 5000n) - 1n],
      [-ones, -power],
      [-power, power],
      [0n, ones * power],
      [-3n, 5n],
    ])
      expect((await multiply(a, b, { pool: wide })) === a * b).toBe(true);
  });
});

test.each(['karatsuba', 'toom3', 'fft', 'ntt', 'schonhage-strassen'] as const)('%s runs by name', async (algorithm) => {
  const [a, b] = [sample(1_500_000), sample(700_000)];
  expect((await where('pool', () => multiply(a, b, { pool, algorithm, cutoff: 100_000 }))) === a * b).toBe(true);
});

test.each([5n, sample(2 ** 21)].map((a, i) => ({ a, size: ['small', 'large'][i] })))(
  'a $size job refuses bad input',
  async ({ a }) => {
    for (const [x, y, options] of [
      [1, a],
      [a, '1'],
      [a, a, { algorithm: 'quick' }],
      [a, a, { cutoff: 0.5 }],
    ] as never[][])
      expect(await failureOf(() => multiply(x, y, { pool, ...options }))).toEqual(
        await failureOf(() => serial(x, y, options)),
      );
    for (const options of [{ algorithm: toomCook(5) }, { trace: createTrace() }])
      await expect(multiply(a, a, { pool, ...options } as never)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  },
);

test('a product that no bigint can hold is refused before it starts', async () => {
  const huge = 1n << (2n ** 29n);
  expect((await where('caller', () => failureOf(() => multiply(huge, huge, { pool })))).code).toBe('LIMIT_EXCEEDED');
});

describe('multiply', () => {
  behavesAsAJob(
    (seed, options) => multiply(sample(2 ** 20, seed), sample(2 ** 20, -seed), options),
    (seed) => sample(2 ** 20, seed) * sample(2 ** 20, -seed),
  );

  test('lets Node end while its pool is idle', () => {
    const program = `import { multiply } from '@divconq/bigint/parallel';
      console.log(String((await multiply(3n << 2_000_000n, 5n << 2_000_000n, { pool })) >> 4_000_000n));`;
    expect(outputWithOpenPool(program)).toBe('15');
  });
});
