import { partition } from '../../algorithms/partition.js';
import { descend, type SelectionAlgorithm } from '../problem.js';

/**
 * Partition around a random element, and keep the part that holds the rank. On average that is at most three quarters
 * of the range, so the comparisons add up to at most n + 3n/4 + 9n/16 + … = 4n.
 */
export const quickselect: SelectionAlgorithm = {
  name: 'quickselect',
  recurrence: 'T(n) = T(3n/4) + n',
  run(problem, context) {
    const { start, end, random } = problem;
    const pivotIndex = start + Math.floor(random() * (end - start));
    return descend(problem, partition(problem, pivotIndex, context.annotate), context);
  },
};
