import { insertionSort } from '../../algorithms/insertion-sort.js';
import { partition, type PartitionDetail } from '../../algorithms/partition.js';
import { snapshot, swap } from '../../range.js';
import { descend, remainder, type SelectionAlgorithm, subproblem } from '../problem.js';

/** What median of medians notes in a trace. */
export interface MedianOfMediansDetail<T = unknown> extends PartitionDetail<T> {
  /** The range once each group of five is sorted, before the medians move to its front. */
  readonly grouped?: T[];
}

/**
 * Blum, Floyd, Pratt, Rivest and Tarjan: the pivot is the median of the medians of groups of five. Half of the groups
 * have three elements on each side of it, so either part holds at most 7n/10, and the time is linear at worst.
 */
export const medianOfMedians: SelectionAlgorithm = {
  name: 'median-of-medians',
  recurrence: 'T(n) = T(n/5) + T(7n/10) + n',
  cutoff: 5,
  run(problem, context) {
    const { values, start, end, rank } = problem;
    for (let at = start; at < end; at += 5) insertionSort(problem, at, Math.min(at + 5, end));
    context.annotate?.({ grouped: snapshot(problem) });

    let groups = 0;
    for (let at = start; at < end; at += 5) swap(values, start + groups++, at + (Math.min(4, end - at - 1) >> 1));
    const pivotIndex = start + (groups >> 1);
    context.recurse(subproblem(problem, start, start + groups, pivotIndex), 'medians');

    const parts = partition(problem, pivotIndex, context.annotate);
    // Only a comparator that contradicts itself leaves more. No answer is right then, and going on could take for ever.
    if (remainder(problem, parts) > end - start - 1.5 * groups + 2) return values[rank];
    return descend(problem, parts, context);
  },
};
