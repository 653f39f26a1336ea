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

/** Goes on in the one part that holds the rank. */
export function descend(
  problem: SelectionProblem,
  { equalStart, equalEnd }: Parts,
  { recurse }: Context<SelectionProblem, unknown>,
): unknown {
  if (problem.rank < equalStart) return recurse({ ...problem, end: equalStart }, 'less');
  if (problem.rank >= equalEnd) return recurse({ ...problem, start: equalEnd }, 'greater');
  return problem.values[problem.rank];
}
