// Every twiddle factor of the floating-point transforms is made here.
//
// Error: with u = 2^−53, a twiddle in double precision is within 4u of the true root, as a distance in the complex
// plane. It is c + c·f, where c comes from `unitRoot` (within 2.2u) and f = e^(iθ) − 1 with |θ| < 0.1. The product c·f
// is then off by less than 0.9u, and the sum rounds by at most 0.71u. No recurrence is used, so nothing accumulates.
// The constants inside the codelets are correctly rounded.
import type { Complex } from '@divconq/core';
import { unitRoot } from '@divconq/core/internal';
import { type Floats, LARGEST_CODELET, TWIST_GROUP } from './kernels/kernel.js';
import type { Workspace } from './workspace.js';

/** Stores the two parts of e^(−2πi · power/order), for 0 ≤ power < order, at the indices `re` and `im`. */
export type RootWriter = (power: number, heap: Floats, re: number, im: number) => void;

/** e^(−2πi · power/order) − 1, with a small relative error although it is near zero. */
function offsetFromOne(order: number, power: number): Complex {
  const angle = (2 * Math.PI * power) / order;
  return { re: -2 * Math.sin(angle / 2) ** 2, im: -Math.sin(angle) };
}

/** The roots of one order, from O(√order) sines and cosines. */
export function rootsOfOrder(order: number): RootWriter {
  const bits = 31 - Math.clz32(order);
  // A fine step is less than 1/64 of a turn.
  const shift = Math.max(0, Math.min(bits >> 1, bits - 6));
  const mask = (1 << shift) - 1;
  const coarse = Array.from({ length: (order >> shift) + 1 }, (_, i) => unitRoot(order, -(i << shift)));
  const fine = Array.from({ length: mask + 1 }, (_, i) => offsetFromOne(order, i));
  return (power, heap, re, im) => {
    const c = coarse[power >> shift];
    const f = fine[power & mask];
    heap[re] = c.re + (c.re * f.re - c.im * f.im);
    heap[im] = c.im + (c.re * f.im + c.im * f.re);
  };
}

/**
 * The table of one pass of a transform whose roots are `root`: for each p and each j from 1, the two parts of w^(p·j).
 * In a first pass each part is a vector over consecutive p. An odd radix without a codelet also gets its own roots,
 * e^(−2πi·jk/radix) for j from 0 and k from 1, both up to half the radix.
 */
export function passTable(space: Workspace, root: RootWriter, radix: number, count: number, stride: number): number {
  const { lanes } = space.machine;
  const unrolled = lanes > 1 ? radix <= LARGEST_CODELET : radix % 2 === 0;
  const width = unrolled && stride === 1 ? lanes : 1;
  const half = unrolled ? 0 : radix >> 1;
  const table = space.table(2 * (radix - 1) * Math.ceil(count / width) * width + 2 * half * (half + 1));
  const { heap } = space;
  let at = table;
  for (let p = 0; p < count; p += width) {
    for (let j = 1; j < radix; j++, at += 2 * width) {
      for (let lane = 0; lane < width; lane++) {
        root(((p + lane) % count) * j * stride, heap, at + lane, at + width + lane);
      }
    }
  }
  for (let j = 0; j <= half; j++) {
    for (let k = 1; k <= half; k++, at += 2) root(((j * k) % radix) * count * stride, heap, at, at + 1);
  }
  return table;
}

/** `count` powers of e^(−2πi/order), from `first` on by `step`, as complex numbers with the gap `padded(count)`. */
export function powerTable(space: Workspace, order: number, count: number, first = 0, step = 1): number {
  const gap = space.padded(count);
  const table = space.table(2 * gap);
  const root = rootsOfOrder(order);
  for (let k = 0; k < count; k++) root((first + k * step) % order, space.heap, table + k, table + gap + k);
  return table;
}

/** For each p < rows, `pitch` apart, the table with which `twist` multiplies element j by e^(−2πi·pj / (rows·cols)). */
export function twistTables(space: Workspace, rows: number, cols: number): { table: number; pitch: number } {
  const pitch = 2 * TWIST_GROUP + 4 * Math.ceil(cols / (2 * TWIST_GROUP));
  const table = space.table(rows * pitch);
  const { heap } = space;
  for (let p = 0; p < rows; p++) {
    const row = table + p * pitch;
    for (let i = 0; i < TWIST_GROUP; i++) {
      ({ re: heap[row + i], im: heap[row + TWIST_GROUP + i] } = offsetFromOne(rows * cols, p * i));
    }
    for (let j = 0, at = row + 2 * TWIST_GROUP; j < cols; j += TWIST_GROUP, at += 2) {
      ({ re: heap[at], im: heap[at + 1] } = unitRoot(rows * cols, -p * j));
    }
  }
  return { table, pitch };
}
