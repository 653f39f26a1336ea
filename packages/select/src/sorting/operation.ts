import type { Operation } from '@divconq/core';
import { defineOperation, invalidArgument } from '@divconq/core/internal';
import { sortInRuns } from '../algorithms/merge.js';
import { indexKernel, mergesortKernel, quicksortKernel } from '../kernels/sort.js';
import { holdsNumbers, sizeOf } from '../range.js';
import { bounds, sampleRange, sortedCopy } from '../sample.js';
import { INSERTION_UP_TO, RUNS_UP_TO } from '../thresholds.js';
import { traced } from '../traced.js';
import { mergesort } from './algorithms/mergesort.js';
import { quicksort } from './algorithms/quicksort.js';
import type { SortingAlgorithm, SortingProblem } from './problem.js';

const byMerging = traced(mergesort);
const byPartitioning = traced(quicksort);
const kernels = {
  merging: traced(mergesortKernel),
  partitioning: traced(quicksortKernel),
  indices: traced(indexKernel),
};
const plain = traced<SortingProblem, ArrayLike<unknown>>({
  name: 'sorted-runs',
  run(problem) {
    sortInRuns(problem);
    return problem.values;
  },
});

function kernelFor(problem: SortingProblem): SortingAlgorithm | undefined {
  if (problem.keys) return kernels.indices;
  if (!holdsNumbers(problem)) return undefined;
  return problem.stable ? kernels.merging : kernels.partitioning;
}

/**
 * Sorting, as an operation for `defineAlgorithm`. An algorithm sorts its range in place and returns `values`, or
 * returns the range's elements in a new sorted array. Once `recurse` returns, the subproblem's range is sorted in place.
 */
export const sorting: Operation<SortingProblem, ArrayLike<unknown>> = defineOperation<
  SortingProblem,
  ArrayLike<unknown>
>({
  name: 'sorting',
  size: sizeOf,
  algorithms: [byMerging, byPartitioning],
  base: (problem) => (sizeOf(problem) > INSERTION_UP_TO && kernelFor(problem)) || plain,
  crossover: (problem) => (kernelFor(problem) ? Infinity : problem.stable ? RUNS_UP_TO : INSERTION_UP_TO),
  choose: (problem) => (problem.stable || !quicksort.supports!(problem) ? byMerging : byPartitioning),
  adopt(result, { values, start, end }, algorithm) {
    if (result === values) return values;
    if (typeof result !== 'object' || result?.length !== end - start) {
      const expected = `the problem's values, or an array of ${end - start} elements`;
      throw invalidArgument(`algorithm "${algorithm}"`, 'the result', expected, result, 'SHAPE_MISMATCH');
    }
    for (let i = start; i < end; i++) values[i] = result[i - start];
    return values;
  },
  contract: {
    sample: (source) => ({ ...sampleRange(source), random: source.random }),
    verify: (problem, result) => sortedCopy(problem).every((value, i) => value === result[problem.start + i]),
    inputs: bounds,
  },
});
