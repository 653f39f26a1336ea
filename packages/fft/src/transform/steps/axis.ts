import type { Kernel } from '../kernels/kernel.js';
import type { Transform } from './transform.js';

/** Columns are moved this many at a time: enough to use whole cache lines, few enough to stay in the cache. */
const STRIP_COLUMNS = 32;
/** A strip of very long columns is narrower, so that it takes no more elements than this. */
const STRIP_ELEMENTS = 2 ** 19;

/** Numbers in a heap, seen as a row-major array of the shape [outer, length, inner]. */
export interface Block {
  readonly at: number;
  /** The distance to the imaginary parts, or 0 for real numbers, whose transform is from reals to reals. */
  readonly gap: number;
  readonly outer: number;
  readonly inner: number;
}

/** How many of `inner` columns are transformed together. */
export function stripWidth({ gap }: Transform, inner: number): number {
  return Math.max(1, Math.min(inner, STRIP_COLUMNS, Math.floor(STRIP_ELEMENTS / (2 * gap))));
}

/** The scratch that a strip takes: a buffer for each column, and a spare one. */
export function stripSize(transform: Transform, inner: number): number {
  return 2 * transform.gap * (stripWidth(transform, inner) + 1);
}

/**
 * Copies `width` columns of a matrix with `inner` columns into the buffers of a strip, and transforms them. Returns
 * the first of the consecutive buffers that hold the results.
 */
export function transformStrip(
  kernel: Kernel,
  transform: Transform,
  from: number,
  fromGap: number,
  inner: number,
  width: number,
  strip: number,
): number {
  const { length, gap } = transform;
  const pitch = 2 * gap;
  kernel.transpose(from, inner, strip + pitch, pitch, length, width);
  if (fromGap > 0) kernel.transpose(from + fromGap, inner, strip + pitch + gap, pitch, length, width);
  // If results land in the spare buffer, each column moves down into the one that its neighbour has just left.
  const results = transform.run(strip + pitch, strip);
  for (let i = 1; i < width; i++) transform.run(strip + (i + 1) * pitch, results === strip ? strip + i * pitch : strip);
  return results;
}

/** Transforms a block in place along its middle axis, with `stripSize` elements of scratch at `strip`. */
export function transformAxis(kernel: Kernel, transform: Transform, block: Block, strip: number): void {
  const { length, gap } = transform;
  const { outer, inner } = block;
  const widest = stripWidth(transform, inner);
  for (let i = 0, at = block.at; i < outer; i++, at += length * inner) {
    if (inner === 1) {
      kernel.scale(at, strip, length, 1);
      if (block.gap > 0) kernel.scale(at + block.gap, strip + gap, length, 1);
      const result = transform.run(strip, strip + 2 * gap);
      kernel.scale(result, at, length, 1);
      if (block.gap > 0) kernel.scale(result + gap, at + block.gap, length, 1);
      continue;
    }
    for (let column = 0; column < inner; column += widest) {
      const width = Math.min(widest, inner - column);
      const results = transformStrip(kernel, transform, at + column, block.gap, inner, width, strip);
      kernel.transpose(results, 2 * gap, at + column, inner, width, length);
      if (block.gap > 0) kernel.transpose(results + gap, 2 * gap, at + block.gap + column, inner, width, length);
    }
  }
}
