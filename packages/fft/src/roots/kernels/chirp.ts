import { integerKernel } from '../../convolution/kernels/integers.js';
import { wordKernel } from '../../convolution/kernels/words.js';
import { wordEngine } from '../../ntt/kernels/machine.js';
import { type Elements, noted, tabulate } from '../../sequences.js';
import type { RootRing, RootsAlgorithm } from '../problem.js';

/**
 * Bluestein's algorithm, for residues and a length with a large prime factor. With T(k) = k(k − 1)/2, the exponent jk
 * is T(j + k) − T(j) − T(k), so the transform is a correlation with the chirp ω^T(k), and needs no root of order 2n.
 */
export const chirpNtt: RootsAlgorithm = {
  name: 'bluestein',
  kernel: true,
  run({ ring, coefficients }, context) {
    const n = coefficients.length;
    const up = chirp(ring, ring.rootOfUnity(n, 1), 2 * n - 1);
    const down = chirp(ring, ring.rootOfUnity(n, -1), n);
    const backwards = tabulate(ring, n, (i) => ring.mul(coefficients[n - 1 - i], down[n - 1 - i]));
    const { multiply } = ring.storage === 'word-residue' ? wordKernel : integerKernel;
    const sums = multiply({ ring, a: backwards, b: up });
    const values = tabulate(ring, n, (k) => ring.mul(sums[n - 1 + k], down[k]));
    context.annotate?.({ engine: wordEngine(), ...noted({ coefficients, values }) });
    return values;
  },
};

function chirp(ring: RootRing, root: unknown, length: number): Elements {
  let [term, ratio] = [ring.one, ring.one];
  return tabulate(ring, length, () => {
    const current = term;
    term = ring.mul(term, ratio);
    ratio = ring.mul(ratio, root);
    return current;
  });
}
