import { FFT_BITS, FFT_IMBALANCE } from '../thresholds.js';
import { fftProduct } from './fft.js';
import { nttProduct } from './ntt.js';
import type { TransformProduct } from './transform-product.js';

/** Whether the FFT beats the NTT on operands of these sizes. */
export function prefersFft(aBits: number, bBits: number): boolean {
  return aBits + bBits <= FFT_BITS && Math.max(aBits, bBits) <= FFT_IMBALANCE * Math.min(aBits, bBits);
}

/** The product by the faster transform. It may wrap round past `wrapBits` bits, if they are given. */
export function fastestProduct(a: Uint8Array, b: Uint8Array, wrapBits?: number): TransformProduct {
  return prefersFft(8 * a.length, 8 * b.length) ? fftProduct(a, b, wrapBits) : nttProduct(a, b);
}
