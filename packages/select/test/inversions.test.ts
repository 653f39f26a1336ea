import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { countInversions, kendallTau, rankingDistance } from '../src/index.js';
import { normalPValue } from '../src/inversions/p-value.js';
import { RUNS_UP_TO } from '../src/thresholds.js';
import { byValue, list, patterns, reseed } from './support.js';

beforeEach(reseed);

const byPairs = (values) => values.reduce((count, x, i) => count + values.slice(i).filter((y) => x > y).length, 0);

describe('countInversions', () => {
  test('agrees with a count of all pairs', () => {
    for (const values of [...list(40, (i) => i), 67, RUNS_UP_TO + 1].flatMap(patterns)) {
      const methods = [{}, { compare: byValue }, { algorithm: 'sort-and-count' }, { cutoff: 20 }, { key: (x) => x }];
      expect(methods.map((method) => countInversions(values, method))).toEqual(Array(5).fill(byPairs(values)));
    }
  });

  test('is exact past 2^32', () => {
    expect(countInversions(list(200_001, (i) => -i))).toBe(20_000_100_000);
  });
});

test('rankingDistance counts the pairs in opposite orders', () => {
  const items = list(30, (id) => ({ id }));
  const ranking = fc.shuffledSubarray(items, { minLength: items.length });
  fc.assert(
    fc.property(ranking, ranking, (a, b) => rankingDistance(a, b) === byPairs(a.map((item) => b.indexOf(item)))),
    { seed: 1 },
  );
});

describe('kendallTau', () => {
  test('follows its definition, with ties', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(5), fc.nat(9)), { minLength: 2, maxLength: 60, size: 'max' }), (pairs) => {
        const [x, y] = [0, 1].map((axis) => pairs.map((pair) => pair[axis]));
        const signs = (values) => values.flatMap((a) => values.map((b) => Math.sign(a - b)));
        const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
        const [sx, sy, classes] = [signs(x), signs(y), Math.min(new Set(x).size, new Set(y).size)];
        if (classes === 1) return void expect(kendallTau(x, y)).toEqual({ tau: NaN, pValue: NaN });
        expect(kendallTau(x.map(String), y.map(BigInt)).tau).toBeCloseTo(
          dot(sx, sy) / Math.sqrt(dot(sx, sx) * dot(sy, sy)),
          13,
        );
        expect(kendallTau(x, y, { variant: 'c' }).tau).toBeCloseTo(
          (dot(sx, sy) * classes) / x.length ** 2 / (classes - 1),
          13,
        );
      }),
      { seed: 2 },
    );
  });

  const orders = (items) =>
    items.length < 2
      ? [items]
      : items.flatMap((item, i) => orders(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

  test('gives the share of all orders that are as extreme, for a small untied sample', () => {
    const x = [1, 2, 3, 4, 5];
    const distance = (y) => Math.abs(byPairs(y) - 5);
    const distances = orders(x).map(distance);
    for (const y of orders(x)) {
      expect(kendallTau(x, y).pValue).toBeCloseTo(distances.filter((d) => d >= distance(y)).length / 120, 14);
    }
  });

  test('takes the variance of the score over all orders, for a tied sample', () => {
    const [x, y] = [
      [1, 1, 1, 2, 3, 3],
      [1, 2, 2, 2, 4, 3],
    ];
    const score = (order) =>
      x.flatMap((a, i) => x.map((b, j) => Math.sign((a - b) * (order[i] - order[j])) / 2)).reduce((a, b) => a + b);
    const variance = orders(y).reduce((sum, order) => sum + score(order) ** 2, 0) / 720;
    expect(kendallTau(x, y).pValue).toBeCloseTo(normalPValue(score(y) / Math.sqrt(variance)), 14);
  });

  test('has the normal tail that integration gives', () => {
    for (const z of [0, 0.5, 2.1, 2.2, 6, 30]) {
      const h = 1e-3 / Math.max(1, z);
      const simpson = list(40_001, (i) => (i % 40_000 ? 2 + 2 * (i % 2) : 1) * Math.exp(-((z + i * h) ** 2) / 2));
      const tail = (simpson.reduce((a, b) => a + b) * h) / 3 / Math.sqrt(Math.PI / 2);
      expect(normalPValue(-z) / tail).toBeCloseTo(1, 11);
    }
  });

  test('is right when the pair counts pass 2^32', () => {
    const n = 150_000;
    const { tau, pValue } = kendallTau(
      list(n, (i) => i),
      list(n, (i) => +(i < n / 2)),
    );
    expect(tau).toBeCloseTo(-Math.sqrt((n * n) / 4 / ((n * (n - 1)) / 2)), 14);
    expect(pValue).toBe(0);
  });

  test('omits a pair that has a NaN', () => {
    expect(kendallTau([1, NaN, 3, 4, 5], [2, 1, NaN, 1, 3], { nan: 'omit' })).toEqual(kendallTau([1, 4, 5], [2, 1, 3]));
  });
});
