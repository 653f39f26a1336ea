import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as api from '../src/index.js';
import { byValue, codeOf, list, random, reseed } from './support.js';

beforeEach(reseed);

const { argsort, kendallTau, largest, median, mergeSort, quantile, rankingDistance, select, selectInPlace } = api;

const CALLS = {
  ...Object.fromEntries(
    ['select', 'selectInPlace', 'smallest', 'largest', 'quantile'].map((name) => [
      name,
      (values, options) => api[name](values, 1, options),
    ]),
  ),
  ...Object.fromEntries(
    ['median', 'mergeSort', 'quickSort', 'argsort', 'countInversions'].map((name) => [name, api[name]]),
  ),
  kendallTau: (values, options) => kendallTau(values, values, options),
};

describe.each(Object.entries(CALLS))('%s', (name, call) => {
  test('refuses what is not a sequence of one comparable kind', () => {
    for (const values of [
      undefined,
      null,
      'abc',
      3,
      {},
      new Set([1, 2]),
      [1, 2n],
      [1, '2'],
      [1, null],
      [[1], [2]],
      new Array(9),
    ]) {
      expect(codeOf(() => call(values))).toBe('INVALID_ARGUMENT');
    }
    expect(codeOf(() => call({ length: 1e12, 0: 1 }))).toBe('LIMIT_EXCEEDED');
  });

  test('names the index of a NaN, or omits it', () => {
    expect(() => call(Float64Array.of(Infinity, -Infinity, NaN))).toThrow(new RegExp(`^${name}: \\w+\\[2\\]`));
    if (name !== 'argsort') expect(call([3, NaN, 1, 2], { nan: 'omit' })).toEqual(call([3, 1, 2]));
  });

  test('refuses misspelt options', () => {
    const shared =
      name === 'kendallTau' ? [{ variant: 'a' }] : [{ algorithm: 'fast' }, { cutoff: -1 }, { trace: true }];
    for (const options of [null, byValue, 'omit', { nan: 'skip' }, ...shared]) {
      expect(codeOf(() => call([3, 1, 2], options))).toBe('INVALID_ARGUMENT');
    }
  });

  test('reads only its view of a buffer', () => {
    const numbers = list(3000, random);
    const view = Float64Array.from([NaN, ...numbers, NaN]).subarray(1, -1);
    expect(call(view)).toEqual(call(Float64Array.from(numbers)));
  });
});

test('ranks, shares, seeds and callbacks are checked', () => {
  const calls = [
    ...[NaN, -1, 4, 0.5, '1', undefined].flatMap((k) => [() => select([1, 2, 3], k), () => largest([1, 2, 3], k)]),
    ...[NaN, -0.1, 50, '0.5', undefined, null, [0.5, 2], new Array(2)].map((p) => () => quantile([1, 2], p)),
    ...[{ seed: 0.5 }, { key: 'age' }, { compare: true }].map((options) => () => select([1], 0, options)),
    () => quantile([1], 0, { method: 'mid' }),
    () => select([], 0),
    () => median([NaN], { nan: 'omit' }),
    () => median(['1']),
    () => median(BigInt64Array.of(1n)),
    () => mergeSort(new Array(3), { compare: byValue }),
    () => mergeSort([1, NaN], { compare: byValue }),
    () => mergeSort([{}, {}], { key: (item) => item.age }),
    () => selectInPlace(Object.freeze([2, 1]), 0),
    () => kendallTau([1], [1]),
    () => rankingDistance([1, 2], [1, 3]),
    () => rankingDistance([1, 1], [1, 1]),
    () => rankingDistance([1, 2], [2, 2]),
    () => rankingDistance(null, []),
  ];
  expect(calls.map(codeOf)).toEqual(calls.map(() => 'INVALID_ARGUMENT'));
  for (const call of [kendallTau, rankingDistance]) expect(codeOf(() => call([1, 2], [1]))).toBe('SHAPE_MISMATCH');
});

test('a typed array comes back as a new one of its own kind', () => {
  const inputs = [Int8Array, Uint32Array, Float32Array, Float64Array, Buffer].map((kind) => kind.from([10, 9, 100]));
  for (const values of [...inputs, BigInt64Array.of(10n, 9n, 100n)]) {
    for (const options of [{}, { key: Number }, { compare: (a, b) => Number(a - b) }]) {
      for (const result of [mergeSort(values, options), largest(values, 3, options).reverse()]) {
        expect([result.constructor, result.join(), values.join()]).toEqual([
          values.constructor,
          '9,10,100',
          '10,9,100',
        ]);
      }
    }
  }
  expect(mergeSort({ length: 2, 0: 'b', 1: 'a' })).toEqual(['a', 'b']);
});

test('key is called once for each element, with the element alone', () => {
  const key = vi.fn((x) => -x);
  const values = list(100, random);
  select(values, 50, { key });
  expect(key.mock.calls).toEqual(values.map((value) => [value]));
});

test('omitted values keep the indices of the rest, and move to the end in place', () => {
  expect([...argsort([3, NaN, 1], { nan: 'omit' })]).toEqual([2, 0]);
  const [numbers, words] = [Float64Array.of(NaN, 2, 1), ['x', '2', '1']];
  selectInPlace(numbers, 0, { nan: 'omit' });
  selectInPlace(words, 0, { nan: 'omit', key: Number });
  expect([[...numbers], words]).toEqual([
    [1, 2, NaN],
    ['1', '2', 'x'],
  ]);
});

test('a comparator that throws leaves the input as it was', () => {
  const values = list(100, random);
  const copy = values.slice();
  let calls = 0;
  const compare = (a, b) => {
    if (++calls === 90) throw new Error('stop');
    return a - b;
  };
  expect(() => selectInPlace(values, 50, { compare })).toThrow('stop');
  expect(values).toEqual(copy);
});
