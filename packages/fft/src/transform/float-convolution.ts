// Convolution by the floating-point FFT.
//
// For proofs of exactness: the cyclic length N is 1, 3, 5 or 9 times a power of two, so the passes have radix 2, 4 and
// 8 (sums and differences in radix-2 levels, the 8 with one product by √½), with at most one of radix 5 or two of radix
// 3. Each pass ends in at most one twiddle product, of four multiplications and two additions, none fused; a six-step
// transform has its own in place of that of a last pass. A real transform is a complex one of length N/2 and one more
// radix-2 level with a twiddle. Twiddles are within 4 · 2^−53 of the true roots (see twiddles.ts). The factor 1/N is
// rounded once and applied once; all other scaling is by powers of two. An output is the sum of at most two blocks.
import type { ComplexArray, ComplexArrayLike } from '@divconq/core';
import { allocate } from '@divconq/core/internal';
import { FFT_BLOCK_RATIO, FFT_LEAST_BLOCK } from '../thresholds.js';
import type { Floats } from './kernels/kernel.js';
import { paddedLength } from './recipe.js';
import { complexTransform } from './steps/complex.js';
import { realTransform } from './steps/real.js';
import { otherBuffer } from './steps/transform.js';
import { type Precision, type Workspace, workspace } from './workspace.js';

/** Operands whose largest magnitude is within 2^±20 can neither overflow nor underflow, even in single precision. */
const SAFE_EXPONENT = 20;
/** The largest step by which a float of either precision is scaled. */
const EXPONENT_STEP = 100;

/** A sequence as its one real part, or its real and imaginary parts. */
type Parts = readonly ArrayLike<number>[];

/** The two transforms of a cyclic convolution, on buffers as for a `Transform`. */
interface Cycle {
  readonly gap: number;
  readonly bins: number;
  /** Whether `inverse` takes and leaves the real and imaginary parts swapped. */
  readonly swaps: boolean;
  forward(data: number, spare: number): number;
  inverse(data: number, spare: number): number;
}

/** What the floating-point transforms run on. */
export function floatEngine(): 'webassembly' | 'typescript' {
  return workspace('f64').machine.engine;
}

/** The full product of two finite sequences that are not empty. */
export function convolveReal(
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  precision: Precision,
): Float64Array | Float32Array {
  const Result = precision === 'f32' ? Float32Array : Float64Array;
  const product = allocate('convolve', () => new Result(a.length + b.length - 1));
  overlapAdd(workspace(precision), realCycle, [a], [b], [product]);
  return product;
}

/** The full product of two finite complex sequences that are not empty. */
export function convolveComplex(a: ComplexArrayLike, b: ComplexArrayLike): ComplexArray {
  const [re, im] = [0, 1].map(() => allocate('convolve', () => new Float64Array(a.re.length + b.re.length - 1)));
  overlapAdd(workspace('f64'), complexCycle, [a.re, a.im], [b.re, b.im], [re, im]);
  return { re, im };
}

function realCycle(space: Workspace, length: number): Cycle {
  const transform = space.cached(realTransform, length);
  return {
    gap: transform.gap,
    bins: length / 2 + 1,
    swaps: false,
    forward: (data, spare) => transform.forward(data, spare, 1),
    inverse: (data, spare) => transform.inverse(data, spare, 1 / length),
  };
}

function complexCycle(space: Workspace, length: number): Cycle {
  const { gap, run } = space.cached(complexTransform, length);
  const inverse = (data: number, spare: number): number => {
    space.kernel.scale(data, data, gap + length, 1 / length);
    return run(data, spare);
  };
  return { gap, bins: length, swaps: true, forward: run, inverse };
}

/** The cyclic length: one block for similar lengths, and a few times the shorter operand for very unequal ones. */
function cyclicLength(long: number, short: number): number {
  const whole = paddedLength(long + short - 1);
  const block = paddedLength(Math.max(FFT_BLOCK_RATIO * short, FFT_LEAST_BLOCK));
  return whole <= 2 * block ? whole : block;
}

function overlapAdd(space: Workspace, build: typeof realCycle, a: Parts, b: Parts, product: readonly Floats[]): void {
  const [long, short] = a[0].length < b[0].length ? [b, a] : [a, b];
  const [total, overlap] = [long[0].length, short[0].length - 1];
  const length = cyclicLength(total, overlap + 1);
  const { gap, bins, swaps, forward, inverse } = space.cached(build, length);
  const squaring = a.every((part, i) => part === b[i]);
  const first = space.scratch((squaring ? 4 : 6) * gap);
  const second = first + 2 * gap;
  const { heap, kernel } = space;

  /** Copies a block in, padded with zeros and divided by 2^exponent, and returns that exponent. */
  const load = (parts: Parts, from: number, count: number, at: number): number => {
    let peak = 0;
    parts.forEach((part, i) => {
      heap.set(count === part.length ? part : (part as Floats).subarray(from, from + count), at + i * gap);
      heap.fill(0, at + i * gap + count, at + i * gap + length);
      peak = Math.max(peak, kernel.peak(at + i * gap, count));
    });
    const exponent = peak > 0 && peak < Infinity ? Math.round(Math.log2(peak)) : 0;
    if (Math.abs(exponent) <= SAFE_EXPONENT) return 0;
    parts.forEach((_, i) => scaleByPowerOfTwo(space, at + i * gap, count, -exponent));
    return exponent;
  };

  const shortExponent = load(short, 0, overlap + 1, first);
  const filter = forward(first, second);
  const free = otherBuffer(filter, first, second);
  const [data, spare] = [squaring ? filter : first + 4 * gap, free];
  const step = length - overlap;
  const blocks = total <= step ? long : long.map((part) => (ArrayBuffer.isView(part) ? part : Float64Array.from(part)));
  for (let from = 0; from < total; from += step) {
    const count = Math.min(step, total - from);
    const exponent = shortExponent + (squaring ? shortExponent : load(blocks, from, count, data));
    const spectrum = squaring ? filter : forward(data, spare);
    kernel.multiply(spectrum, gap, filter, gap, bins, swaps);
    const result = inverse(spectrum, otherBuffer(spectrum, data, spare));
    product.forEach((part, i) => {
      const at = result + (swaps ? 1 - i : i) * gap;
      scaleByPowerOfTwo(space, at, count + overlap, exponent);
      if (from > 0) for (let k = 0; k < overlap; k++) heap[at + k] += part[from + k];
      part.set(heap.subarray(at, at + count + overlap), from);
    });
  }
}

/** In steps, since 2^exponent itself may be out of range. */
function scaleByPowerOfTwo({ kernel }: Workspace, at: number, count: number, exponent: number): void {
  while (exponent !== 0) {
    const step = Math.max(-EXPONENT_STEP, Math.min(exponent, EXPONENT_STEP));
    const power = Number(1n << BigInt(Math.abs(step)));
    kernel.scale(at, at, count, step > 0 ? power : 1 / power);
    exponent -= step;
  }
}
