import { createTrace } from '@divconq/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { largest, median, quantile, select, selectInPlace, selection, smallest } from '../src/index.js';
import { sieve } from '../src/kernels/sieve.js';
import { ascending } from '../src/order.js';
import { INSERTION_UP_TO, SAMPLE_FROM, SIEVE_FROM } from '../src/thresholds.js';
import {
  againstAdversary,
  byValue,
  firstDifference,
  list,
  nodesOf,
  patterns,
  random,
  reseed,
  sorted,
} from './support.js';

beforeEach(reseed);

const ALGORITHMS = ['auto', 'quickselect', 'median-of-medians', 'floyd-rivest', 'heap'];
const SIZES = [
  1,
  2,
  INSERTION_UP_TO,
  INSERTION_UP_TO + 1,
  70,
  SAMPLE_FROM - 1,
  SAMPLE_FROM,
  SIEVE_FROM - 1,
  SIEVE_FROM,
  4099,
];

describe.each(ALGORITHMS)('%s', (algorithm) => {
  test('finds each rank and partitions around it, on every pattern', () => {
    for (const values of SIZES.flatMap(patterns)) {
      const [n, expected] = [values.length, sorted(values)];
      for (const k of new Set([0, 8 % n, n >> 1, n - 1])) {
        expect(select(values, k, { algorithm }) === expected[k]).toBe(true);
        const work = k % 2 ? Float64Array.from(values) : values.slice();
        const pivot = selectInPlace(work, k, { algorithm, compare: k === 0 ? undefined : n % 2 ? byValue : undefined });
        expect(work.every((x, i) => (i < k ? x <= pivot : x >= pivot)) && work[k] === pivot).toBe(true);
        expect(
          Float64Array.from(work)
            .sort()
            .every((x, i) => Object.is(x, expected[i])),
        ).toBe(true);
      }
    }
  });

  test('orders strings, bigints and keys at any cutoff', () => {
    const input = fc.array(fc.integer({ min: 0, max: 40 }), { minLength: 1, maxLength: 90, size: 'max' });
    fc.assert(
      fc.property(input, fc.nat(), fc.constantFrom(0, 3, 30, Infinity), fc.integer(), (values, at, cutoff, seed) => {
        const [k, options] = [at % values.length, { algorithm, cutoff, seed }];
        expect(select(values.map(String), k, options)).toBe(values.map(String).sort()[k]);
        expect(select(values.map(BigInt), k, options)).toBe(BigInt(sorted(values)[k]));
        const boxes = values.map((value) => ({ value }));
        const key = ({ value }) => value;
        expect(smallest(boxes, k, { ...options, key }).map(key)).toEqual(sorted(values).slice(0, k));
        expect(largest(values, k, options)).toEqual(sorted(values).reverse().slice(0, k));
      }),
      { seed: 1 },
    );
  });

  test('ends and loses nothing under a comparator that contradicts itself', () => {
    for (const compare of [() => -1, () => 1, () => NaN, () => random() - 0.1]) {
      const values = list(2000, (i) => i);
      selectInPlace(values, 900, { algorithm, compare });
      expect(
        firstDifference(
          sorted(values),
          list(2000, (i) => i),
        ),
      ).toBe(-1);
    }
  });
});

describe('comparisons', () => {
  function average(algorithm, n, k) {
    let calls = 0;
    const compare = (a, b) => (calls++, a - b);
    for (let seed = 0; seed < 20; seed++) select(list(n, random), k, { algorithm, seed, compare });
    return calls / 20 / n;
  }

  test('average under 4n for quickselect, 2n for Floyd–Rivest, and near n for a heap of 5', () => {
    expect(average('quickselect', 3000, 1500)).toBeLessThan(4);
    expect(average('floyd-rivest', 20_000, 10_000)).toBeLessThan(2);
    expect(average('heap', 3000, 4)).toBeLessThan(1.1);
  });

  test.each(['auto', 'median-of-medians'])('stay linear for %s against an adversary', (algorithm) => {
    for (const n of [100, 20_000]) {
      expect(againstAdversary(n, (items, compare) => select(items, n / 2, { algorithm, compare }))).toBeLessThan(
        25 * n,
      );
    }
  });
});

