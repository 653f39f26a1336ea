import type { AnyField } from '@divconq/core';
import { lazyKernel } from '@divconq/core/internal';
import { type Block, blockOf, copyBlock } from '../../block.js';
import { binary } from '../../generated/elimination.js';
import { type AnyMatrix, wrapBlock } from '../../matrix.js';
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
  largestIn(x: number, length: number): number;
  tallyColumns(largest: number, sums: number, x: number, factor: number, length: number): void;
  scaleRow(x: number, factor: number, cols: number, length: number): void;
}

export type Shapes = readonly (readonly [rows: number, cols: number])[];

/** A gigabyte. Larger systems stay outside, and are copied in a product at a time. */
const MOST_ENTRIES = 2 ** 27;
/** A shorter row is tallied before it could be copied in. */
const LEAST_TALLIED = 32;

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
  // One row more holds the column factors of `loadScaled`.
  const longest = roomFor(1, Math.max(...shapes.map(([, cols]) => cols)));
  instance.reserve(instance.start + 8 * (longest + entries));
  const { exports: kernel, f64: heap } = instance;
  const factors = instance.start / 8;
  let free = factors + longest;
  const allocate = (rows: number, cols: number): AnyMatrix => {
    const matrix = wrapBlock(field, blockOf(heap, rows, cols, free, strideFor(cols)));
    free += roomFor(rows, cols);
    return matrix;
  };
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
    allocate,
    loadScaled(source, rows, cols) {
      const copy = allocate(source.rows, source.cols);
      copyBlock(copy, source);
      heap.set(cols, factors);
      for (let i = 0; i < copy.rows; i++)
        kernel.scaleRow(8 * (copy.offset + i * copy.stride), rows[i], 8 * factors, copy.cols);
      return copy;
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

/** The largest size and the sum of the sizes in each column. */
export interface ColumnTally {
  readonly largest: Float64Array;
  readonly sums: Float64Array;
}

/** Tallies the columns, with each row scaled by `factorFor(i, its largest size)`. It ends any resident workspace. */
export function tallyInKernel(
  { data, offset, stride, rows, cols }: Block,
  factorFor: (i: number, largest: number) => number,
): ColumnTally | undefined {
  const instance = cols >= LEAST_TALLIED && 3 * cols <= MOST_ENTRIES ? eliminationKernel() : undefined;
  if (!instance) return undefined;
  const [row, largest, sums, end] = [0, 1, 2, 3].map((i) => instance.start / 8 + i * (cols + (cols % 2)));
  instance.reserve(8 * end);
  const { exports: kernel, f64: heap } = instance;
  heap.fill(0, row, end);
  for (let i = 0, start = offset; i < rows; i++, start += stride) {
    heap.set(data.subarray(start, start + cols), row);
    kernel.tallyColumns(8 * largest, 8 * sums, 8 * row, factorFor(i, kernel.largestIn(8 * row, cols)), cols);
  }
  return { largest: heap.slice(largest, largest + cols), sums: heap.slice(sums, sums + cols) };
}
