import { merge } from '../../algorithms/merge.js';
import type { SortingAlgorithm } from '../problem.js';

/** Sort each half, then merge them. A tie goes to the left half, so the sort is stable. */
export const mergesort: SortingAlgorithm = {
  name: 'mergesort',
  recurrence: 'T(n) = 2T(n/2) + n',
  run(problem, { recurse, annotate }) {
    const middle = (problem.start + problem.end) >> 1;
    recurse({ ...problem, end: middle }, 'left');
    recurse({ ...problem, start: middle }, 'right');
    merge(problem, middle, annotate);
    return problem.values;
  },
};