describe('plain numbers', () => {
  test('go to median of medians when the kernel draws only bad pivots', () => {
    const [values, trace] = [Float64Array.from(list(20_000, (i) => i)), createTrace()];
    const problem = { values, start: 0, end: values.length, rank: 15_000, compare: ascending, random: () => 0 };
    expect(selection.solve(problem, { trace })).toBe(15_000);
    expect(
      nodesOf(trace.root)
        .slice(0, 2)
        .map(({ label }) => label),
    ).toEqual(['branch-free-select', 'median-of-medians']);
  });

  test('are sieved to a narrow band, unless the sample misleads', () => {
    const values = Float64Array.from(list(50_001, random));
    const band = sieve('test', values, 25_000, 25_000, random);
    expect(band.values.length).toBeLessThan(10_000);
    expect(sorted(band.values)[25_000 - band.below]).toBe(sorted(values)[25_000]);
    const misleading = Float64Array.from(list(8000, (i) => (i % 40 === 0 ? -i : i)));
    expect(sieve('test', misleading, 4000, 4000, () => 0)).toBeUndefined();
  });

  test('serve as keys, with NaN omitted', () => {
    for (const scores of [50, 5000].flatMap(patterns)) {
      const boxes = [NaN, ...scores].map((score) => ({ score }));
      const found = select(boxes, 20, { key: ({ score }) => score, nan: 'omit' });
      expect(boxes.includes(found) && found.score === sorted(scores)[20]).toBe(true);
    }
  });

  test('may be followed by keys of another kind, each asked for once', () => {
    const asked = [];
    const key = (value) => (asked.push(value), value);
    expect(smallest([3, 1, '2', 0], 4, { key, compare: byValue })).toEqual([0, 1, '2', 3]);
    expect(asked).toEqual([3, 1, '2', 0]);
    expect(() => select([3, 1, '2', 0], 1, { key })).toThrow('the key of values[2]');
  });

  test('are sieved even where thousands tie at the rank', () => {
    const values = Float64Array.from(list(30_000, (i) => i % 3));
    expect(sieve('test', values, 15_000, 15_001, random)).toEqual({ values: Float64Array.of(1, 1), below: 15_000 });
    expect(quantile(values, [0.4, 0.5, 0.6])).toEqual([1, 1, 1]);
    for (const k of [9999, 10_000, 19_999, 20_000]) expect(select(values, k)).toBe(Math.floor(k / 10_000));
  });

  test('come back in arrays that a later call leaves alone', () => {
    const first = smallest(Float64Array.of(3, 1, 2), 3);
    median([7, 8, 9]);
    expect([...first]).toEqual([1, 2, 3]);
  });

  test('give their extremes through the sieve, and are left unchanged', () => {
    for (const values of patterns(5000)) {
      const typed = Float64Array.from(values);
      for (const k of [1, 40, 1200, 5000]) {
        expect(firstDifference(smallest(typed, k), sorted(values).slice(0, k))).toBe(-1);
        expect(firstDifference(largest(typed, k), sorted(values).slice(-k).reverse())).toBe(-1);
      }
      expect(firstDifference(typed, values)).toBe(-1);
    }
  });
});

describe('quantiles', () => {
  test('follow each method, one or many at a time', () => {
    for (const n of [1, 2, 7, 100, 3000]) {
      const values = list(n, () => Math.floor(1000 * random()));
      const inOrder = sorted(values);
      const shares = [0.9, 0, 0.5, 1, 0.5, 0.123];
      const between = (mix) =>
        shares.map((p) => p * (n - 1)).map((x) => mix(inOrder[Math.floor(x)], inOrder[Math.ceil(x)], x % 1));
      const expected = {
        lower: between((a) => a),
        higher: between((_, b) => b),
        midpoint: between((a, b) => (a + b) / 2),
        linear: between((a, b, t) => expect.closeTo(a + t * (b - a), 9)),
      };
      for (const [method, results] of Object.entries(expected)) {
        expect(quantile(values, shares, { method })).toEqual(results);
        expect(shares.map((p) => quantile(values, p, { method }))).toEqual(results);
      }
      expect(median(values)).toBe(expected.midpoint[2]);
    }
  });

  test('take the even index on a tie for nearest', () => {
    expect(quantile([10, 11, 12, 13, 14], [0.125, 0.375, 0.4, 0.6], { method: 'nearest' })).toEqual([10, 12, 12, 12]);
  });

  test('survive the ends of the range of doubles', () => {
    const most = Number.MAX_VALUE;
    expect([median([most, most]), median([-most, most]), median([5e-324, 5e-324])]).toEqual([most, 0, 5e-324]);
    expect(quantile([-most, most], 0.75)).toBeCloseTo(most / 2, -295);
    expect(quantile([1, Infinity, Infinity], [0, 0.25, 0.75])).toEqual([1, Infinity, Infinity]);
    expect(quantile([-Infinity, 1], [0.5, 1])).toEqual([-Infinity, 1]);
  });
});
