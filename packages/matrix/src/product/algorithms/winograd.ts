import { overRing } from '@divconq/core';
import { addInto, difference, subtractInto, sum } from '../../entrywise.js';
import { NAMED_CUTOFF, type ProductAlgorithm } from '../problem.js';
import { byBlocks } from './blocks.js';
import { WINOGRAD } from './schemes.js';

/** Winograd's form of Strassen's algorithm: seven products again, but shared sums bring the additions down to 15. */
export const winograd: ProductAlgorithm = {
  name: 'winograd',
  recurrence: 'T(n) = 7T(n/2) + n^2',
  cutoff: NAMED_CUTOFF,
  supports: overRing,
  requires: 'a ring with subtraction',
  run: (problem, context) =>
    byBlocks(problem, context, WINOGRAD, ({ a, b, c, product }) => {
      const [A11, A12, A21, A22] = a;
      const [B11, B12, B21, B22] = b;
      const [C11, C12, C21, C22] = c;

      const S1 = sum(A21, A22);
      const S2 = difference(S1, A11);
      const T1 = difference(B12, B11);
      const T2 = difference(B22, T1);

      const M1 = product('M1', A11, B11);
      const M2 = product('M2', A12, B21);
      const M3 = product('M3', difference(A12, S2), B22);
      const M4 = product('M4', A22, difference(T2, B21));
      const M5 = product('M5', S1, T1);
      const M6 = product('M6', S2, T2);
      const M7 = product('M7', difference(A11, A21), difference(B22, B12));

      // The shared sums wait in the blocks of C that they end up in.
      const U2 = addInto(C12, M1, M6);
      const U3 = addInto(C21, U2, M7);
      const U4 = addInto(C12, U2, M5);
      addInto(C11, M1, M2);
      addInto(C12, U4, M3);
      addInto(C22, U3, M5);
      subtractInto(C21, U3, M4);
    }),
};
