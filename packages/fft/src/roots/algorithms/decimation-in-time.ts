import { primeFactors, zeros } from '@divconq/core/internal';
import { noted, tabulate } from '../../sequences.js';
import { butterflyOf, residueRole } from '../butterfly.js';
import type { RootsAlgorithm } from '../problem.js';
import { twiddles } from '../twiddles.js';

/**
 * Cooley and Tukey split the coefficients by index: A(x) = E(x²) + x · O(x²). The squares of the n-th roots are the
 * (n/2)-th roots, so two transforms of half the size give A(±ωᵏ) = E(ω²ᵏ) ± ωᵏ · O(ω²ᵏ). A prime factor of n other
 * than 2 splits into that many parts in the same way.
 */
export const decimationInTime: RootsAlgorithm = {
  name: 'decimation-in-time',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 1,
  run({ ring, coefficients }, context) {
    const n = coefficients.length;
    // The largest factor goes first, which leaves powers of two for the kernels.
    const radix = primeFactors(n).at(-1)!;
    const m = n / radix;
    const twiddle = twiddles(ring, n);
    const butterfly = butterflyOf(ring, radix);

    const values = zeros(ring, n);
    for (let r = 0; r < radix; r++) {
      const part = tabulate(ring, m, (j) => coefficients[j * radix + r]);
      const partValues = context.recurse({ ring, coefficients: part }, residueRole(r, radix));
      for (let k = 0; k < m; k++) values[r * m + k] = twiddle(partValues[k], r * k);
    }
    for (let k = 0; k < m; k++) butterfly(values, k, m);

    context.annotate?.({ radix, ...noted({ coefficients, values }) });
    return values;
  },
};
