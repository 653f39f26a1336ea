import {
  argsort,
  countInversions,
  kendallTau,
  median,
  mergeSort,
  quantile,
  quickSort,
  select,
  selectInPlace,
  smallest,
} from '@divconq/select';
import quickselect from 'quickselect';
import { formatSize, random, randomFloats, sameElements } from '../src/data.js';
import { bundleSize, inFreshProcess } from '../src/footprint.js';
import { type Figure, type Race, race, type Suite } from '../src/rows.js';

const MILLION = 1e6;
const byValue = (a: number, b: number): number => a - b;
const equal = <T>(ours: T, theirs: T): boolean => ours === theirs;
const nativeSort = (values: Float64Array): Float64Array => values.slice().sort();

const PATTERNS: Record<string, (i: number) => number> = {
  sorted: (i) => i,
  reversed: (i) => -i,
  'all-equal': () => 7,
  'organ-pipe': (i) => Math.min(i, MILLION - i),
  'few-valued': () => Math.floor(4 * random()),
};
const patterned = (name: string): Float64Array => Float64Array.from({ length: MILLION }, (_, i) => PATTERNS[name](i));

/** Runs a job on many inputs in turn, so that the processor cannot learn the branches of one. */
function onEach<R>(inputs: Float64Array[], job: (values: Float64Array) => R): () => R {
  return () => inputs.map(job)[0];
}

/**
 * The peer selects in place, so it gets a copy, in a buffer that it reuses. The lower of two middle values is the
 * greatest before the upper.
 */
function peerMedian(values: Float64Array, copy: Float64Array): number {
  copy.set(values);
  const middle = copy.length >> 1;
  quickselect(copy as unknown as number[], middle);
  let lower = copy[copy.length % 2 ? middle : 0];
  for (let i = 1; i < middle; i++) if (copy[i] > lower) lower = copy[i];
  return (lower + copy[middle]) / 2;
}

function medianRace(job: string, make: () => Float64Array[], targets = {}): Race {
  return race(job, targets, () => {
    const inputs = make();
    const buffer = new Float64Array(inputs[0].length);
    return {
      ours: onEach(inputs, (values) => median(values)),
      peers: { quickselect: onEach(inputs, (values) => peerMedian(values, buffer)) },
      agree: equal,
    };
  });
}

function sortRace(
  job: string,
  sort: (values: Float64Array) => Float64Array,
  make: () => Float64Array[],
  targets = {},
): Race {
  return race(job, targets, () => {
    const inputs = make();
    return {
      ours: onEach(inputs, sort),
      peers: { 'Float64Array#sort': onEach(inputs, nativeSort) },
      agree: sameElements,
    };
  });
}

const uniform =
  (n: number, count = 1) =>
  () =>
    Array.from({ length: count }, () => randomFloats(n));

/** Counts with a Fenwick tree over the ranks, which shares nothing with sort-and-count. */
function inversionsByTree(values: Float64Array): number {
  const ranks = new Map(Array.from(nativeSort(values), (value, i) => [value, values.length - i]));
  const tree = new Uint32Array(values.length + 1);
  let count = 0;
  for (const value of values) {
    const rank = ranks.get(value)!;
    for (let i = rank - 1; i > 0; i -= i & -i) count += tree[i];
    for (let i = rank; i < tree.length; i += i & -i) tree[i]++;
  }
  return count;
}

const records = (n: number): { score: number }[] => Array.from(randomFloats(n), (score) => ({ score }));
const byScore = (a: { score: number }, b: { score: number }): number => a.score - b.score;

function peakMemory(call: string, n: number): Figure {
  return {
    job: `peak memory of ${call}, ${formatSize(n)} doubles`,
    unit: 'bytes a value',
    measure: () =>
      inFreshProcess<number>(`
        import { ${call} } from '@divconq/select';
        const values = new Float64Array(${n}).fill(0);
        for (let i = 0; i < values.length; i++) values[i] = Math.random();
        const before = process.memoryUsage.rss();
        ${call}(values);
        console.log(Math.max(0, process.resourceUsage().maxRSS * 1024 - before) / values.length);`),
  };
}

