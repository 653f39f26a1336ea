// The plain product with each built-in kind of arithmetic written out, since a shared call of `ring.mul` is slow.
import type { Complex, Sequence } from '@divconq/core';
import { type KernelInstance, lazyKernel, zeros } from '@divconq/core/internal';
import { binary } from '../../generated/filter.js';
import { copyOut, wordEngine, wordMachine } from '../../ntt/kernels/machine.js';
import { type Elements, tabulate, wordModulus } from '../../sequences.js';
import { SIMD_FILTER_FROM } from '../../thresholds.js';
import { schoolbook } from '../algorithms/schoolbook.js';
import { allNumbersFinite } from '../non-finite.js';
import { type ConvolutionAlgorithm, type ConvolutionProblem, productLength } from '../problem.js';
import { tuned } from './tuned.js';

interface FilterKernel {
  filter(target: number, count: number, signal: number, taps: number, tapCount: number): void;
}

type Floats = Float64Array | Float32Array;

/** The outputs computed at a time, so that a long signal takes no more kernel memory than a short one. */
const CHUNK = 2048;

const loadFilter = lazyKernel<FilterKernel>(binary);

const scalarReals = tuned(
  'schoolbook',
  () => 'typescript',
  (problem) => {
    const [a, b] = [problem.a, problem.b] as ArrayLike<number>[];
    const product = zeros(problem.ring, productLength(problem));
    for (let k = 0; k < product.length; k++) {
      let c = 0;
      for (let i = Math.max(0, k - b.length + 1), last = Math.min(k, a.length - 1); i <= last; i++)
        c += a[i] * b[k - i];
      product[k] = c;
    }
    return product;
  },
);

const simdReals = tuned(
  'schoolbook',
  () => 'webassembly',
  (problem) => {
    const [signal, taps] = longerFirst(problem);
    const product = zeros(problem.ring, productLength(problem)) as Floats;
    filter(loadFilter()!, ArrayBuffer.isView(signal) ? (signal as Floats) : Float64Array.from(signal), taps, product);
    return product;
  },
);

const longerFirst = ({ a, b }: ConvolutionProblem): ArrayLike<number>[] =>
  (a.length >= b.length ? [a, b] : [b, a]) as ArrayLike<number>[];

/** Memory holds the taps, then a chunk of the signal after the samples that lead up to it, then its outputs. */
function filter(
  instance: KernelInstance<FilterKernel>,
  signal: Floats,
  taps: ArrayLike<number>,
  product: Floats,
): void {
  const tapsAt = instance.start / 8;
  const chunkAt = tapsAt + 2 * taps.length;
  const outputAt = chunkAt + CHUNK;
  instance.reserve(8 * (outputAt + CHUNK));
  const { f64 } = instance;
  f64.set(taps, tapsAt);
  f64.fill(0, chunkAt - taps.length, chunkAt);
  for (let from = 0; from < product.length; from += CHUNK) {
    const count = Math.min(CHUNK, product.length - from);
    const samples = signal.length <= count && from === 0 ? signal : signal.subarray(from, from + count);
    if (from > 0) f64.copyWithin(chunkAt - taps.length, outputAt - taps.length, outputAt);
    f64.set(samples, chunkAt);
    f64.fill(0, chunkAt + samples.length, chunkAt + count);
    instance.exports.filter(outputAt, count, chunkAt, tapsAt, taps.length);
    product.set(f64.subarray(outputAt, outputAt + count), from);
  }
}

const words = tuned('schoolbook', wordEngine, (problem) => {
  const [a, b] = [problem.a, problem.b] as Uint32Array[];
  const { kernel, memory, start } = wordMachine(2 * (a.length + b.length));
  const target = start + a.length + b.length;
  memory.set(a, start);
  memory.set(b, start + a.length);
  kernel.schoolbook(target, start, a.length, start + a.length, b.length, wordModulus(problem.ring));
  return copyOut(memory, target, productLength(problem));
});

const bigints = tuned(
  'schoolbook',
  () => 'typescript',
  (problem) => {
    const { ring } = problem;
    const [a, b] = [problem.a, problem.b] as bigint[][];
    return tabulate(ring, productLength(problem), (k) => {
      let c = 0n;
      for (let i = Math.max(0, k - b.length + 1), last = Math.min(k, a.length - 1); i <= last; i++)
        c += a[i] * b[k - i];
      return ring.from(c);
    });
  },
);

const complexes = tuned(
  'schoolbook',
  () => 'typescript',
  (problem) => {
    const [a, b] = [problem.a, problem.b] as Complex[][];
    return tabulate(problem.ring, productLength(problem), (k) => {
      let re = 0;
      let im = 0;
      for (let i = Math.max(0, k - b.length + 1), last = Math.min(k, a.length - 1); i <= last; i++) {
        const x = a[i];
        const y = b[k - i];
        re += x.re * y.re - x.im * y.im;
        im += x.re * y.im + x.im * y.re;
      }
      return { re, im };
    });
  },
);

const minPlus = tuned(
  'schoolbook',
  () => 'typescript',
  (problem): Elements => {
    const [a, b] = [problem.a, problem.b] as Float64Array[];
    const product = zeros(problem.ring, productLength(problem)) as Sequence<number>;
    for (let i = 0; i < a.length; i++) {
      for (let j = 0; j < b.length; j++) if (a[i] + b[j] < product[i + j]) product[i + j] = a[i] + b[j];
    }
    return product;
  },
);

/** The schoolbook product in its fastest form for this problem. */
export function schoolbookFor(problem: ConvolutionProblem): ConvolutionAlgorithm {
  const terms = problem.a.length * problem.b.length;
  switch (terms > 0 && problem.ring.storage) {
    case 'float64':
    case 'float32':
      // The SIMD loop pads the signal with zeros, which an infinite tap would turn into NaN.
      return terms >= SIMD_FILTER_FROM && allNumbersFinite(longerFirst(problem)[1]) && loadFilter()
        ? simdReals
        : scalarReals;
    case 'word-residue':
      return words;
    case 'integer':
    case 'big-residue':
      return bigints;
    case 'complex':
      return complexes;
    case 'min-plus':
      return minPlus;
    default:
      return schoolbook;
  }
}
