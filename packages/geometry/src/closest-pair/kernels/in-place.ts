import type { AlgorithmDefinition } from '@divconq/core';
import { Cloud } from '../../points/cloud.js';
import { annotator } from '../../points/detail.js';
import type { Axis } from '../../points/point-set.js';
import { ClosestSoFar } from '../closest-so-far.js';
import type { ClosestPairProblem, Pair, PairDetail } from '../problem.js';
import { searchStrip } from '../strip.js';

/** Nearly every pair of a leaf fails one well-predicted comparison, so leaves can be large. */
const LEAF = 32;
/** The points that are looked at to choose the direction of a cut. */
const SAMPLE = 8;

/**
 * Divide and conquer on one working copy, partitioned in place across its wider direction. All branches share one δ,
 * which is soon so small that strips are nearly empty. So nothing is sorted but the few points in them.
 */
export const inPlace: AlgorithmDefinition<ClosestPairProblem, Pair> = {
  name: 'in-place',
  kernel: true,
  run(problem, context) {
    const best = new ClosestSoFar(problem);
    search(best, new Cloud(problem, problem.dimensions), 0, problem.indices.length);
    const pair = best.finish();
    context.annotate?.({ engine: 'typescript' });
    annotator<PairDetail>(problem, context)?.({ pair: { ...pair } });
    return pair;
  },
};

function search(best: ClosestSoFar, cloud: Cloud, low: number, high: number): void {
  if (best.foundEqual) return;
  if (high - low <= LEAF) return searchLeaf(best, cloud, low, high);
  const axis = spread(cloud.xy, low, high, 1) > spread(cloud.xy, low, high, 0) ? 1 : 0;
  const middle = cloud.split(low, high, axis, (high - low) >> 2);
  const line = cloud.xy[2 * middle + axis];
  search(best, cloud, low, middle);
  search(best, cloud, middle, high);
  if (best.foundEqual) return;

  const left = nearLine(cloud, low, middle, axis, line, best.reach);
  if (left.length === 0) return;
  const right = nearLine(cloud, middle, high, axis, line, best.reach);
  const { coordinates, dimensions } = best.points;
  const sweepAxis = Math.min(1 - axis, dimensions - 1);
  const alongLine = (i: number, j: number): number =>
    coordinates[i * dimensions + sweepAxis] - coordinates[j * dimensions + sweepAxis];
  searchStrip(best, left.sort(alongLine), right.sort(alongLine), sweepAxis);
}

function searchLeaf(best: ClosestSoFar, { xy, indices }: Cloud, low: number, high: number): void {
  let { reach } = best;
  for (let a = low; a < high; a++) {
    const x = xy[2 * a];
    const y = xy[2 * a + 1];
    for (let b = a + 1; b < high; b++) {
      if (Math.abs(xy[2 * b] - x) > reach || Math.abs(xy[2 * b + 1] - y) > reach) continue;
      best.offer(indices[a], indices[b]);
      reach = best.reach;
    }
  }
}

/** A rough measure of how far the points extend along an axis. */
function spread(xy: Float64Array, low: number, high: number, axis: Axis): number {
  const step = ((high - low) / SAMPLE) | 0;
  let sum = 0;
  for (let k = low + step; k < high; k += step) sum += Math.abs(xy[2 * k + axis] - xy[2 * low + axis]);
  return sum;
}

function nearLine(
  { xy, indices }: Cloud,
  low: number,
  high: number,
  axis: Axis,
  line: number,
  reach: number,
): number[] {
  const near: number[] = [];
  for (let k = low; k < high; k++) if (Math.abs(xy[2 * k + axis] - line) <= reach) near.push(indices[k]);
  return near;
}
