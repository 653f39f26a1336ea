import fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { argsort, mergeSort, quickSort, sorting } from '../src/index.js';
import { ascending } from '../src/order.js';
import { RUNS_UP_TO } from '../src/thresholds.js';
import { againstAdversary, byValue, firstDifference, list, patterns, random, reseed, sorted } from './support.js';

beforeEach(reseed);

const METHODS = [{}, { algorithm: 'mergesort' }, { algorithm: 'quicksort' }, { cutoff: 20 }, { cutoff: Infinity }];
const SIZES = [...list(36, (i) => i), 67, 1001];

describe.each(METHODS)('with %j', (method) => {
  test('numbers sort as the engine sorts them, and stably', () => {
    for (const values of SIZES.flatMap(patterns)) {
      const order = [...values.keys()].sort((i, j) => values[i] - values[j] || i - j);
      expect(firstDifference(argsort(values, method), order)).toBe(-1);
      expect(mergeSort(values, method).every((x, i) => Object.is(x, values[order[i]]))).toBe(true);
      const quick = quickSort(Float64Array.from(values), method);
      expect(firstDifference(quick, sorted(values))).toBe(-1);
      expect(quick.filter((x) => Object.is(x, -0)).length).toBe(values.filter((x) => Object.is(x, -0)).length);
    }
  });

  test('ties keep their order under a comparator or a key', () => {
    fc.assert(
      fc.property(fc.array(fc.string({ maxLength: 4 }), { maxLength: 120, size: 'max' }), (words) => {
        const [key, compare] = [(word) => word.length, (a, b) => a.length - b.length];
        const expected = words.toSorted(compare);
        expect(mergeSort(words, { ...method, compare })).toEqual(expected);
        expect(mergeSort(words, { ...method, key })).toEqual(expected);
        expect(mergeSort(words, { ...method, key: (word) => -word.length, compare: (a, b) => b - a })).toEqual(
          expected,
        );
        expect(quickSort(words, { ...method, compare }).map(key)).toEqual(expected.map(key));
        expect(quickSort(words, method)).toEqual(words.toSorted());
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('a comparator that contradicts itself loses nothing', () => {
    const values = list(2000, (i) => i);
    for (const compare of [() => -1, () => 1, () => random() - 0.5]) {
      for (const sort of [mergeSort, quickSort]) {
        expect(firstDifference(sorted(sort(values, { ...method, compare })), values)).toBe(-1);
      }
    }
  });
});

test('a comparator sorts stably on both sides of the base case', () => {
  for (const n of [RUNS_UP_TO, RUNS_UP_TO + 1, 3 * RUNS_UP_TO]) {
    const compare = (a, b) => Math.floor(50 * a) - Math.floor(50 * b);
    const values = list(n, random);
    expect(mergeSort(values, { compare })).toEqual(values.toSorted(compare));
  }
});

test('large inputs sort on every pattern', () => {
  for (const values of patterns(70_001).map((pattern) => Float64Array.from(pattern))) {
    const expected = values.toSorted();
    for (const sort of [mergeSort, quickSort]) expect(firstDifference(sort(values), expected)).toBe(-1);
  }
});

test('quicksort stays O(n log n) against an adversary', () => {
  for (const algorithm of ['auto', 'quicksort']) {
    const calls = againstAdversary(8192, (items, compare) => quickSort(items, { algorithm, compare }));
    expect(calls).toBeLessThan(3 * 8192 * 13);
  }
});

test('the kernel sorts whatever its random choices', () => {
  for (const values of patterns(3000).map((pattern) => Float64Array.from(pattern))) {
    const expected = values.toSorted();
    sorting.solve({ values, start: 0, end: values.length, compare: ascending, random: () => 0 });
    expect(firstDifference(values, expected)).toBe(-1);
  }
});

test('a seed fixes the order of ties, and is fixed by default', () => {
  const shuffle = (seed) =>
    quickSort(
      list(200, (i) => i),
      { compare: (a, b) => (a % 3) - (b % 3), seed },
    );
  expect(shuffle(undefined)).toEqual(shuffle(undefined));
  expect(shuffle(1)).not.toEqual(shuffle(2));
});

test('a comparator may call the library', () => {
  const rows = list(40, () => list(30, random));
  const compare = (a, b) => byValue(mergeSort(a)[0], quickSort(b)[0]);
  expect(mergeSort(rows, { compare })).toEqual(rows.toSorted((a, b) => Math.min(...a) - Math.min(...b)));
});
