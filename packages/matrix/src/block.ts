import type { Sequence } from '@divconq/core';

/** A rectangle within a flat array: entry (i, j) is `data[offset + i * stride + j]`. Every `Matrix` is one. */
export interface Block<Data = Float64Array> {
  readonly data: Data;
  readonly offset: number;
  readonly stride: number;
  readonly rows: number;
  readonly cols: number;
}

export type NumberArray = Float64Array | Float32Array | Uint32Array;

/** Below this many entries, a loop copies a row sooner than a typed array's own `set`. */
const SHORT_ROW = 24;

/** A whole array as a block. */
export function blockOf<Data>(data: Data, rows: number, cols: number, offset = 0, stride = cols): Block<Data> {
  return { data, offset, stride, rows, cols };
}

/** The `rows` × `cols` part of a block that starts at (row, col). It shares the data. */
export function subBlock<Data>(block: Block<Data>, row: number, col: number, rows: number, cols: number): Block<Data> {
  return blockOf(block.data, rows, cols, block.offset + row * block.stride + col, block.stride);
}

/** Copies a block into another of the same shape. */
export function copyBlock<T>(target: Block<Sequence<T>>, source: Block<Sequence<T>>): void {
  const whole = source.stride === source.cols && target.stride === source.cols;
  const rows = whole ? Math.min(source.rows, 1) : source.rows;
  const length = whole ? source.rows * source.cols : source.cols;
  const [to, from] = [target.data, source.data];
  const inBulk = length >= SHORT_ROW && ArrayBuffer.isView(to) && ArrayBuffer.isView(from);
  for (let i = 0, t = target.offset, s = source.offset; i < rows; i++, t += target.stride, s += source.stride) {
    if (inBulk) (to as unknown as Float64Array).set((from as unknown as Float64Array).subarray(s, s + length), t);
    else for (let j = 0; j < length; j++) to[t + j] = from[s + j];
  }
}
