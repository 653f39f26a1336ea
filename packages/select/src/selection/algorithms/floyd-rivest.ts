import { isStall, partition } from '../../algorithms/partition.js';
import { swap } from '../../range.js';
import { descend, hasStalled, remainder, type SelectionAlgorithm, subproblem } from '../problem.js';

/** How large a sample to draw from n elements. */
export const sampleSize = (n: number): number => Math.ceil(Math.cbrt(n * n) / 2);

/** The rank, within a sample, of a pivot that very likely lies just past rank k of n, on the side of the middle. */
export function pivotRank(k: number, n: number, sample: number): number {
  const share = (k + 0.5) / n;
  const margin = 0.7 * Math.sqrt(Math.log(n) * (sample * share * (1 - share) + 1));
  return Math.max(0, Math.min(sample - 1, Math.floor(share * sample + (share < 0.5 ? margin : -margin))));
}

/**
 * Floyd and Rivest: select the pivot from a small random sample, so that it falls just beside the rank. One partition
 * cuts off the larger side and the next nearly all that is left, in n + min(k, n − k) + o(n) comparisons on average.
 */
export const floydRivest: SelectionAlgorithm = {
  name: 'floyd-rivest',
  recurrence: 'T(n) = T(n/2) + n',
  cutoff: 8,
  supports: (problem) => !hasStalled(problem),
  run(problem, context) {
    const { values, start, end, rank, random } = problem;
    const n = end - start;
    const sample = sampleSize(n);
    for (let i = start; i < start + sample; i++) swap(values, i, i + Math.floor(random() * (end - i)));
    const pivotIndex = start + pivotRank(rank - start, n, sample);
    context.recurse(subproblem(problem, start, start + sample, pivotIndex), 'sample');

    const parts = partition(problem, pivotIndex, context.annotate);
    return descend(problem, parts, context, isStall(remainder(problem, parts), n));
  },
};
