import type { Patch } from '@divconq/core/internal/parallel';
import type { Floats } from '../../transform/kernels/kernel.js';
import type { Workspace } from '../../transform/workspace.js';

/** Columns pass through a tile of this many rows, which stays in the nearest cache. */
export const TILE_ROWS = 64;

/** From this length on, a typed array's own `set` copies a line sooner than a loop. */
const LONG_LINE = 128;

/**
 * Moves the columns of a patch outside the heap to and from a strip of buffers inside it, `pitch` apart. A kernel
 * cannot reach outside, so a loop copies whole rows and the kernel transposes them.
 */
export class Strip {
  constructor(
    private readonly space: Workspace,
    private readonly pitch: number,
    /** Scratch for `TILE_ROWS` rows of a patch. */
    private readonly tile: number,
  ) {}

  load({ data, offset, stride, rows, cols }: Patch<Floats>, at: number): void {
    const { heap, kernel } = this.space;
    if (stride === 1 && rows >= LONG_LINE) return heap.set(data.subarray(offset, offset + rows), at);
    if (stride === 1) return copyRows(heap, at, 0, data, offset, 0, 1, rows);
    for (let row = 0; row < rows; row += TILE_ROWS) {
      const height = Math.min(TILE_ROWS, rows - row);
      copyRows(heap, this.tile, cols, data, offset + row * stride, stride, height, cols);
      kernel.transpose(this.tile, cols, at + row, this.pitch, height, cols);
    }
  }

  store({ data, offset, stride, rows, cols }: Patch<Floats>, at: number): void {
    const { heap, kernel } = this.space;
    if (stride === 1 && rows >= LONG_LINE) return data.set(heap.subarray(at, at + rows), offset);
    if (stride === 1) return copyRows(data, offset, 0, heap, at, 0, 1, rows);
    for (let row = 0; row < rows; row += TILE_ROWS) {
      const height = Math.min(TILE_ROWS, rows - row);
      kernel.transpose(at + row, this.pitch, this.tile, cols, cols, height);
      copyRows(data, offset + row * stride, stride, heap, this.tile, cols, height, cols);
    }
  }
}

function copyRows(
  to: Floats,
  t: number,
  toStride: number,
  from: Floats,
  f: number,
  fromStride: number,
  rows: number,
  cols: number,
): void {
  for (let i = 0; i < rows; i++, t += toStride, f += fromStride) {
    let j = 0;
    // Reading four before writing any lets the reads overlap.
    for (; j + 4 <= cols; j += 4) {
      const x0 = from[f + j],
        x1 = from[f + j + 1],
        x2 = from[f + j + 2],
        x3 = from[f + j + 3];
      to[t + j] = x0;
      to[t + j + 1] = x1;
      to[t + j + 2] = x2;
      to[t + j + 3] = x3;
    }
    for (; j < cols; j++) to[t + j] = from[f + j];
  }
}
