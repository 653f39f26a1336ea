import { allocate } from '../errors.js';
import type { Semiring, Sequence } from './structures.js';

/** `length` zeros in the ring's array type. */
export function zeros<T, A>(ring: Semiring<T, A>, length: number): A & Sequence<T> {
  const array = allocate(ring.name, () => ring.createArray?.(length) ?? new Array<T>(length)) as A & T[];
  const startsZeroed = ArrayBuffer.isView(array) && (ring.zero === 0 || ring.zero === 0n);
  if (!startsZeroed) array.fill(ring.zero);
  return array;
}

/** The elements from `start` up to `end`, for reading only: a view of a typed array, a copy of any other. */
export function section<T>(values: ArrayLike<T>, start: number, end = values.length): ArrayLike<T> {
  if (!ArrayBuffer.isView(values)) return Array.prototype.slice.call(values, start, end);
  return (values as unknown as Float64Array).subarray(start, end) as unknown as ArrayLike<T>;
}
