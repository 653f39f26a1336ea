import type { Operation } from '@divconq/core';
import { defineOperation, invalidArgument } from '@divconq/core/internal';
import { insertionSort } from '../algorithms/insertion-sort.js';
import { partition } from '../algorithms/partition.js';
import { selectionKernel } from '../kernels/select.js';
import { copyOf, holdsNumbers, sizeOf } from '../range.js';
import { bounds, sampleRange, sortedCopy } from '../sample.js';
import { INSERTION_UP_TO } from '../thresholds.js';
import { traced } from '../traced.js';
import { floydRivest } from './algorithms/floyd-rivest.js';
import { heap } from './algorithms/heap.js';
import { medianOfMedians } from './algorithms/median-of-medians.js';
import { quickselect } from './algorithms/quickselect.js';
import { hasStalled, remainder, type SelectionProblem } from './problem.js';

const byMedians = traced(medianOfMedians);
const bySampling = traced(floydRivest);
const byHeap = traced(heap);
const byKernel = traced(selectionKernel);
const bySorting = traced<SelectionProblem, unknown>({
  name: 'insertion-sort',
  run(problem) {
    insertionSort(problem, problem.start, problem.end);
    return problem.values[problem.rank];
  },
});

/**
 * Selection, as an operation for `defineAlgorithm`. An algorithm returns the element of the given rank, and may
 * rearrange its range. Once `recurse` returns, the subproblem's range is partitioned around its rank.
 */
export const selection: Operation<SelectionProblem, unknown> = defineOperation<SelectionProblem, unknown>({
  name: 'selection',
  size: sizeOf,
  algorithms: [traced(quickselect), byMedians, bySampling, byHeap],
  base: (problem) => (sizeOf(problem) <= INSERTION_UP_TO ? bySorting : byHeap),
  crossover: () => INSERTION_UP_TO,
  choose(problem) {
    if (hasStalled(problem)) return byMedians;
    return holdsNumbers(problem) ? byKernel : bySampling;
  },
  adopt(result, problem, algorithm) {
    const { values, start, end, rank } = problem;
    const index = copyOf(values, start, end).indexOf(result);
    if (index >= 0 && remainder(problem, partition(problem, start + index)) === 0) return values[rank];
    throw invalidArgument(`algorithm "${algorithm}"`, 'the result', `the element of rank ${rank}`, result);
  },
  contract: {
    sample: (source) => ({
      ...sampleRange(source),
      rank: Math.floor(source.random() * source.size),
      random: source.random,
    }),
    verify: (problem, result) => result === sortedCopy(problem)[problem.rank - problem.start],
    inputs: bounds,
  },
});
