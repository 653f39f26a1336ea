import { primeFactors } from '@divconq/core/internal';
import { MAX_NOTED_LENGTH, noted, tabulate } from '../../sequences.js';
import { butterflyOf } from '../butterfly.js';
import type { RootsAlgorithm, RootsDetail } from '../problem.js';
import { twiddles } from '../twiddles.js';

/**
 * Decimation in time from the bottom up. Its leaves hold the coefficients in bit-reversed order, so put them there
 * first, and then each stage joins neighbouring transforms in place.
 */
export const iterative: RootsAlgorithm = {
  name: 'iterative',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 1,
  run({ ring, coefficients }, context) {
    const n = coefficients.length;
    const radices = primeFactors(n);
    const permutation = digitReversal(radices, n);
    const values = tabulate(ring, n, (i) => coefficients[permutation[i]]);
    const stages: RootsDetail['stages'] = context.annotate && n <= MAX_NOTED_LENGTH ? [] : undefined;

    let m = 1;
    for (const radix of radices) {
      const size = m * radix;
      const twiddle = twiddles(ring, size);
      const butterfly = butterflyOf(ring, radix);
      for (let block = 0; block < n; block += size) {
        for (let k = 0, at = block; k < m; k++, at++) {
          for (let r = 1; r < radix; r++) values[at + r * m] = twiddle(values[at + r * m], r * k);
          butterfly(values, at, m);
        }
      }
      stages?.push({ radix, size, values: Array.from(values) });
      m = size;
    }

    if (stages) context.annotate?.({ stages, ...noted({ coefficients, permutation, values }) });
    return values;
  },
};

/** For each index, the number with the same mixed-radix digits in the opposite order. */
function digitReversal(radices: number[], n: number): Uint32Array {
  const permutation = new Uint32Array(n);
  let filled = 1;
  for (const radix of radices) {
    const weight = n / (filled * radix);
    for (let i = filled; i < filled * radix; i++) permutation[i] = permutation[i - filled] + weight;
    filled *= radix;
  }
  return permutation;
}
