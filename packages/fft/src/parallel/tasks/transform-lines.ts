import { handOver, type Parcel, type Patch, subPatch } from '@divconq/core/internal/parallel';
import { precisionOf } from '../../transform/input.js';
import type { Floats } from '../../transform/kernels/kernel.js';
import { stripWidth } from '../../transform/steps/axis.js';
import { complexTransform } from '../../transform/steps/complex.js';
import { realTransform } from '../../transform/steps/real.js';
import type { Transform } from '../../transform/steps/transform.js';
import { type Workspace, workspace } from '../../transform/workspace.js';
import { Strip, TILE_ROWS } from './strip.js';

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

/** Transforms one strip of lines after another, each while it is in the cache, and returns the target. */
export function transformLines(task: LinesTask): Parcel<Planes> {
  const { source, target, outer, sign } = task;
  const space = workspace(precisionOf(source[0].data));
  const transform = lineTransform(space, task);
  const inner = source[0].cols;
  // Each row of a strip is a trip to memory from JavaScript, which repays a wider strip than the kernel's own.
  const widest = Math.min(inner, 2 * stripWidth(transform, inner));
  const pitch = 2 * transform.gap;
  const spare = space.scratch((widest + 1) * pitch + TILE_ROWS * widest);
  const strip = new Strip(space, pitch, spare + (widest + 1) * pitch);
  // The other sign is the same complex transform with the two parts swapped before and after.
  const partAt = sign === 1 && source.length === target.length ? [transform.gap, 0] : [0, transform.gap];
  const linesOf = (plane: Patch<Floats>, slab: number, col: number, width: number): Patch<Floats> =>
    subPatch(plane, slab * (plane.rows / outer), col, plane.rows / outer, width);

  for (let slab = 0; slab < outer; slab++) {
    for (let col = 0; col < inner; col += widest) {
      const width = Math.min(widest, inner - col);
      for (let part = 0; part < source.length; part++)
        strip.load(linesOf(source[part], slab, col, width), spare + pitch + partAt[part]);
      // If results land in the spare buffer, each line moves down into the one that its neighbour has just left.
      const results = transform.run(spare + pitch, spare);
      for (let i = 1; i < width; i++)
        transform.run(spare + (i + 1) * pitch, results === spare ? spare + i * pitch : spare);
      for (let part = 0; part < target.length; part++)
        strip.store(linesOf(target[part], slab, col, width), results + partAt[part]);
    }
  }
  const arrays = target.map(({ data }) => data);
  return handOver(target, arrays);
}

/** The serial transform of one line, with the task's factor, and with its sign if it is real. */
function lineTransform(space: Workspace, { source, target, length, sign, factor }: LinesTask): Transform {
  const { kernel } = space;
  const isComplex = source.length === target.length;
  const bins = isComplex ? length : (length >> 1) + 1;
  const scaled = (at: number, gap: number, re: number, im: number): number => {
    if (re !== 1) kernel.scale(at, at, bins, re);
    if (im !== 1) kernel.scale(at + gap, at + gap, bins, im);
    return at;
  };
  if (isComplex) {
    const { gap, run } = space.cached(complexTransform, length);
    return { length, gap, run: (data, spare) => scaled(run(data, spare), gap, factor, factor) };
  }
  const { gap, forward, inverse } = space.cached(realTransform, length);
  if (source.length === 1)
    return { length, gap, run: (data, spare) => scaled(forward(data, spare, factor), gap, 1, -sign) };
  return { length, gap, run: (data, spare) => inverse(scaled(data, gap, 1, -sign), spare, factor) };
}
