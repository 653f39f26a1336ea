import type { Random } from '@divconq/core';
import { isStall } from '../algorithms/partition.js';
import { pivotRank, sampleSize } from '../selection/algorithms/floyd-rivest.js';
import { MAX_STALLS, type SelectionAlgorithm } from '../selection/problem.js';
import { SAMPLE_FROM } from '../thresholds.js';
import { gatherEqual, gatherLess, medianOfThree, placeExtreme, sortFew } from './partition.js';

const FEW = 6;

/** Floyd–Rivest on plain numbers, with branch-free partitions. It hands back a range on which it stalls. */
export const selectionKernel: SelectionAlgorithm = {
  name: 'branch-free-select',
  kernel: true,
  run(problem, { annotate, recurse }) {
    annotate?.({ engine: 'typescript' });
    const { values, start, end, rank, random } = problem;
    const stalled = narrow(values as Float64Array, start, end, rank, random);
    return stalled ? recurse({ ...problem, ...stalled, stalls: MAX_STALLS }, 'stalled') : values[rank];
  },
};

/** Partitions until the rank is in place, or returns the range that is left once progress stalls. */
function narrow(
  values: Float64Array,
  start: number,
  end: number,
  rank: number,
  random: Random,
): { start: number; end: number } | undefined {
  for (let stalls = 0; end - start > FEW;) {
    if (rank === start || rank === end - 1) return void placeExtreme(values, start, end, rank === start ? 1 : -1);
    const n = end - start;
    const pivot =
      n < SAMPLE_FROM ? medianOfThree(values, start, end, random) : samplePivot(values, start, end, rank, random);
    const boundary = gatherLess(values, start, end, pivot);
    if (rank < boundary) end = boundary;
    // The pivot's equals get a pass of their own only where they may be what holds the recursion up.
    else start = isStall(end - boundary, n) ? gatherEqual(values, boundary, end, pivot) : boundary;
    if (rank < start) return undefined;
    // A short range costs little even at worst, and stalls too often by chance.
    if (n > 64 && isStall(end - start, n) && ++stalls === MAX_STALLS) return { start, end };
  }
  sortFew(values, start, end);
  return undefined;
}

function samplePivot(values: Float64Array, start: number, end: number, rank: number, random: Random): number {
  const sample = sampleSize(end - start);
  for (let i = start; i < start + sample; i++) {
    const j = i + Math.floor(random() * (end - i));
    const drawn = values[j];
    values[j] = values[i];
    values[i] = drawn;
  }
  const pivotIndex = start + pivotRank(rank - start, end - start, sample);
  narrow(values, start, start + sample, pivotIndex, random);
  return values[pivotIndex];
}

/** About the number at `rank`, which is all that a pivot needs to be. Rearranges the values. */
export function estimate(values: Float64Array, rank: number, random: Random): number {
  narrow(values, 0, values.length, rank, random);
  return values[rank];
}
