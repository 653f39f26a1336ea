// How parts of arrays travel: in place where memory is shared, and otherwise as copies that are handed over.
import type { Sequence } from '../algebra/structures.js';
import type { Parcel } from './protocol.js';
import { isShared } from './shared-memory.js';

/** A rectangle within a flat array: entry (i, j) is `data[offset + i * stride + j]`. */
export interface Patch<Data = Sequence<unknown>> {
  readonly data: Data;
  readonly offset: number;
  readonly stride: number;
  readonly rows: number;
  readonly cols: number;
}

/** Below this many entries, a loop copies a row sooner than a typed array's own `set`. */
const SHORT_ROW = 24;

/** The start of an array as a patch. */
export function patchOf<Data>(data: Data, rows: number, cols: number): Patch<Data> {
  return { data, offset: 0, stride: cols, rows, cols };
}

export function subPatch<Data>(patch: Patch<Data>, row: number, col: number, rows: number, cols: number): Patch<Data> {
  const { data, offset, stride } = patch;
  return { data, offset: offset + row * stride + col, stride, rows, cols };
}

/** Copies a patch into another of the same shape. */
export function copyPatch(target: Patch, source: Patch<ArrayLike<unknown>>): void {
  const gapless = source.stride === source.cols && target.stride === source.cols;
  const [rows, length] = gapless ? [1, source.rows * source.cols] : [source.rows, source.cols];
  const [to, from] = [target.data as Float64Array, source.data as Float64Array];
  const inBulk = length >= SHORT_ROW && ArrayBuffer.isView(to) && ArrayBuffer.isView(from);
  for (let i = 0, t = target.offset, s = source.offset; i < rows; i++, t += target.stride, s += source.stride) {
    if (inBulk) to.set(from.subarray(s, s + length), t);
    else for (let j = 0; j < length; j++) to[t + j] = from[s + j];
  }
}

/** The patch as a task may take it: itself if it is in shared memory, or else a copy. */
export function lend<Data extends Sequence<unknown>>(patch: Patch<Data>): Patch<Data> {
  const { data, rows, cols } = patch;
  if (isShared(data)) return patch;
  const copy = patchOf(new (data.constructor as new (length: number) => Data)(rows * cols), rows, cols);
  copyPatch(copy, patch);
  return copy;
}

/** A parcel that hands over the buffers of these arrays, but for shared ones. None may be the caller's own. */
export function handOver<T>(value: T, arrays: readonly unknown[]): Parcel<T> {
  const owned = arrays.filter((array): array is ArrayBufferView => ArrayBuffer.isView(array) && !isShared(array));
  return { value, transfer: [...new Set(owned.map(({ buffer }) => buffer as ArrayBuffer))] };
}
