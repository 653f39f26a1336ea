import type { AnyField } from '@divconq/core';
import { lazyKernel } from '@divconq/core/toolkit';
import { blockOf } from '../../block.js';
import { binary } from '../../generated/elimination.js';
import { wrapBlock } from '../../matrix.js';
import type { ProductExports } from '../../product/kernels/module.js';
import { ELIMINATION_LEAF, SMALL_SYSTEM } from '../../thresholds.js';
import type { Workspace } from '../workspace.js';

/** The functions of assembly/elimination. */
interface EliminationExports extends Pick<ProductExports, 'multiplyAdd'> {
  dot(x: number, y: number, length: number): number;
  subtractMultiple(x: number, factor: number, y: number, length: number): void;
  divide(x: number, divisor: number, length: number): void;
  swap(x: number, y: number, length: number): void;
  findPivot(x: number, stride: number, count: number): number;
  eliminateBelow(pivot: number, stride: number, rows: number, width: number, back: number): void;
}

export type Shapes = readonly (readonly [rows: number, cols: number])[];

/** A gigabyte. Larger systems stay outside, and are copied in a product at a time. */
const MOST_ENTRIES = 2 ** 27;

const eliminationKernel = lazyKernel<EliminationExports>(binary);

/** Long rows take an odd number of cache lines, so that the entries of a column do not compete for one cache set. */
const strideFor = (cols: number): number => (cols < 64 ? cols : 8 * (Math.ceil(cols / 8) | 1));
const roomFor = (rows: number, cols: number): number => 8 * Math.ceil((rows * strideFor(cols)) / 8);

/**
 * A workspace of doubles inside WebAssembly memory, with room for matrices of these shapes. They last until the next
 * one is opened, so no code of the user's may run while they are in use.
 */
export function residentWorkspace(field: AnyField, shapes: Shapes): Workspace | undefined {
  const entries = shapes.reduce((total, [rows, cols]) => total + roomFor(rows, cols), 0);
  const instance = entries > SMALL_SYSTEM && entries <= MOST_ENTRIES ? eliminationKernel() : undefined;
  if (!instance) return undefined;
  instance.reserve(instance.start + 8 * entries);
  const { exports: kernel, f64: heap } = instance;
  let free = instance.start / 8;
  return {
    field,
    leaf: ELIMINATION_LEAF,
    trace: undefined,
    arithmetic: {
      dot: (_x, i, _y, j, length) => kernel.dot(8 * i, 8 * j, length),
      subtractMultiple: (_x, i, factor: number, _y, j, length) => kernel.subtractMultiple(8 * i, factor, 8 * j, length),
      divide: (_x, i, divisor: number, length) => kernel.divide(8 * i, divisor, length),
      swap: (_x, i, j, length) => kernel.swap(8 * i, 8 * j, length),
      findPivot: (_x, i, stride, count) => kernel.findPivot(8 * i, stride, count),
      eliminateBelow: (_x, pivot, stride, rows, width, back) =>
        kernel.eliminateBelow(8 * pivot, stride, rows, width, back),
    },
    allocate(rows, cols) {
      const matrix = wrapBlock(field, blockOf(heap, rows, cols, free, strideFor(cols)));
      free += roomFor(rows, cols);
      return matrix;
    },
    subtractProduct(c, a, b) {
      kernel.multiplyAdd(
        c.rows,
        c.cols,
        a.cols,
        -1,
        8 * a.offset,
        a.stride,
        1,
        8 * b.offset,
        b.stride,
        1,
        8 * c.offset,
        c.stride,
      );
    },
  };
}
