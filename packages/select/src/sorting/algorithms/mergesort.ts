import { merge } from '../../algorithms/merge.js';
import { type SortingAlgorithm, subproblem } from '../problem.js';

/** Sort each half, then merge them. A tie goes to the left half, so the sort is stable. */
export const mergesort: SortingAlgorithm = {
  name: 'mergesort',
  recurrence: 'T(n) = 2T(n/2) + n',
  run(problem, { recurse, annotate }) {
    const { values, start, end } = problem;
    const middle = (start + end) >> 1;
    recurse(subproblem(problem, start, middle), 'left');
    recurse(subproblem(problem, middle, end), 'right');
    merge(problem, middle, annotate);
    return values;
  },
};
