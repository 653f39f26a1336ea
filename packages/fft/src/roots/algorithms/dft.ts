import { excerpt, noted } from '../../sequences.js';
import { butterflyOf } from '../butterfly.js';
import type { RootsAlgorithm } from '../problem.js';

/** The definition: A(ωᵏ) = Σ aⱼ · ω^(jk), which is one butterfly as wide as the input. */
export const dft: RootsAlgorithm = {
  name: 'dft',
  recurrence: 'T(n) = T(n - 1) + n',
  cutoff: Infinity,
  run({ ring, coefficients }, context) {
    const n = coefficients.length;
    const values = excerpt(ring, coefficients, 0, n);
    if (n > 1) butterflyOf(ring, n)(values, 0, 1);
    context.annotate?.(noted({ coefficients, values }));
    return values;
  },
};
