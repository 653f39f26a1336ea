import type { Operation } from '@divconq/core';
import { defineOperation, primeFactors } from '@divconq/core/internal';
import { isKernelLength } from '../ntt/kernels/word-transform.js';
import { adoptSequence, tabulate } from '../sequences.js';
import { MIXED_RADIX_NTT_UP_TO } from '../thresholds.js';
import { decimationInFrequency } from './algorithms/decimation-in-frequency.js';
import { decimationInTime } from './algorithms/decimation-in-time.js';
import { dft } from './algorithms/dft.js';
import { iterative } from './algorithms/iterative.js';
import { chirpNtt } from './kernels/chirp.js';
import { complexFft } from './kernels/complex.js';
import { bigNtt, wordNtt } from './kernels/residues.js';
import { hasRoot, type RootsAlgorithm, type RootsProblem, type RootsResult } from './problem.js';

function choose({ ring, coefficients: { length } }: RootsProblem): RootsAlgorithm {
  if (ring.storage === 'complex') return complexFft;
  if (ring.storage !== 'word-residue' && ring.storage !== 'big-residue') return iterative;
  const kind = ring.storage === 'word-residue' ? 'word' : 'big';
  if (isKernelLength(length)) return kind === 'word' ? wordNtt : bigNtt;
  const twos = length & -length;
  const oddFactorSum = primeFactors(length / twos).reduce((total, factor) => total + factor, 0);
  if (oddFactorSum > MIXED_RADIX_NTT_UP_TO[kind]) return chirpNtt;
  return isKernelLength(twos) ? decimationInTime : iterative;
}

/**
 * The operation behind `evaluateAtRoots`, for `defineAlgorithm`. Its problem is `{ ring, coefficients }`, and its
 * result the values at the powers of `ring.rootOfUnity(coefficients.length, 1)`.
 */
export const rootsEvaluation: Operation<RootsProblem, RootsResult> = defineOperation<RootsProblem, RootsResult>({
  name: 'rootsEvaluation',
  size: ({ coefficients }) => coefficients.length,
  algorithms: [dft, decimationInTime, decimationInFrequency, iterative],
  base: () => dft,
  crossover: () => 1,
  choose,
  adopt: (result, { ring, coefficients }, name) => adoptSequence(ring, result, coefficients.length, name),
  contract: {
    overRings: true,
    sample({ ring, size, element }) {
      // The nearest order that the ring has, going down to half the size.
      for (let n = size; n > size / 2; n--) {
        if (hasRoot(ring, n)) return { ring, coefficients: tabulate(ring, n, element) };
      }
      return undefined;
    },
    verify({ ring, coefficients }, values, same) {
      const n = coefficients.length;
      const powers = Array.from({ length: n }, (_, k) => ring.rootOfUnity(n, k));
      const valueAt = (k: number): unknown =>
        powers.reduce((total, _, j) => ring.add(total, ring.mul(coefficients[j], powers[(j * k) % n])), ring.zero);
      return values.length === n && powers.every((_, k) => same(values[k], valueAt(k)));
    },
    inputs: ({ coefficients }) => coefficients,
  },
});
