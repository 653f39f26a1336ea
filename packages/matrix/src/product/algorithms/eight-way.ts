import { addInto } from '../../entrywise.js';
import { NAMED_CUTOFF, type ProductAlgorithm } from '../problem.js';
import { byBlocks } from './blocks.js';
import { EIGHT_WAY } from './schemes.js';

/** The definition applied to 2 × 2 blocks. Eight half-sized products still cost n³, but it never subtracts. */
export const eightWay: ProductAlgorithm = {
  name: 'eight-way',
  recurrence: 'T(n) = 8T(n/2) + n^2',
  cutoff: NAMED_CUTOFF,
  run: (problem, context) =>
    byBlocks(problem, context, EIGHT_WAY, ({ a, b, c, product }) => {
      const [A11, A12, A21, A22] = a;
      const [B11, B12, B21, B22] = b;
      const [C11, C12, C21, C22] = c;

      addInto(C11, product('M1', A11, B11), product('M2', A12, B21));
      addInto(C12, product('M3', A11, B12), product('M4', A12, B22));
      addInto(C21, product('M5', A21, B11), product('M6', A22, B21));
      addInto(C22, product('M7', A21, B12), product('M8', A22, B22));
    }),
};
