import type { AlgorithmDefinition } from '@divconq/core';
import { merge } from '../../algorithms/merge.js';
import type { InversionProblem } from '../problem.js';

/**
 * An inversion lies in the left half, in the right half, or across them. Counting sorts each half, so the merge finds
 * the third kind: an element taken from the right passes all that remain on the left.
 */
export const sortAndCount: AlgorithmDefinition<InversionProblem, number> = {
  name: 'sort-and-count',
  recurrence: 'T(n) = 2T(n/2) + n',
  run(problem, { recurse, annotate }) {
    const { values, start, end, compare } = problem;
    const middle = (start + end) >> 1;
    const left = recurse({ values, start, end: middle, compare }, 'left');
    const right = recurse({ values, start: middle, end, compare }, 'right');
    const count = left + right + merge(problem, middle, annotate);
    annotate?.({ count });
    return count;
  },
};
