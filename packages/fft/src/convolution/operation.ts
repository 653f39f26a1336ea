import { hasModulus, isRing, type Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/internal';
import { adoptSequence, isReal, noted, tabulate } from '../sequences.js';
import { KARATSUBA_UP_TO, LOPSIDED, SCHOOLBOOK_OF_HUGE_UP_TO, SCHOOLBOOK_UP_TO } from '../thresholds.js';
import { fft } from './algorithms/fft.js';
import { karatsuba } from './algorithms/karatsuba.js';
import { realFft } from './algorithms/real-fft.js';
import { plainProduct, schoolbook } from './algorithms/schoolbook.js';
import { complexKernel, realKernel } from './kernels/floats.js';
import { integerKernel } from './kernels/integers.js';
import { rationalKernel, sharesDenominators } from './kernels/rationals.js';
import { schoolbookFor } from './kernels/schoolbook.js';
import { ownPrime, wordKernel } from './kernels/words.js';
import { confiningNonFinite } from './non-finite.js';
import {
  type ConvolutionAlgorithm,
  type ConvolutionProblem,
  type ConvolutionResult,
  longerLength,
  productLength,
  shorterLength,
} from './problem.js';

const safeKaratsuba = confiningNonFinite(karatsuba);
const genericFfts = [confiningNonFinite(fft), confiningNonFinite(realFft)];

/** An FFT that does all its arithmetic through the ring. */
const genericFft = (problem: ConvolutionProblem): ConvolutionAlgorithm | undefined =>
  genericFfts.find((algorithm) => algorithm.supports!(problem));

/** The FFT on the raw elements, where the ring declares how they are stored. */
export function fftKernel({ storage }: ConvolutionProblem['ring']): ConvolutionAlgorithm | undefined {
  if (storage === 'float64' || storage === 'float32') return realKernel;
  if (storage === 'integer' || storage === 'big-residue') return integerKernel;
  if (storage === 'word-residue') return wordKernel;
  return storage === 'complex' ? complexKernel : undefined;
}

/** 'fft' by name works in the ring itself if that has the roots, and otherwise in a ring that it lifts to. */
function namedFftFor(problem: ConvolutionProblem): ConvolutionAlgorithm | undefined {
  const { ring } = problem;
  if (isReal(ring)) return realKernel;
  return genericFft(problem) ?? fftKernel(ring) ?? (isRing(ring) && hasModulus(ring) ? integerKernel : undefined);
}

const namedFft: ConvolutionAlgorithm = {
  ...fft,
  supports: (problem) => namedFftFor(problem) !== undefined,
  run(problem, context) {
    const algorithm = namedFftFor(problem)!;
    const { trace } = context;
    if (!algorithm.kernel || !trace) return algorithm.run(problem, context);
    const call = { label: algorithm.name, size: shorterLength(problem), operation: convolution.name, role: 'lifted' };
    const product = trace.record({ ...call, kind: 'kernel' }, (node) =>
      algorithm.run(problem, { ...context, annotate: node && ((detail) => void (node.detail = detail)) }),
    );
    context.annotate?.(noted({ a: problem.a, b: problem.b, product }));
    return product;
  },
};

function crossover(problem: ConvolutionProblem): number {
  const { ring } = problem;
  const short = shorterLength(problem);
  const share = longerLength(problem) >= LOPSIDED.ratio * short ? LOPSIDED.share : 1;
  if (isReal(ring)) return share * SCHOOLBOOK_UP_TO.real;
  switch (ring.storage) {
    case 'complex':
      return share * SCHOOLBOOK_UP_TO.complex;
    case 'word-residue': {
      // Finding the root may take a primality test, which a short product should not pay for.
      const least = share * SCHOOLBOOK_UP_TO.nttPrime;
      return short <= least || ownPrime(problem) ? least : share * SCHOOLBOOK_UP_TO.liftedWord;
    }
    case 'integer':
    case 'big-residue':
      return Math.min(share * SCHOOLBOOK_UP_TO.bigint, crossoverOfHuge(problem));
    case 'rational':
      return share * SCHOOLBOOK_UP_TO.rational;
    default:
      return SCHOOLBOOK_UP_TO.generic;
  }
}

/** The middle coefficients stand for the others, since a wrong guess only costs time. */
function crossoverOfHuge({ a, b }: ConvolutionProblem): number {
  if (a.length === 0 || b.length === 0) return Infinity;
  const [x, y] = [a[a.length >> 1], b[b.length >> 1]] as bigint[];
  const tier = SCHOOLBOOK_OF_HUGE_UP_TO.find(
    ({ bits }) => BigInt.asIntN(bits, x) !== x && BigInt.asIntN(bits, y) !== y,
  );
  return tier?.length ?? Infinity;
}

function choose(problem: ConvolutionProblem): ConvolutionAlgorithm {
  const { ring } = problem;
  if (!isRing(ring)) return schoolbookFor(problem);
  if (ring.storage === 'rational') return sharesDenominators(problem) ? rationalKernel : schoolbook;
  const transform = fftKernel(ring) ?? (shorterLength(problem) > KARATSUBA_UP_TO ? genericFft(problem) : undefined);
  return transform ?? safeKaratsuba;
}

/**
 * The operation behind `convolve`, for `defineAlgorithm`. Its problem is `{ ring, a, b }`, its size the shorter
 * length, and its result the full product.
 */
export const convolution: Operation<ConvolutionProblem, ConvolutionResult> = defineOperation<
  ConvolutionProblem,
  ConvolutionResult
>({
  name: 'convolution',
  size: shorterLength,
  extent: ({ a, b }) => a.length + b.length,
  algorithms: [schoolbook, safeKaratsuba, namedFft],
  base: schoolbookFor,
  crossover,
  choose,
  adopt: (result, problem, name) => adoptSequence(problem.ring, result, productLength(problem), name),
  contract: {
    overRings: true,
    sample({ ring, size, element, random }) {
      // Half of the problems are balanced. In the others, one operand is up to twice as long.
      const other = random() < 0.5 ? size : size + Math.floor(random() * (size + 1));
      const [a, b] = [tabulate(ring, size, element), tabulate(ring, other, element)];
      return random() < 0.5 ? { ring, a, b } : { ring, a: b, b: a };
    },
    verify(problem, product, same) {
      const expected = plainProduct(problem);
      return product.length === expected.length && Array.from(expected).every((c, k) => same(product[k], c));
    },
    inputs: ({ a, b }) => [a, b],
  },
});
