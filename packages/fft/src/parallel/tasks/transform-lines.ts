import { copyPatch, handOver, type Parcel, type Patch, patchOf, subPatch } from '@divconq/core/internal/parallel';
import { transformAxes, transformRealAxes } from '../../transform/axes.js';
import type { Floats } from '../../transform/kernels/kernel.js';
import { CHUNK_COLUMNS, CHUNK_POINTS } from '../thresholds.js';

/** The real parts of some numbers, and their imaginary parts unless they are real. */
export type Planes = readonly Patch<Floats>[];

/**
 * Transforms along the middle axis of an [outer, length, inner] array, which is given as outer · length rows of inner
 * columns. It is a real transform if either side has one plane, and the other side then has ⌊length/2⌋ + 1 bins.
 */
export interface LinesTask {
  readonly source: Planes;
  /** It may be the source. */
  readonly target: Planes;
  readonly outer: number;
  readonly length: number;
  /** The sign of the exponent; for a real transform, that of its forward direction. */
  readonly sign: -1 | 1;
  readonly factor: number;
}

/** Where columns are gathered, kept from task to task. */
const MOST_KEPT_BYTES = 2 ** 23;
const buffers: ArrayBuffer[] = [];

/** Runs the serial transform on one chunk of lines after another, and returns the target. */
export function transformLines({ source, target, outer, length, sign, factor }: LinesTask): Parcel<Planes> {
  const inner = source[0].cols;
  const width = Math.min(inner, Math.max(CHUNK_COLUMNS, Math.floor(CHUNK_POINTS / length)));
  const depth = Math.ceil(CHUNK_POINTS / (length * width));
  for (let first = 0; first < outer; first += depth) {
    for (let col = 0; col < inner; col += width) {
      const shape = [Math.min(depth, outer - first), length, Math.min(width, inner - col)];
      const chunkOf = (plane: Patch<Floats>): Patch<Floats> =>
        subPatch(plane, (first * plane.rows) / outer, col, (shape[0] * plane.rows) / outer, shape[2]);
      const [from, to] = [source.map(chunkOf), target.map(chunkOf)];
      const x = from.map((chunk, i) => (isGapless(chunk) ? viewOf(chunk) : gather(chunk, roomFor(chunk, i))));
      // The transform reads all of its input before it writes, so the two sides may share their room.
      const y = to.map((chunk, i) => (isGapless(chunk) ? viewOf(chunk) : roomFor(chunk, i)));
      const job = { shape, axes: [1], sign, factor };
      if (x.length === 1) transformRealAxes(x[0], { re: y[0], im: y[1] }, false, job);
      else if (y.length === 1) transformRealAxes(y[0], { re: x[0], im: x[1] }, true, job);
      else transformAxes({ re: x[0], im: x[1] }, { re: y[0], im: y[1] }, job);
      to.forEach((chunk, i) => isGapless(chunk) || copyPatch(chunk, patchOf(y[i], chunk.rows, chunk.cols)));
    }
  }
  if (buffers.some(({ byteLength }) => byteLength > MOST_KEPT_BYTES)) buffers.length = 0;
  return handOver(
    target,
    target.map(({ data }) => data),
  );
}

const isGapless = ({ stride, cols }: Patch): boolean => stride === cols;

const viewOf = ({ data, offset, rows, cols }: Patch<Floats>): Floats => data.subarray(offset, offset + rows * cols);

function roomFor({ data, rows, cols }: Patch<Floats>, plane: number): Floats {
  const bytes = rows * cols * data.BYTES_PER_ELEMENT;
  if (!(buffers[plane]?.byteLength >= bytes)) buffers[plane] = new ArrayBuffer(bytes);
  return new (data.constructor as Float64ArrayConstructor)(buffers[plane], 0, rows * cols);
}

function gather(chunk: Patch<Floats>, room: Floats): Floats {
  copyPatch(patchOf(room, chunk.rows, chunk.cols), chunk);
  return room;
}
