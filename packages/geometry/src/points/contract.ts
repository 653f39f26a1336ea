// What the three operations share in meeting outside algorithms: random problems, and a check of returned indices.
import { invalidArgument, type ProblemSource, readArrayLike } from '@divconq/core/internal';
import { withoutCopies } from './copies.js';
import { allIndices, type PointSet, type SpatialSet } from './point-set.js';

/** Up to this size a sample is there to find faults. Larger ones are for timing, and are uniform. */
export const MAX_AWKWARD_SAMPLE = 100;

/** Points in the unit cube. Small samples are often degenerate: on a coarse lattice, or on one line. */
export function samplePoints({ random, size }: ProblemSource, dimensions: number): SpatialSet {
  const kind = size <= MAX_AWKWARD_SAMPLE ? random() : 1;
  const steps = 2 ** Math.ceil(Math.log2(2 * size) / (kind < 0.1 ? 1 : dimensions));
  const coordinates = new Float64Array(size * dimensions);
  for (let k = 0; k < coordinates.length; k++) {
    if (kind < 0.1 && k % dimensions > 0) coordinates[k] = 1 - coordinates[k - 1];
    else coordinates[k] = kind < 0.5 ? Math.floor(random() * steps) / steps : random();
  }
  return { coordinates, dimensions, indices: allIndices(size) };
}

export const sampleDistinctPoints = (source: ProblemSource): PointSet =>
  withoutCopies(samplePoints(source, 2)).distinct;

/** A copy of what an outside algorithm returned, each of whose elements must be one of the problem's indices. */
export function adoptIndices(algorithm: string, argument: string, value: unknown, { indices }: PointSet): Uint32Array {
  const caller = `algorithm "${algorithm}"`;
  const list = readArrayLike(caller, argument, value, 6 * indices.length);
  const members = new Set<unknown>(indices);
  const adopted = new Uint32Array(list.length);
  for (let k = 0; k < list.length; k++) {
    if (!members.has(list[k]))
      throw invalidArgument(caller, `${argument}[${k}]`, "one of the problem's indices", list[k]);
    adopted[k] = list[k] as number;
  }
  return adopted;
}
