import { seededRandom } from '@divconq/core/internal';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { doublingExperiment, fitGrowth, formatGrowth } from '../src/index.js';
import { failure } from './support.js';

const doublings = (cost: (n: number) => number) => Array.from({ length: 12 }, (_, k) => [32 << k, cost(32 << k)]);
const { log2 } = Math;

describe('fitGrowth', () => {
  const costs: [string, (n: number) => number][] = [
    ['Θ(1)', () => 7],
    ['Θ(log n)', (n) => 3 * log2(n)],
    ['Θ(n)', (n) => 2 * n + 3],
    ['Θ(n log n)', (n) => n * log2(n) + n],
    ['Θ(n log² n)', (n) => n * log2(n) ** 2],
    ['Θ(n²)', (n) => (n * (n - 1)) / 2],
    ['Θ(n³)', (n) => n ** 3 + n ** 2],
  ];

  test.each(costs)('finds %s, with or without noise', (bound, cost) => {
    const random = seededRandom(5);
    expect(fitGrowth(doublings(cost)).text).toBe(bound);
    expect(fitGrowth(doublings((n) => cost(n) * (0.9 + 0.2 * random()))).text).toBe(bound);
  });

  test('finds an exponent or a base that is no common one', () => {
    expect(fitGrowth(doublings((n) => 4 * n ** 2.03))).toMatchObject({
      power: expect.closeTo(2.03, 9),
      constant: expect.closeTo(4, 8),
    });
    expect(fitGrowth(doublings((n) => 3 * n ** log2(3) - 2 * n))).toMatchObject({
      power: expect.closeTo(1.585, 1),
      logPower: 0,
    });
    expect(fitGrowth(doublings((n) => 7 * n ** log2(7) - 6 * n * n))).toMatchObject({
      power: expect.closeTo(2.807, 1),
      logPower: 0,
    });
    expect(fitGrowth([10, 15, 20, 25, 30].map((n) => [n, 1.7 ** n])).base).toBeCloseTo(1.7, 9);
  });

  test.each([
    [undefined],
    ['ab'],
    [[]],
    [new Array(3)],
    [
      [
        [1, 1],
        [2, 2],
        [2, 3],
      ],
    ],
    [
      [
        [1, 1],
        [2, 0],
        [4, 3],
      ],
    ],
    [
      [
        [1, 1],
        [2, NaN],
        [4, 3],
      ],
    ],
  ])('refuses %j', (samples) => expect(failure(() => fitGrowth(samples)).code).toBe('INVALID_ARGUMENT'));
});

describe('doublingExperiment', () => {
  afterEach(() => vi.restoreAllMocks());

  test('fits what a function counts', () => {
    const { text, samples } = doublingExperiment((list: number[]) => list.length ** 2, {
      measure: 'result',
      from: 3,
      to: 30,
      prepare: (n) => new Array(n),
    });
    expect([text, samples]).toEqual([
      'Θ(n²)',
      [
        [3, 9],
        [6, 36],
        [12, 144],
        [24, 576],
      ],
    ]);
  });

  test('times a function, and stops within its budget', () => {
    let clock = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => clock);
    expect(doublingExperiment((n) => (clock += (n * n) / 1e4), { budget: 2000 }).text).toBe('Θ(n²)');
    expect(clock).toBeLessThan(2000);
  });

  test.each([
    { from: 0 },
    { to: 20 },
    { measure: 'count' },
    { budget: NaN },
    { prepare: 1 },
    { measure: 'result' },
    null,
  ])('refuses %j', (options) => {
    expect(failure(() => doublingExperiment(() => 'x', options)).code).toBe('INVALID_ARGUMENT');
  });
});

test('formatGrowth writes every member, and refuses what is no growth', () => {
  expect(formatGrowth({ base: 2, power: 1.5, logPower: -1, logLogPower: 0 }, { notation: 'O' }).text).toBe(
    'O(n^1.5·2^n/log n)',
  );
  expect(failure(() => formatGrowth({ power: 1 })).code).toBe('INVALID_ARGUMENT');
});
