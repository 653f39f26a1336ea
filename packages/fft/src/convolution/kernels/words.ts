import { liftedProduct } from '../../ntt/kernels/lifted-product.js';
import { wordEngine } from '../../ntt/kernels/machine.js';
import { longestTransform, type NttPrime, primeProduct } from '../../ntt/kernels/prime-product.js';
import type { RootRing } from '../../roots/problem.js';
import { type Elements, wordModulus } from '../../sequences.js';
import { type ConvolutionProblem, productLength, shorterLength } from '../problem.js';
import { tuned } from './tuned.js';

/**
 * Not public: @divconq/bigint lends an array of the result's length, which may overlap a and b, to spare an allocation.
 * It checks whether that array came back, so ignoring it is always safe.
 */
type WithSpare = ConvolutionProblem & { readonly spare?: unknown };

const asWords = (values: Elements): Uint32Array =>
  values instanceof Uint32Array ? values : new Uint32Array(values as ArrayLike<number>);

/** The ring's own modulus and root, if its transforms are long enough that lifting would cost more. */
export function ownPrime(problem: ConvolutionProblem): NttPrime | undefined {
  const modulus = wordModulus(problem.ring);
  const order = ((modulus - 1) & (1 - modulus)) >>> 0;
  if (order < 4 || longestTransform(order) < shorterLength(problem)) return undefined;
  const root = (problem.ring as Partial<RootRing>).rootOfUnity?.(order, 1) as number | undefined;
  return root === undefined ? undefined : { modulus, root, order };
}

/** For residues of any word-sized modulus. */
export const wordKernel = tuned('ntt', wordEngine, (problem) => {
  const [a, b] = [asWords(problem.a), asWords(problem.b)];
  const prime = ownPrime(problem);
  const { spare } = problem as WithSpare;
  const out = spare instanceof Uint32Array && spare.length === productLength(problem) ? spare : undefined;
  return prime ? primeProduct(a, b, prime, out) : liftedProduct(a, b, wordModulus(problem.ring));
});
