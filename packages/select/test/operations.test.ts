import { createTrace, defineAlgorithm } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { beforeEach, describe, expect, test } from 'vitest';
import {
  countInversions,
  inversionCount,
  median,
  mergeSort,
  quickSort,
  select,
  selectInPlace,
  selection,
  sorting,
} from '../src/index.js';
import { codeOf, list, nodesOf, reseed, sorted } from './support.js';

beforeEach(reseed);

const values = list(60, (i) => (i * i * 7 + i * 11) % 31);

function traceOf(call) {
  const trace = createTrace();
  call(trace);
  return nodesOf(structuredClone(trace.root));
}

test.each([selection, sorting, inversionCount].flatMap(({ algorithms }) => algorithms))(
  '$name passes the kit',
  (algorithm) => {
    expect(checkAlgorithm(algorithm).failures).toEqual([]);
  },
);

describe('a trace', () => {
  test.each(['quickselect', 'median-of-medians', 'floyd-rivest', 'quicksort'])(
    'of %s shows the three parts',
    (algorithm) => {
      const nodes = traceOf((trace) =>
        algorithm === 'quicksort' ? quickSort(values, { trace }) : select(values, 30, { algorithm, trace }),
      );
      const steps = nodes.filter(({ kind }) => kind === 'step');
      expect(steps.length).toBeGreaterThan(1);
      for (const { label, size, detail } of steps) {
        const { start, end, pivot, equalStart, equalEnd, before, partitioned } = detail;
        expect([label, size, sorted(partitioned)]).toEqual([algorithm, end - start, sorted(before)]);
        const parts = partitioned.map((_, i) => (start + i < equalStart ? -1 : +(start + i >= equalEnd)));
        expect(partitioned.map((x) => Math.sign(x - pivot))).toEqual(parts);
      }
    },
  );

  test('of the inversion count shows each merge and what it adds', () => {
    const nodes = traceOf((trace) => countInversions(values, { trace }));
    expect(nodes).toHaveLength(2 * values.length - 1);
    for (const { detail, children } of nodes.filter(({ kind }) => kind === 'step')) {
      const [left, right] = children.map((child) => child.detail);
      expect([detail.middle, detail.halves, detail.after]).toEqual([
        right.start,
        [...left.after, ...right.after],
        sorted(detail.before),
      ]);
      expect(detail.count).toBe(left.count + right.count + detail.crossing);
    }
    expect(nodes[0].detail.count).toBe(countInversions(values));
  });

  test('of mergeSort shows its steps, or its kernel when asked for auto', () => {
    expect(traceOf((trace) => mergeSort(values, { trace }))).toHaveLength(2 * values.length - 1);
    const [{ kind, detail }] = traceOf((trace) => mergeSort(values, { trace, algorithm: 'auto' }));
    expect([kind, detail.engine]).toEqual(['kernel', 'WebAssembly' in globalThis ? 'webassembly' : 'typescript']);
  });

  test('of a median holds both selections', () => {
    const [root] = traceOf((trace) => median(values, { trace }));
    expect(root.children.map(({ detail }) => detail.rank)).toEqual([30, 29]);
  });
});

describe('an outside algorithm', () => {
  const inOrder = ({ values, start, end, compare }) => Array.from(values).slice(start, end).reverse().sort(compare);

  test('need not partition to serve selectInPlace', () => {
    const algorithm = defineAlgorithm(selection, { name: 'sorting', run: (p) => inOrder(p)[p.rank - p.start] });
    const work = values.slice();
    const pivot = selectInPlace(work, 20, { algorithm });
    expect(work.every((x, i) => (i < 20 ? x <= pivot : x >= pivot))).toBe(true);
    expect(median(values, { algorithm })).toBe(median(values));
    expect(checkAlgorithm(algorithm).ok).toBe(true);
  });

  test('need not be stable or in place to serve mergeSort', () => {
    const algorithm = defineAlgorithm(sorting, { name: 'unstable', run: inOrder });
    const compare = (a, b) => (a % 3) - (b % 3);
    expect(mergeSort(values, { algorithm, compare })).toEqual(values.toSorted(compare));
    expect(checkAlgorithm(algorithm).ok).toBe(true);
  });

  test('is refused when its result cannot be right', () => {
    const wrong = (operation, result) => ({
      algorithm: defineAlgorithm(operation, { name: 'wrong', run: () => result }),
    });
    expect(codeOf(() => select([1, 2, 3], 0, wrong(selection, 2)))).toBe('INVALID_ARGUMENT');
    expect(codeOf(() => quickSort([1, 2, 3], wrong(sorting, [1])))).toBe('SHAPE_MISMATCH');
    expect(codeOf(() => countInversions([1, 2, 3], wrong(inversionCount, 4)))).toBe('INVALID_ARGUMENT');
    expect(checkAlgorithm(wrong(inversionCount, 0).algorithm).ok).toBe(false);
  });
});
