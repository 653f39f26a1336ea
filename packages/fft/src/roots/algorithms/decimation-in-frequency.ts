import { primeFactors, zeros } from '@divconq/core/internal';
import { excerpt, noted, tabulate } from '../../sequences.js';
import { butterflyOf, residueRole } from '../butterfly.js';
import type { RootsAlgorithm } from '../problem.js';
import { twiddles } from '../twiddles.js';

/**
 * Gentleman and Sande split the values by index. With A = L + x^(n/2) · H, the values at the even powers of ω are the
 * transform of L + H, and those at the odd powers the transform of (Lⱼ − Hⱼ) · ωʲ. A prime factor of n other than 2
 * splits into that many parts in the same way.
 */
export const decimationInFrequency: RootsAlgorithm = {
  name: 'decimation-in-frequency',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 1,
  run({ ring, coefficients }, context) {
    const n = coefficients.length;
    const radix = primeFactors(n).at(-1)!;
    const m = n / radix;
    const twiddle = twiddles(ring, n);
    const butterfly = butterflyOf(ring, radix);

    const mixed = excerpt(ring, coefficients, 0, n);
    for (let j = 0; j < m; j++) butterfly(mixed, j, m);
    const values = zeros(ring, n);
    for (let r = 0; r < radix; r++) {
      const part = tabulate(ring, m, (j) => twiddle(mixed[r * m + j], r * j));
      const partValues = context.recurse({ ring, coefficients: part }, residueRole(r, radix));
      for (let k = 0; k < m; k++) values[k * radix + r] = partValues[k];
    }

    context.annotate?.({ radix, ...noted({ coefficients, values }) });
    return values;
  },
};
