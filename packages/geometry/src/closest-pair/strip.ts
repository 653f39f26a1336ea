import type { ClosestSoFar } from './closest-so-far.js';

/** With this few points on one side, dividing a slab further saves nothing. */
const FEW = 8;
/** A slab is divided at the median of about this many of its points. */
const SAMPLE = 15;

/**
 * Offers every pair within reach that has a point on each side of a strip. Both sides are sorted along `sweepAxis`.
 *
 * In the plane one sweep does it: the points of a side are at least δ apart, so only a few fit in any window. Each
 * further `axis` is first divided in the same way as x was, into two halves and a thinner slab between them (Bentley),
 * for a factor of log n. No pair is in two of the parts, so however many axes there are, none is tried twice.
 */
export function searchStrip(best: ClosestSoFar, left: number[], right: number[], sweepAxis: number, axis = 2): void {
  const { coordinates, dimensions } = best.points;
  if (axis >= dimensions || Math.min(left.length, right.length) <= FEW) return sweep(best, left, right, sweepAxis);

  const at = (i: number): number => coordinates[i * dimensions + axis];
  const both = left.concat(right);
  const sample = Array.from({ length: SAMPLE }, (_, k) => at(both[Math.floor(((k + 0.5) * both.length) / SAMPLE)]));
  const line = sample.sort((a, b) => a - b)[SAMPLE >> 1];
  const [leftBelow, leftOn, leftAbove] = divide(left, at, line);
  const [rightBelow, , rightAbove] = divide(right, at, line);
  searchStrip(best, leftBelow, rightBelow, sweepAxis, axis);
  searchStrip(best, leftAbove, rightAbove, sweepAxis, axis);

  // Each of the remaining pairs touches or straddles the line, so both its points lie in the slab.
  const near = (i: number): boolean => Math.abs(at(i) - line) <= best.reach;
  const slab = right.filter(near);
  if (slab.length === 0) return;
  const searchSlab = (ours: number[], theirs: number[]): void => searchStrip(best, ours, theirs, sweepAxis, axis + 1);
  searchSlab(leftOn, slab);
  searchSlab(
    leftBelow.filter(near),
    slab.filter((i) => at(i) >= line),
  );
  searchSlab(
    leftAbove.filter(near),
    slab.filter((i) => at(i) <= line),
  );
}

/** The points below, on and above the line, each part in its former order. */
function divide(points: number[], at: (i: number) => number, line: number): number[][] {
  const parts: number[][] = [[], [], []];
  for (const i of points) parts[at(i) < line ? 0 : at(i) > line ? 2 : 1].push(i);
  return parts;
}

function sweep(best: ClosestSoFar, left: number[], right: number[], axis: number): void {
  const { coordinates, dimensions } = best.points;
  let first = 0;
  for (const i of left) {
    const level = coordinates[i * dimensions + axis];
    while (first < right.length && level - coordinates[right[first] * dimensions + axis] > best.reach) first++;
    for (let k = first; k < right.length && coordinates[right[k] * dimensions + axis] - level <= best.reach; k++) {
      best.offer(i, right[k]);
    }
  }
}