export default {
  title: 'Selection and sorting',
  warmUp() {
    const numbers = Array.from(randomFloats(3000));
    for (const values of [numbers, numbers.map(String), Int32Array.from(numbers, (x) => 1000 * x)]) {
      select<number | string>(values, 1000);
      mergeSort(values);
      quickSort(values);
    }
    countInversions(numbers, { compare: byValue });
  },
  rows: [
    medianRace('median of 10^6 doubles', uniform(MILLION), { must: 2.5, aim: 5 }),
    sortRace('sort 10^6 doubles, mergeSort', (values) => mergeSort(values), uniform(MILLION), { must: 2, aim: 4 }),
    sortRace('sort 10^6 doubles, quickSort', (values) => quickSort(values), uniform(MILLION), { must: 2, aim: 4 }),
    race('count inversions in 10^6 doubles', { must: 1, aim: 2 }, () => {
      const values = randomFloats(MILLION);
      return {
        ours: () => countInversions(values),
        peers: { 'Float64Array#sort': () => nativeSort(values) },
        agree: (ours) => ours === inversionsByTree(values),
      };
    }),
    {
      job: 'bundle of select alone, gzipped',
      unit: 'kB',
      budget: 8,
      measure: () => bundleSize('select', '@divconq/select'),
    },

    medianRace('medians of 100 doubles, 200 times', uniform(100, 200)),
    medianRace('median of 10^7 doubles', uniform(10 * MILLION)),
    ...Object.keys(PATTERNS).map((name) => medianRace(`median of 10^6 ${name} values`, () => [patterned(name)])),
    race('select in place, 10^6 doubles', {}, () => {
      const [values, work, k] = [randomFloats(MILLION), new Float64Array(MILLION), MILLION / 2];
      const refilled = (): number[] => (work.set(values), work as unknown as number[]);
      return {
        ours: () => selectInPlace(refilled(), k),
        peers: { quickselect: () => (quickselect(refilled(), k), work[k]) },
        agree: equal,
      };
    }),
    race('select among 10^5 objects by a comparator', {}, () => {
      const [items, k] = [records(1e5), 5e4];
      const peer = (copy = items.slice()): unknown => (quickselect(copy, k, 0, copy.length - 1, byScore), copy[k]);
      return { ours: () => select(items, k, { compare: byScore }), peers: { quickselect: () => peer() }, agree: equal };
    }),
    race('the 100 smallest of 10^6 doubles', {}, () => {
      const values = randomFloats(MILLION);
      const peer = (copy = values.slice()): Float64Array => (
        quickselect(copy as unknown as number[], 99),
        copy.subarray(0, 100).sort()
      );
      return { ours: () => smallest(values, 100), peers: { quickselect: () => peer() }, agree: sameElements };
    }),
    race('nine deciles of 10^6 doubles', {}, () => {
      const values = randomFloats(MILLION);
      const shares = Array.from({ length: 9 }, (_, i) => (i + 1) / 10);
      const peer = (sorted = nativeSort(values)): number[] => shares.map((p) => sorted[Math.floor(p * (MILLION - 1))]);
      return {
        ours: () => quantile(values, shares, { method: 'lower' }),
        peers: { 'Float64Array#sort': () => peer() },
        agree: sameElements,
      };
    }),

    sortRace('sort 100 doubles, 200 times', (values) => mergeSort(values), uniform(100, 200)),
    sortRace('sort 10^7 doubles', (values) => mergeSort(values), uniform(10 * MILLION)),
    ...['reversed', 'few-valued'].map((name) =>
      sortRace(
        `sort 10^6 ${name} values`,
        (values) => mergeSort(values),
        () => [patterned(name)],
      ),
    ),
    race('sort 10^5 objects by a comparator', {}, () => {
      const items = records(1e5);
      return {
        ours: () => mergeSort(items, { compare: byScore }),
        peers: { 'Array#toSorted': () => items.toSorted(byScore) },
        agree: sameElements,
      };
    }),
    race('argsort 10^6 doubles', {}, () => {
      const values = randomFloats(MILLION);
      const indices = Uint32Array.from(values.keys());
      return {
        ours: () => argsort(values),
        peers: { 'Uint32Array#toSorted': () => indices.toSorted((i, j) => values[i] - values[j]) },
        agree: sameElements,
      };
    }),
    race('Kendall tau of 10^6 pairs', {}, () => {
      const [x, y] = [nativeSort(randomFloats(MILLION)), randomFloats(MILLION)];
      const expected = 1 - (4 * countInversions(y)) / MILLION / (MILLION - 1);
      return {
        ours: () => kendallTau(y, x).tau,
        peers: { 'Float64Array#sort': () => nativeSort(y) },
        agree: (ours) => Math.abs(ours - expected) < 1e-12,
      };
    }),
    ...['median', 'mergeSort'].flatMap((call) => [peakMemory(call, MILLION), peakMemory(call, 10 * MILLION)]),
  ],
} satisfies Suite;
