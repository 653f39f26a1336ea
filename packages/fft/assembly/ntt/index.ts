// The number-theoretic transform for word-sized primes. src/ntt/kernels/machine.ts describes the exports.
export { setModulus } from './arithmetic';
export { backward, forward } from './butterflies';
export { evaluateRemainders, multiplyRemainders } from './remainders';
export { prepareRoots } from './roots';
export { addScaled, reduce, scale, schoolbook, weightedSum } from './sweeps';
