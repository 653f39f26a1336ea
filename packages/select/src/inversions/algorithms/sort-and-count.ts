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
    const middle = (problem.start + problem.end) >> 1;
    const left = recurse({ ...problem, end: middle }, 'left');
    const right = recurse({ ...problem, start: middle }, 'right');
    const count = left + right + merge(problem, middle, annotate);
    annotate?.({ count });
    return count;
  },
};
