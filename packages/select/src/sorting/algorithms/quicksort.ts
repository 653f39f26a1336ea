import { isStall, partition } from '../../algorithms/partition.js';
import { type SortingAlgorithm, subproblem } from '../problem.js';

/** A branch that has stalled this often goes to the base case, which bounds the depth by O(log n). */
const MAX_STALLS = 16;

/** Partition around a random element, then sort the lesser and the greater part. The split is typically 1 to 3. */
export const quicksort: SortingAlgorithm = {
  name: 'quicksort',
  recurrence: 'T(n) = T(n/4) + T(3n/4) + n',
  supports: ({ stalls = 0 }) => stalls < MAX_STALLS,
  run(problem, { recurse, annotate }) {
    const { values, start, end, random } = problem;
    const n = end - start;
    const { equalStart, equalEnd } = partition(problem, start + Math.floor(random() * n), annotate);
    const sortPart = (from: number, to: number, role: string): void => {
      if (from < to) recurse(subproblem(problem, from, to, isStall(to - from, n)), role);
    };
    sortPart(start, equalStart, 'less');
    sortPart(equalEnd, end, 'greater');
    return values;
  },
};
