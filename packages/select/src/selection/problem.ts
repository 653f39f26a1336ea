import type { AlgorithmDefinition, Context, Random } from '@divconq/core';
import type { Parts } from '../algorithms/partition.js';
import type { Range } from '../range.js';

/** Find the element that would stand at index `rank` of `values` if the range were sorted. The result is that element. */
export interface SelectionProblem extends Range {
  /** From `start` to `end − 1`. */
  readonly rank: number;
  /** The seeded source for any random choice. */
  readonly random: Random;
  /** How many partitions on the way here made no real progress. */
  readonly stalls?: number;
}

export type SelectionAlgorithm = AlgorithmDefinition<SelectionProblem, unknown>;

/** After this many stalls, sampled pivots are given up. */
export const MAX_STALLS = 3;

export const hasStalled = ({ stalls = 0 }: SelectionProblem): boolean => stalls >= MAX_STALLS;

/** The size of the part that holds the rank, or 0 if that is the pivot's own. */
export const remainder = ({ start, end, rank }: SelectionProblem, { equalStart, equalEnd }: Parts): number =>
  rank < equalStart ? equalStart - start : rank >= equalEnd ? end - equalEnd : 0;

/** Another range of the same array. The fields are spelt out because a spread would cost more than a small step. */
export const subproblem = (
  { values, compare, random, stalls = 0 }: SelectionProblem,
  start: number,
  end: number,
  rank: number,
  stalled = false,
): SelectionProblem => ({ values, start, end, compare, rank, random, stalls: stalls + +stalled });

/** Goes on in the one part that holds the rank. */
export function descend(
  problem: SelectionProblem,
  { equalStart, equalEnd }: Parts,
  { recurse }: Context<SelectionProblem, unknown>,
  stalled = false,
): unknown {
  const { values, start, end, rank } = problem;
  if (rank < equalStart) return recurse(subproblem(problem, start, equalStart, rank, stalled), 'less');
  if (rank >= equalEnd) return recurse(subproblem(problem, equalEnd, end, rank, stalled), 'greater');
  return values[rank];
}
