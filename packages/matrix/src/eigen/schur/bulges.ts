import { type Complex, complex } from '@divconq/core';
import { isSafeSquare } from '../../decompositions/scalars.js';
import { unitScale } from '../../powers-of-two.js';
import type { View } from '../../decompositions/workspace/view.js';
import { writeRotation } from './rotations.js';

/** One kind of implicit QR sweep. Its transformations are three doubles each, at `entry` in the workspace. */
export interface Bulge {
  /** A transformation at row k reaches down to row k + reach. */
  readonly reach: number;
  /** Writes the first transformation of a sweep from row k, which is what carries the shift. */
  introduce(h: View, k: number, shift: Complex, entry: number): void;
  /** Writes the transformation that moves the bulge out of column k − 1, and applies it to that column. */
  chase(h: View, k: number, last: number, entry: number): void;
  /** Applies `steps` transformations from the left: down from (row, col), to that many columns. */
  left(h: View, entry: number, steps: number, row: number, col: number, cols: number): void;
  /** Applies their adjoints from the right: along from (row, col), to that many rows. */
  right(h: View, entry: number, steps: number, row: number, col: number, rows: number): void;
}

/** Writes the reflection, in the form that `reflectChain` takes, that clears y and z. Returns what x becomes. */
function writeReflection(data: Float64Array, entry: number, x: number, y: number, z: number): number {
  if (y === 0 && z === 0) {
    data.fill(0, entry, entry + 3);
    return x;
  }
  const square = x * x + y * y + z * z;
  if (!isSafeSquare(square)) {
    const scale = unitScale(Math.abs(x) + Math.abs(y) + Math.abs(z));
    return writeReflection(data, entry, x * scale, y * scale, z * scale) / scale;
  }
  const beta = x < 0 ? Math.sqrt(square) : -Math.sqrt(square);
  data[entry] = (beta - x) / beta;
  data[entry + 1] = y / (x - beta);
  data[entry + 2] = z / (x - beta);
  return beta;
}

/** Francis's double shift, by σ and its conjugate at once, which keeps a real matrix real. */
export const doubleShift: Bulge = {
  reach: 2,
  introduce(h, k, { re, im }, entry) {
    // The first column of (H − σ)·(H − σ̄), divided by its rough size.
    const gap = h.re(k, k) - re;
    const size = Math.abs(gap) + Math.abs(im) + Math.abs(h.re(k + 1, k));
    const below = h.re(k + 1, k) / size;
    const x = below * h.re(k, k + 1) + gap * (gap / size) + im * (im / size);
    writeReflection(h.space.data, entry, x, below * (gap + (h.re(k + 1, k + 1) - re)), below * h.re(k + 2, k + 1));
  },
  chase(h, k, last, entry) {
    const { data } = h.space;
    const at = h.index(k, k - 1);
    data[at] = writeReflection(data, entry, data[at], data[at + 1], k + 2 <= last ? data[at + 2] : 0);
    data[at + 1] = data[at + 2] = 0;
  },
  left: (h, entry, steps, row, col, cols) =>
    h.space.kernels.reflectChain(entry, steps, h.index(row, col), h.down, h.across, cols),
  right: (h, entry, steps, row, col, rows) =>
    h.space.kernels.reflectChain(entry, steps, h.index(row, col), h.across, h.down, rows),
};

/** A single complex shift. */
export const singleShift: Bulge = {
  reach: 1,
  introduce(h, k, shift, entry) {
    writeRotation(h.space.data, entry, complex.sub(h.get(k, k), shift), h.get(k + 1, k));
  },
  chase(h, k, _last, entry) {
    const { re, im } = writeRotation(h.space.data, entry, h.get(k, k - 1), h.get(k + 1, k - 1));
    h.set(k, k - 1, re, im);
    h.set(k + 1, k - 1, 0);
  },
  left: (h, entry, steps, row, col, cols) =>
    h.space.kernels.rotateChain(entry, steps, h.index(row, col), h.down, h.across, cols, h.plane, 1),
  right: (h, entry, steps, row, col, rows) =>
    h.space.kernels.rotateChain(entry, steps, h.index(row, col), h.across, h.down, rows, h.plane, -1),
};
