// A fast product mixes all its inputs, so one NaN or infinity would spoil every output. Here the finite elements go
// through the fast product, and the terms of the others are added to just the outputs that the definition gives them.
import { type AnyRing, type AnySemiring, type Complex, hasMagnitude, type Sequence } from '@divconq/core';
import { toComplexArray, zeros } from '@divconq/core/internal';
import { addInto, type Elements, isReal, tabulate } from '../sequences.js';
import { convolveReal } from '../transform/float-convolution.js';
import type { ConvolutionAlgorithm } from './problem.js';

type Numbers = ArrayLike<number>;

export function allNumbersFinite(values: Numbers): boolean {
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return false;
  return true;
}

function finiteTest(ring: AnySemiring): (x: unknown) => boolean {
  if (ring.storage === 'complex')
    return (z) => Number.isFinite((z as Complex).re) && Number.isFinite((z as Complex).im);
  if (hasMagnitude(ring)) return (x) => Number.isFinite(ring.magnitude(x));
  return (x) => ring.equals((ring as AnyRing).sub(x, x), ring.zero);
}

/** Whether no element is, or holds, a NaN or an infinity. The ring can subtract. */
export function allFinite(ring: AnySemiring, values: Elements): boolean {
  if (ring.exact) return true;
  return isReal(ring) ? allNumbersFinite(values as Numbers) : Array.prototype.every.call(values, finiteTest(ring));
}

/** The same algorithm, with NaN and the infinities spoiling only the outputs that have them in a term. */
export function confiningNonFinite(algorithm: ConvolutionAlgorithm): ConvolutionAlgorithm {
  return {
    ...algorithm,
    run(problem, context) {
      const { ring, a, b } = problem;
      if (allFinite(ring, a) && allFinite(ring, b)) return algorithm.run(problem, context);
      const isFinite = finiteTest(ring);
      const finitePart = (x: Elements): Elements =>
        tabulate(ring, x.length, (i) => (isFinite(x[i]) ? x[i] : ring.zero));
      const product = algorithm.run({ ring, a: finitePart(a), b: finitePart(b) }, context) as Sequence<unknown>;
      addInto(ring, product, nonFiniteTerms(ring, a, b));
      return product;
    },
  };
}

/** For each output, the sum of its terms that have a factor that is not finite. */
function nonFiniteTerms(ring: AnySemiring, a: Elements, b: Elements): Elements {
  if (isReal(ring)) return realTerms(a as Numbers, b as Numbers);
  if (ring.storage === 'complex') {
    const [x, y] = [toComplexArray(a as Complex[]), toComplexArray(b as Complex[])];
    const [reRe, imIm] = [realTerms(x.re, y.re), realTerms(x.im, y.im)];
    const [reIm, imRe] = [realTerms(x.re, y.im), realTerms(x.im, y.re)];
    return Array.from(reRe, (_, k) => ({ re: reRe[k] - imIm[k], im: reIm[k] + imRe[k] }));
  }
  const isFinite = finiteTest(ring);
  const everyIndex = Array.from(b, (_, j) => j);
  const spoilers = everyIndex.filter((j) => !isFinite(b[j]));
  const terms = zeros(ring, a.length + b.length - 1);
  for (let i = 0; i < a.length; i++) {
    for (const j of isFinite(a[i]) ? spoilers : everyIndex) terms[i + j] = ring.add(terms[i + j], ring.mul(a[i], b[j]));
  }
  return terms;
}

/**
 * In O(n log n), however many there are. Count an output's non-finite factors, and let each infinite one vote with
 * the sign of its term. A unanimous vote gives that infinity. NaN, ∞ · 0 and ∞ − ∞ all leave it short.
 */
function realTerms(a: Numbers, b: Numbers): Float64Array {
  const counts = new Float64Array(a.length + b.length);
  const votes = new Float64Array(a.length + b.length - 1);
  for (const [x, other] of [
    [a, b],
    [b, a],
  ]) {
    const infinities = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) {
      if (Number.isFinite(x[i])) continue;
      counts[i]++;
      counts[i + other.length]--;
      infinities[i] = Math.sign(x[i]) || 0;
    }
    if (infinities.every((sign) => sign === 0)) continue;
    // Sums of up to 2^26 signs: the error of the FFT is below 2^26 · 2^−45, so rounding recovers them.
    const signs = new Float64Array(other).map((y) => Math.sign(y) || 0);
    convolveReal(infinities, signs, 'f64').forEach((vote, k) => (votes[k] += Math.round(vote)));
  }
  let count = 0;
  return votes.map((vote, k) => ((count += counts[k]) === 0 ? 0 : Math.abs(vote) === count ? vote * Infinity : NaN));
}
