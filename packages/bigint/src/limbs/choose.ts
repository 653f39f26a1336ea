import { ENGINE_PRODUCT_BITS, ENGINE_PRODUCT_BITS_BY_TEXT, FFT_BITS, FFT_IMBALANCE } from '../thresholds.js';
import { byteCodec, hexBytes } from './bytes.js';
import { FFT_MOST_BYTES, fftProduct } from './fft.js';
import { limbEngine } from './kernel.js';
import { nttProduct } from './ntt.js';
import type { TransformProduct } from './transform-product.js';

/**
 * The size of the shorter operand up to which the engine's `*` beats both transforms. Without WebAssembly it always
 * does: V8 has a Schönhage–Strassen of its own, and the engines that have none stop at short bigints.
 */
export function engineProductBits(): number {
  if (limbEngine() === 'typescript') return Infinity;
  return byteCodec() === hexBytes ? ENGINE_PRODUCT_BITS_BY_TEXT : ENGINE_PRODUCT_BITS;
}

/** Whether the FFT beats the NTT on operands of these sizes. Modular products are slow in plain JavaScript. */
export function prefersFft(aBits: number, bBits: number): boolean {
  if (limbEngine() === 'typescript') return aBits + bBits <= 8 * FFT_MOST_BYTES;
  return aBits + bBits <= FFT_BITS && Math.max(aBits, bBits) <= FFT_IMBALANCE * Math.min(aBits, bBits);
}

/** The product by the faster transform. It may wrap round past `wrapBits` bits, if they are given. */
export function fastestProduct(a: Uint8Array, b: Uint8Array, wrapBits?: number): TransformProduct {
  return prefersFft(8 * a.length, 8 * b.length) ? fftProduct(a, b, wrapBits) : nttProduct(a, b);
}
