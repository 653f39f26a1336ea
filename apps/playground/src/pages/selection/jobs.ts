import { createTrace, type TraceNode } from '@divconq/core';
import {
  countInversions,
  inversionCount,
  kendallTau,
  mergeSort,
  quickSort,
  rankingDistance,
  selectInPlace,
  selection,
  sorting,
} from '@divconq/select';
import { blame, type Tools } from '../../work/job.js';
import type { Entry } from '../../work/registry.js';
import { type Frame, framesOf } from './frames.js';
import { isMergeSort, MAX_VALUES, type State } from './state.js';

export interface Run {
  readonly root: TraceNode;
  readonly frames: Frame[];
  readonly stats: Record<string, number | string>;
  /** The numbers that were typed. */
  readonly values?: number[];
}

export function menus(_: object, tools: Tools): Record<State['view'], Entry[]> {
  return {
    select: tools.menu(selection).algorithms,
    sort: tools.menu(sorting).algorithms,
    inversions: tools.menu(inversionCount).algorithms,
  };
}

function readValues(text: string): number[] {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length < 1 || words.length > MAX_VALUES)
    throw new Error(`Enter 1 to ${MAX_VALUES} numbers; there are ${words.length}.`);
  return words.map((word, i) => {
    const value = Number(word.replace('−', '-'));
    if (!Number.isFinite(value)) throw new Error(`Value ${i + 1}, “${word.slice(0, 20)}”, is not a number.`);
    return value;
  });
}

function checkRank(rank: number, count: number): number {
  if (rank >= count) throw new Error(`The last index of these values is ${count - 1}.`);
  return rank;
}

export function run(state: State, tools: Tools): Run {
  if (state.view === 'inversions') return compareRankings(state, tools);
  const values = blame('values', () => readValues(state.values));
  const trace = createTrace();
  let comparisons = 0;
  const options = { trace, seed: state.seed, compare: (a: number, b: number) => (comparisons++, a - b) };

  if (state.view === 'sort') {
    const name = state.sortAlgorithm;
    const after = isMergeSort(name)
      ? mergeSort(values, { ...options, algorithm: name })
      : quickSort(values, { ...options, algorithm: tools.algorithm(sorting, name) });
    const stats = {
      Values: values.length,
      Comparisons: comparisons,
      'n log₂ n': Math.round(values.length * Math.log2(values.length)),
    };
    return { root: trace.root, frames: framesOf(values, trace.root, { after }), stats, values };
  }
  const algorithm = tools.algorithm(selection, state.selectAlgorithm);
  const rank = blame('rank', () => checkRank(state.rank, values.length));
  const after = [...values];
  selectInPlace(after, rank, { ...options, algorithm });
  const stats = {
    Found: String(after[rank]),
    Comparisons: comparisons,
    'For each value': (comparisons / values.length).toFixed(1),
  };
  return { root: trace.root, frames: framesOf(values, trace.root, { after, rank }), stats, values };
}

function compareRankings({ first, second, inversionAlgorithm }: State, tools: Tools): Run {
  const distance = blame('items', () => rankingDistance(first, second));
  const places = second.map((item) => first.indexOf(item) + 1);
  const trace = createTrace();
  countInversions(places, { trace, algorithm: tools.algorithm(inversionCount, inversionAlgorithm) });
  const { tau } = blame('items', () =>
    kendallTau(
      places,
      places.map((_, i) => i),
    ),
  );
  const stats = {
    Inversions: distance,
    'Pairs in all': (first.length * (first.length - 1)) / 2,
    'Kendall’s τ': tau.toFixed(2),
  };
  return {
    root: trace.root,
    frames: framesOf(places, trace.root, { after: places.toSorted((a, b) => a - b) }, true),
    stats,
  };
}
