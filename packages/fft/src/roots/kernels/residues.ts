import type { Modulus } from '@divconq/core';
import { bigEngine, bigTransform } from '../../ntt/kernels/big-transform.js';
import { wordEngine } from '../../ntt/kernels/machine.js';
import { wordTransform } from '../../ntt/kernels/word-transform.js';
import { noted, wordModulus } from '../../sequences.js';
import type { RootRing, RootsAlgorithm } from '../problem.js';

/** For word-sized residues and a length that `isKernelLength`. */
export const wordNtt: RootsAlgorithm = {
  name: 'ntt',
  kernel: true,
  run({ ring, coefficients }, context) {
    const root = ring.rootOfUnity(coefficients.length, 1) as number;
    const values = wordTransform(coefficients as Uint32Array, wordModulus(ring), root);
    context.annotate?.({ engine: wordEngine(), ...noted({ coefficients, values }) });
    return values;
  },
};

/** For bigint residues and a length that `isKernelLength`. */
export const bigNtt: RootsAlgorithm = {
  name: 'ntt',
  kernel: true,
  run({ ring, coefficients }, context) {
    const root = ring.rootOfUnity(coefficients.length, 1) as bigint;
    const p = BigInt((ring as RootRing & Modulus<bigint>).modulus);
    const values = bigTransform(coefficients as bigint[], p, root);
    context.annotate?.({ engine: bigEngine(p), ...noted({ coefficients, values }) });
    return values;
  },
};
