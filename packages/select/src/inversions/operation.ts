import type { Operation } from '@divconq/core';
import { defineOperation, readInteger } from '@divconq/core/internal';
import { type MergeDetail, sortInRuns } from '../algorithms/merge.js';
import { countingKernel } from '../kernels/sort.js';
import { holdsNumbers, sizeOf } from '../range.js';
import { bounds, sampleRange } from '../sample.js';
import { INSERTION_UP_TO, RUNS_UP_TO } from '../thresholds.js';
import { traced } from '../traced.js';
import { sortAndCount } from './algorithms/sort-and-count.js';
import type { InversionProblem } from './problem.js';

/** What a step of sort-and-count notes in a trace. A base case notes its `count` too. */
export interface InversionDetail<T = unknown> extends MergeDetail<T> {
  /** All the inversions in the range. */
  readonly count: number;
}

const byMerging = traced(sortAndCount);
const kernel = traced(countingKernel);
const plain = traced<InversionProblem, number>({
  name: 'sorted-runs',
  run(problem, { annotate }) {
    const count = sortInRuns(problem);
    annotate?.({ count });
    return count;
  },
});

/**
 * Inversion counting, as an operation for `defineAlgorithm`. An algorithm returns the count, and may rearrange its
 * range. The base case leaves its range sorted.
 */
export const inversionCount: Operation<InversionProblem, number> = defineOperation<InversionProblem, number>({
  name: 'inversionCount',
  size: sizeOf,
  algorithms: [byMerging],
  base: (problem) => (sizeOf(problem) > INSERTION_UP_TO && holdsNumbers(problem) ? kernel : plain),
  crossover: (problem) => (holdsNumbers(problem) ? Infinity : RUNS_UP_TO),
  choose: () => byMerging,
  adopt(result, problem, algorithm) {
    const n = sizeOf(problem);
    return readInteger(`algorithm "${algorithm}"`, 'the result', result, 0, (n * (n - 1)) / 2);
  },
  contract: {
    sample: sampleRange,
    verify({ values, start, end, compare }, result) {
      let count = 0;
      for (let j = start; j < end; j++) for (let i = start; i < j; i++) count += +(compare(values[i], values[j]) > 0);
      return result === count;
    },
    inputs: bounds,
  },
});
