import type { Complex } from '@divconq/core';
import { inverseOf } from '../../indices.js';
import { isSafeSquare } from '../scalars.js';
import { safeScale, unitScale } from '../../powers-of-two.js';
import type { View } from './view.js';

/** Whether loops should run along the rows of this view rather than down its columns. */
const liesInRows = (a: View): boolean => a.cols > 1 && (a.rows === 1 || a.down !== 1);

/** target ← keep·target + factor·source in one plane, `to` and `from` past the real ones. */
function blendPlane(target: View, to: number, keep: boolean, factor: number, source: View, from: number): void {
  const { data } = target.space;
  const { rows, cols, down } = target;
  const step = source.down;
  for (let j = 0; j < cols; j++) {
    let t = target.index(0, j) + to;
    let s = source.index(0, j) + from;
    if (keep) for (let i = 0; i < rows; i++, t += down, s += step) data[t] += factor * data[s];
    else if (factor === 1 && rows > 32 && down === 1 && step === 1) data.copyWithin(t, s, s + rows);
    else for (let i = 0; i < rows; i++, t += down, s += step) data[t] = factor * data[s];
  }
}

function blend(target: View, keep: boolean, factor: number, source: View): View {
  const flip = liesInRows(target);
  const to = flip ? target.transposed : target;
  const from = flip ? source.transposed : source;
  blendPlane(to, 0, keep, factor, from, 0);
  if (to.isComplex) blendPlane(to, to.plane, keep, factor * to.sign * from.sign, from, from.isComplex ? from.plane : 0);
  return target;
}

/** target ← factor·source. A real target takes the real parts. */
export const assign = (target: View, source: View, factor = 1): View => blend(target, false, factor, source);

/** target ← target + factor·source. */
export const accumulate = (target: View, source: View, factor = 1): View => blend(target, true, factor, source);

export const duplicate = (a: View): View => assign(a.blank(), a);

export const scale = (a: View, factor: number): View => (factor === 1 ? a : assign(a, a, factor));

/** Multiplies by a number, which must be real if the matrix is. */
export function scaleByComplex(a: View, { re, im }: Complex): void {
  if (im === 0) return void scale(a, re);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) a.set(i, j, a.re(i, j) * re - a.im(i, j) * im, a.re(i, j) * im + a.im(i, j) * re);
  }
}

export function clear(a: View): void {
  const { data } = a.space;
  const { rows, cols, down, across } = liesInRows(a) ? a.transposed : a;
  for (let j = 0; j < cols; j++) {
    for (let i = 0, at = a.start + j * across; i < rows; i++, at += down) {
      data[at] = 0;
      if (a.sign !== 0) data[at + a.plane] = 0;
    }
  }
}

/** Puts ones on the diagonal. */
export function setIdentity(a: View): View {
  for (let i = 0; i < Math.min(a.rows, a.cols); i++) a.set(i, i, 1);
  return a;
}

/** A new matrix of the listed columns. */
export function takeColumns(a: View, order: readonly number[]): View {
  const taken = a.blank(a.rows, order.length);
  order.forEach((from, j) => assign(taken.column(j), a.column(from)));
  return taken;
}

/** A new matrix of the listed rows. */
export function takeRows(a: View, order: readonly number[]): View {
  const taken = a.blank(order.length, a.cols);
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < order.length; i++) taken.set(i, j, a.re(order[i], j), a.im(order[i], j));
  }
  return taken;
}

/** A new matrix in which row `order[i]` is row i of `a`. */
export const restoreRows = (a: View, order: readonly number[]): View => takeRows(a, inverseOf(order));

/** The largest absolute value of a real or imaginary part; NaN if there is one. */
export function largest(a: View): number {
  const { data } = a.space;
  const { rows, cols, down, across } = liesInRows(a) ? a.transposed : a;
  let most = 0;
  for (let part = 0; part <= Math.abs(a.sign); part++) {
    for (let j = 0; j < cols; j++) {
      for (let i = 0, at = a.start + part * a.plane + j * across; i < rows; i++, at += down) {
        const size = Math.abs(data[at]);
        if (size <= most) continue;
        if (Number.isNaN(size)) return NaN;
        most = size;
      }
    }
  }
  return most;
}

/** Σ |aᵢⱼ|², with no care for overflow. */
export function sumOfSquares(a: View): number {
  const { kernels } = a.space;
  if (a.rows === 1 && a.cols > 1) return sumOfSquares(a.transposed);
  if (a.down !== 1) return a.space.scoped(() => sumOfSquares(duplicate(a)));
  let sum = 0;
  for (let j = 0; j < a.cols; j++) {
    sum += kernels.sumOfSquares(a.index(0, j), a.rows);
    if (a.isComplex) sum += kernels.sumOfSquares(a.index(0, j) + a.plane, a.rows);
  }
  return sum;
}

/** The Frobenius norm, at any scale. */
export function norm(a: View): number {
  const square = sumOfSquares(a);
  if (isSafeSquare(square)) return Math.sqrt(square);
  const factor = unitScale(largest(a));
  return a.space.scoped(() => Math.sqrt(sumOfSquares(assign(a.blank(), a, factor)))) / factor;
}

/** Scales a matrix away from overflow and underflow, exactly, and returns the factor. */
export function makeSafe(a: View): number {
  const factor = safeScale(largest(a));
  scale(a, factor);
  return factor;
}

/** Scales each column exactly, by default so that its largest entry is about 1, and returns the factors. */
export function scaleColumns(a: View, factorFor: (largest: number) => number = unitScale): number[] {
  const factors: number[] = [];
  for (let j = 0; j < a.cols; j++) {
    const column = a.column(j);
    factors.push(factorFor(largest(column)));
    scale(column, factors[j]);
  }
  return factors;
}
