import { irfft, rfft } from '@divconq/fft';
import { HEADROOM } from './bytes.js';
import { type FftPlan, planDigits, roundsExactly } from './fft-plan.js';
import { limbMachine } from './kernel.js';
import { roundUp, type TransformProduct } from './transform-product.js';

/** Random digits have a third of the largest mean square, which allows nearly one more bit in each. */
const USUAL_SHARE = 0.36;

/** Two operands of this many bytes in all fit the longest transform, whatever their digits. */
export const FFT_MOST_BYTES = 2 ** 26;

/**
 * Multiplies by the floating-point FFT: the digits of a product, before carrying, are the convolution of the digits of
 * its factors. Digits are balanced around zero, which makes their norm, and so the rounding error, smaller. The error
 * bound is checked on the actual norms, and operands that fail it are cut again into digits that cannot.
 *
 * With `wrapBits`, the transform may be too short for the product, whose top then wraps round past that many bits.
 */
export function fftProduct(a: Uint8Array, b: Uint8Array, wrapBits?: number): TransformProduct {
  const plan = (share: number): FftPlan => planDigits(8 * a.length, 8 * b.length, share, wrapBits);
  return tryPlan(a, b, plan(USUAL_SHARE)) ?? tryPlan(a, b, plan(1))!;
}

/** Memory is `[ headroom | bytes | x | y ]`. Each of x and y holds digits, and then the two parts of their spectrum. */
function tryPlan(a: Uint8Array, b: Uint8Array, plan: FftPlan): TransformProduct | undefined {
  const { width, aDigits, bDigits, length } = plan;
  const bins = length / 2 + 1;
  const gap = roundUp(8 * bins, 64);
  const front = roundUp(HEADROOM + a.length + b.length + 48, 64);
  const { exports: kernel, start, u8, u32, f64 } = limbMachine(front + (a === b ? 2 : 4) * gap);
  const [bytes, x] = [start + HEADROOM, start + front];
  const y = a === b ? x : x + 2 * gap;

  const doubles = (at: number, count: number): Float64Array => f64.subarray(at / 8, at / 8 + count);
  const spectrum = (at: number): { re: Float64Array; im: Float64Array } => ({
    re: doubles(at, bins),
    im: doubles(at + gap, bins),
  });
  const split = (operand: Uint8Array, count: number, at: number): number => {
    u8[bytes - 1] = 0;
    u8.set(operand, bytes);
    u8.fill(0, bytes + operand.length, bytes + operand.length + 48);
    u8.fill(0, at + 8 * count, at + 8 * length);
    return kernel.splitDigits(bytes, count, width, at);
  };

  const aSquares = split(a, aDigits, x);
  if (!roundsExactly(length, aSquares, a === b ? aSquares : split(b, bDigits, y))) return undefined;
  const product = spectrum(x);
  rfft(doubles(x, length), { out: product });
  if (a !== b) rfft(doubles(y, length), { out: spectrum(y) });
  kernel.multiplySpectra(x, y, gap);
  irfft(product, length, { out: doubles(x, length) });
  const wrapped = length < aDigits + bDigits - 1;
  kernel.joinDigits(x, wrapped ? length : roundUp(aDigits + bDigits - 1, 2), width, bytes);
  const count = wrapped ? (width * length) / 32 : (a.length + b.length) / 4;
  return { memory: u8, limbs: u32.subarray(bytes / 4, bytes / 4 + count), wrapped, width, length };
}
