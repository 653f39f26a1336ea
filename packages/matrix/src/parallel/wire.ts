// Matrices as they travel between threads. Cloning an object takes far longer than its share of a product, so a
// complex entry goes as two adjacent doubles. Any other entry goes as it is.
import type { AnySemiring, Complex, Sequence } from '@divconq/core';
import { zeros } from '@divconq/core/internal';
import { copyPatch, type Job, type Patch, patchOf } from '@divconq/core/internal/parallel';
import { type AnyMatrix, wrapBlock, zeroMatrix } from '../matrix.js';

/** How many columns of a wire an entry takes. */
export const entryWidth = (ring: AnySemiring): number => (ring.storage === 'complex' ? 2 : 1);

/** An array for this many entries, with any contents. */
export function reserveWire(job: Job, ring: AnySemiring, entries: number): Sequence<unknown> {
  return job.reserve(ring.storage === 'complex' ? new Float64Array(0) : zeros(ring, 0), entries * entryWidth(ring));
}

/** A copy of a matrix in this array. */
export function toWire(matrix: AnyMatrix, data: Sequence<unknown>): Patch {
  const { ring, rows, cols, offset, stride } = matrix;
  const wire = patchOf(data, rows, cols * entryWidth(ring));
  if (ring.storage !== 'complex') copyPatch(wire, matrix);
  else {
    for (let i = 0, to = 0; i < rows; i++) {
      for (let j = 0; j < cols; j++) {
        const { re, im } = matrix.data[offset + i * stride + j] as Complex;
        data[to++] = re;
        data[to++] = im;
      }
    }
  }
  return wire;
}

export function copyFromWire(target: AnyMatrix, wire: Patch): void {
  if (target.ring.storage !== 'complex') return copyPatch(target, wire);
  for (let i = 0; i < target.rows; i++) {
    for (let j = 0, from = wire.offset + i * wire.stride; j < target.cols; j++, from += 2) {
      target.data[target.offset + i * target.stride + j] = { re: wire.data[from], im: wire.data[from + 1] };
    }
  }
}

/** The matrix on a wire, for reading only. */
export function fromWire(ring: AnySemiring, wire: Patch): AnyMatrix {
  if (ring.storage !== 'complex') return wrapBlock<unknown, unknown>(ring, wire);
  const matrix = zeroMatrix(ring, wire.rows, wire.cols / 2);
  copyFromWire(matrix, wire);
  return matrix;
}
