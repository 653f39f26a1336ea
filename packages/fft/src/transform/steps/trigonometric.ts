// The cosine and sine transforms, unnormalised as in FFTW, each as one Fourier transform between two linear sweeps.
// They are `Transform`s whose data is real and lies at the start of a buffer.
import { powerTable } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { complexTransform } from './complex.js';
import { realTransform } from './real.js';
import { otherBuffer, type Transform } from './transform.js';

/** DCT-I: the spectrum of the samples mirrored about both ends. */
export function cosine1(space: Workspace, n: number): Transform {
  const real = space.cached(realTransform, 2 * (n - 1));
  const run = (data: number, spare: number): number => {
    const { heap } = space;
    for (let j = 1; j < n - 1; j++) heap[data + real.length - j] = heap[data + j];
    return real.forward(data, spare, 1);
  };
  return { length: n, gap: real.gap, run };
}

/** DST-I: the spectrum of the samples mirrored, with a change of sign, about a zero beyond each end. */
export function sine1(space: Workspace, n: number): Transform {
  const real = space.cached(realTransform, 2 * (n + 1));
  const run = (data: number, spare: number): number => {
    const { heap } = space;
    heap[spare] = heap[spare + n + 1] = 0;
    for (let j = 1; j <= n; j++) {
      heap[spare + j] = -heap[data + j - 1];
      heap[spare + real.length - j] = heap[data + j - 1];
    }
    const spectrum = real.forward(spare, data, 1);
    space.kernel.scale(spectrum + real.gap + 1, spectrum, n, 1);
    return spectrum;
  };
  return { length: n, gap: real.gap, run };
}

/** DCT-II, after Makhoul: even samples forward, odd ones backward, and each bin turned by a quarter of a sample. */
export function cosine2(space: Workspace, n: number): Transform {
  const { gap, forward } = space.cached(realTransform, n);
  const bins = (n >> 1) + 1;
  const wRe = powerTable(space, 4 * n, bins);
  const wIm = wRe + space.padded(bins);
  const run = (data: number, spare: number): number => {
    const { heap } = space;
    for (let j = 0; j < n; j += 2) heap[spare + (j >> 1)] = heap[data + j];
    for (let j = 1; j < n; j += 2) heap[spare + n - 1 - (j >> 1)] = heap[data + j];
    const spectrum = forward(spare, data, 2);
    const result = otherBuffer(spectrum, data, spare);
    for (let k = 0; k < bins; k++) {
      const re = heap[spectrum + k];
      const im = heap[spectrum + gap + k];
      heap[result + n - k] = -re * heap[wIm + k] - im * heap[wRe + k];
      heap[result + k] = re * heap[wRe + k] - im * heap[wIm + k];
    }
    return result;
  };
  return { length: n, gap, run };
}

/** DCT-III: the steps of the DCT-II undone, from last to first. */
export function cosine3(space: Workspace, n: number): Transform {
  const { gap, inverse } = space.cached(realTransform, n);
  const bins = (n >> 1) + 1;
  const wRe = powerTable(space, 4 * n, bins);
  const wIm = wRe + space.padded(bins);
  const run = (data: number, spare: number): number => {
    const { heap } = space;
    heap[data + n] = 0;
    for (let k = 0; k < bins; k++) {
      const re = heap[data + k];
      const im = -heap[data + n - k];
      heap[spare + k] = re * heap[wRe + k] + im * heap[wIm + k];
      heap[spare + gap + k] = im * heap[wRe + k] - re * heap[wIm + k];
    }
    const folded = inverse(spare, data, 1);
    const result = otherBuffer(folded, data, spare);
    for (let j = 0; j < n; j += 2) heap[result + j] = heap[folded + (j >> 1)];
    for (let j = 1; j < n; j += 2) heap[result + j] = heap[folded + n - 1 - (j >> 1)];
    return result;
  };
  return { length: n, gap, run };
}

/** DCT-IV: samples paired from both ends as complex numbers, turned, transformed at half the length, and turned. */
export function cosine4(space: Workspace, n: number): Transform {
  if (n % 2 === 1) return oddCosine4(space, n);
  const half = n / 2;
  const { gap, run: transform } = space.cached(complexTransform, half);
  const turns = powerTable(space, 16 * n, half, 1, 8);
  const turnsGap = space.padded(half);
  const run = (data: number, spare: number): number => {
    const { heap, kernel } = space;
    for (let j = 0; j < half; j++) {
      heap[spare + j] = heap[data + 2 * j];
      heap[spare + gap + j] = heap[data + n - 1 - 2 * j];
    }
    kernel.multiply(spare, gap, turns, turnsGap, half, false);
    const spectrum = transform(spare, data);
    kernel.multiply(spectrum, gap, turns, turnsGap, half, false);
    const result = otherBuffer(spectrum, data, spare);
    for (let k = 0; k < half; k++) {
      heap[result + 2 * k] = 2 * heap[spectrum + k];
      heap[result + n - 1 - 2 * k] = -2 * heap[spectrum + gap + k];
    }
    return result;
  };
  return { length: n, gap, run };
}

/** An odd length does not pair up, but its DCT-IV is every other output of a DCT-II padded to twice the length. */
function oddCosine4(space: Workspace, n: number): Transform {
  const doubled = space.cached(cosine2, 2 * n);
  const run = (data: number, spare: number): number => {
    const { heap } = space;
    heap.fill(0, data + n, data + 2 * n);
    const result = doubled.run(data, spare);
    for (let k = 0; k < n; k++) heap[result + k] = heap[result + 2 * k + 1];
    return result;
  };
  return { length: n, gap: doubled.gap, run };
}

export type TrigonometricType = 1 | 2 | 3 | 4;

/** The cosine or sine transform of a type. `orthogonal` weighs its end points so that its matrix is, up to a factor. */
export function trigonometric(
  space: Workspace,
  n: number,
  sine: boolean,
  type: TrigonometricType,
  orthogonal: boolean,
): Transform {
  if (sine && type === 1) return space.cached(sine1, n);
  const cosine = space.cached([cosine1, cosine2, cosine3, cosine4][type - 1], n);
  if (!sine && !orthogonal) return cosine;

  // Sine types 2 to 4 are the cosine ones with one side reversed and the signs of the other alternated.
  const reverse = (at: number): void => void space.heap.subarray(at, at + n).reverse();
  const alternate = (at: number): void => {
    const { heap } = space;
    for (let j = at + 1; j < at + n; j += 2) heap[j] = -heap[j];
  };
  const weighEnds = (at: number, weight: number): void => {
    space.heap[at] *= weight;
    if (type === 1) space.heap[at + n - 1] *= weight;
  };
  const run = (data: number, spare: number): number => {
    if (sine) (type === 2 ? alternate : reverse)(data);
    if (orthogonal && (type === 1 || type === 3)) weighEnds(data, Math.SQRT2);
    const result = cosine.run(data, spare);
    if (orthogonal && (type === 1 || type === 2)) weighEnds(result, Math.SQRT1_2);
    if (sine) (type === 2 ? reverse : alternate)(result);
    return result;
  };
  return { length: n, gap: cosine.gap, run };
}
