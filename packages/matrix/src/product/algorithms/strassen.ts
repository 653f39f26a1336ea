import { overRing } from '@divconq/core';
import { addInto, difference, subtractInto, sum } from '../../entrywise.js';
import { NAMED_CUTOFF, type ProductAlgorithm } from '../problem.js';
import { byBlocks } from './blocks.js';
import { STRASSEN } from './schemes.js';

/**
 * Strassen (1969): seven half-sized products and 18 additions give all four blocks, so the cost falls to
 * n^log₂7 ≈ n^2.81. Every product has A on its left, so the entries need not commute.
 */
export const strassen: ProductAlgorithm = {
  name: 'strassen',
  recurrence: 'T(n) = 7T(n/2) + n^2',
  cutoff: NAMED_CUTOFF,
  supports: overRing,
  requires: 'a ring with subtraction',
  run: (problem, context) =>
    byBlocks(problem, context, STRASSEN, ({ a, b, c, product }) => {
      const [A11, A12, A21, A22] = a;
      const [B11, B12, B21, B22] = b;
      const [C11, C12, C21, C22] = c;

      const M1 = product('M1', sum(A11, A22), sum(B11, B22));
      const M2 = product('M2', sum(A21, A22), B11);
      const M3 = product('M3', A11, difference(B12, B22));
      const M4 = product('M4', A22, difference(B21, B11));
      const M5 = product('M5', sum(A11, A12), B22);
      const M6 = product('M6', difference(A21, A11), sum(B11, B12));
      const M7 = product('M7', difference(A12, A22), sum(B21, B22));

      addInto(C11, difference(sum(M1, M4), M5), M7);
      addInto(C12, M3, M5);
      addInto(C21, M2, M4);
      subtractInto(C22, sum(sum(M1, M3), M6), M2);
    }),
};
