// A fast product mixes all its inputs, so one NaN or infinity would spoil every output. Here the finite elements go
// through the fast product, and the terms of the others are added to just the outputs that the definition gives them.
import { type AnyRing, type AnySemiring, type Complex, hasMagnitude, type Sequence } from '@divconq/core';
import { toComplexArray, zeros } from '@divconq/core/internal';
import { addInto, type Elements, isReal, tabulate } from '../sequences.js';
import { convolveReal } from '../transform/float-convolution.js';
import type { ConvolutionAlgorithm, ConvolutionProblem } from './problem.js';

type Numbers = ArrayLike<number>;

/** For operands with gaps: 1 at each element and 0 in each gap. A gap is in no term, so it meets no NaN. */
export type Presence = readonly [a: Float64Array, b: Float64Array];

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
      if (allFinite(problem.ring, problem.a) && allFinite(problem.ring, problem.b)) {
        return algorithm.run(problem, context);
      }
      return confinedProduct(problem, (finite) => algorithm.run(finite, context));
    },
  };
}

/** The product of operands that are not all finite. Only real and complex ones may have gaps. */
export function confinedProduct(
  { ring, a, b }: ConvolutionProblem,
  multiply: (finite: ConvolutionProblem) => Elements,
  presence?: Presence,
): Elements {
  const isFinite = finiteTest(ring);
  const finitePart = (x: Elements): Elements => tabulate(ring, x.length, (i) => (isFinite(x[i]) ? x[i] : ring.zero));
  const product = multiply({ ring, a: finitePart(a), b: finitePart(b) }) as Sequence<unknown>;
  addInto(ring, product, nonFiniteTerms(ring, a, b, presence));
  return product;
}

/** For each output, the sum of its terms that have a factor that is not finite. */
function nonFiniteTerms(ring: AnySemiring, a: Elements, b: Elements, presence?: Presence): Elements {
  if (isReal(ring)) return realTerms(a as Numbers, b as Numbers, presence);
  if (ring.storage === 'complex') {
    const [x, y] = [toComplexArray(a as Complex[]), toComplexArray(b as Complex[])];
    const [reRe, imIm] = [realTerms(x.re, y.re, presence), realTerms(x.im, y.im, presence)];
    const [reIm, imRe] = [realTerms(x.re, y.im, presence), realTerms(x.im, y.re, presence)];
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
function realTerms(a: Numbers, b: Numbers, presence?: Presence): Float64Array {
  const counts = new Float64Array(a.length + b.length - 1);
  const votes = new Float64Array(counts.length);
  for (const [x, other, present] of [[a, b, presence?.[1]] as const, [b, a, presence?.[0]] as const]) {
    if (allNumbersFinite(x)) continue;
    const spoilers = new Float64Array(x).map((value) => (Number.isFinite(value) ? 0 : 1));
    if (present) addWholeProduct(counts, spoilers, present);
    else addWindowSums(counts, spoilers, other.length);
    const infinities = signsOf(x).map((sign, i) => sign * spoilers[i]);
    if (infinities.some((sign) => sign !== 0)) addWholeProduct(votes, infinities, signsOf(other));
  }
  return votes.map((vote, k) => (counts[k] === 0 ? 0 : Math.abs(vote) === counts[k] ? vote * Infinity : NaN));
}

const signsOf = (values: Numbers): Float64Array => new Float64Array(values).map((value) => Math.sign(value) || 0);

/** For sequences of 0 and ±1. With up to 2^26 of them the error of the FFT is below 2^26 · 2^−45, so rounding is exact. */
function addWholeProduct(totals: Float64Array, a: Float64Array, b: Float64Array): void {
  const product = convolveReal(a, b, 'f64');
  for (let k = 0; k < totals.length; k++) totals[k] += Math.round(product[k]);
}

/** The same for a product with `width` ones, in linear time. */
function addWindowSums(totals: Float64Array, values: Float64Array, width: number): void {
  for (let k = 0, sum = 0; k < totals.length; k++) {
    if (k < values.length) sum += values[k];
    if (k >= width) sum -= values[k - width];
    totals[k] += sum;
  }
}
