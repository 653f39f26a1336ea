import type { Rational } from '@divconq/core';
import { gcd } from '@divconq/core/internal';
import { bitLength } from '../../ntt/kernels/limbs.js';
import { wordEngine } from '../../ntt/kernels/machine.js';
import type { Elements } from '../../sequences.js';
import { type ConvolutionProblem, shorterLength } from '../problem.js';
import { integerProduct } from './integers.js';
import { tuned } from './tuned.js';

/** The least common denominator, or `undefined` once it passes `limit`. */
function commonDenominator(values: Elements, limit?: bigint): bigint | undefined {
  let common = 1n;
  for (const { den } of values as Rational[]) {
    common *= den / gcd(common, den);
    if (limit !== undefined && common > limit) return undefined;
  }
  return common;
}

/**
 * Whether one gcd for each output, as long as the common denominators, costs less than a short one for each term.
 * It does not when the denominators are unrelated.
 */
export function sharesDenominators(problem: ConvolutionProblem): boolean {
  const spareBits = Math.ceil(100 * Math.sqrt(shorterLength(problem)));
  return [problem.a, problem.b].every((values) => {
    const largest = (values as Rational[]).reduce((most, { den }) => (den > most ? den : most), 1n);
    return commonDenominator(values, 1n << BigInt(2 * bitLength(largest) + spareBits)) !== undefined;
  });
}

/** Clears the denominators, multiplies the integers, and reduces each fraction once. */
export const rationalKernel = tuned('common-denominator', wordEngine, ({ ring, a, b }) => {
  const [aDen, bDen] = [commonDenominator(a)!, commonDenominator(b)!];
  const numerators = (values: Elements, common: bigint): bigint[] =>
    (values as Rational[]).map(({ num, den }) => num * (common / den));
  const den = aDen * bDen;
  return integerProduct(numerators(a, aDen), numerators(b, bDen)).map((num) => ring.from({ num, den }));
});
