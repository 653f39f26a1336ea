import type { Complex } from '@divconq/core';
import { unitScale } from '../powers-of-two.js';

export const EPSILON = 2 ** -52;
/** Beside a matrix that `safeScale` has scaled, anything this small is negligible, yet still a normal number. */
export const TINY = 2 ** -960;

/** Whether a sum of squares has neither overflowed nor lost digits to underflow. */
export const isSafeSquare = (square: number): boolean => square > 2 ** -900 && square < Infinity;

export function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

export function scaledBy(values: Float64Array, factor: number): Float64Array {
  const scaled = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) scaled[i] = values[i] * factor;
  return scaled;
}

/** √(a² + b²). `Math.hypot` is slow, so it is kept for the ends of the range. */
export function hypot(a: number, b: number): number {
  const square = a * a + b * b;
  if (isSafeSquare(square)) return Math.sqrt(square);
  return b === 0 ? Math.abs(a) : Math.hypot(a, b);
}

/** The plane rotation that takes (f, g) to (r, 0), with r ≥ 0. */
export function givens(f: number, g: number): { c: number; s: number; r: number } {
  const scale = isSafeSquare(f * f + g * g) ? 1 : unitScale(Math.max(Math.abs(f), Math.abs(g)));
  const x = f * scale;
  const y = g * scale;
  const r = Math.sqrt(x * x + y * y);
  return { c: r === 0 ? 1 : x / r, s: r === 0 ? 0 : y / r, r: r / scale };
}

/** z / |z|, and 1 for zero. */
export function phaseOf({ re, im }: Complex): Complex {
  const { c, s } = givens(re, im);
  return { re: c, im: s };
}
