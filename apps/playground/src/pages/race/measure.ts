import { type AnySemiring, counting, type OperationOptions, seededRandom } from '@divconq/core';
import { tallyingTrace } from '../../work/tally.js';
import { COUNTED_PROBLEMS } from './courses.js';
import type { AnyOperation } from './operations.js';

/** A browser's clock ticks in tenths of a millisecond at best, so quick runs are timed in batches this long. */
const BATCH_MS = 4;
const BATCHES = 3;
/** Repeating stops after this long at one size. */
const REPEAT_MS = 120;

export type Unit = 'milliseconds' | 'ring operations' | 'comparisons' | 'calls';

export interface Entrant {
  readonly operation: AnyOperation;
  readonly ring: AnySemiring;
  readonly options: OperationOptions<unknown, unknown>;
}

export interface Measurement {
  readonly cost: number;
  /** How long one run took. */
  readonly milliseconds: number;
}

/** Every algorithm gets the same problem for the same size and round. */
export function problemOf({ contract }: AnyOperation, ring: AnySemiring, size: number, round = 0): unknown {
  const random = seededRandom(size + round);
  const element = (): unknown =>
    ring.sample ? ring.sample(random) : random() < 0.5 ? ring.one : ring.add(ring.one, ring.one);
  // Over a ring, `random` picks only the shape, which must not change from one size to the next.
  return contract.sample({ size, ring, element, random: contract.overRings ? () => 0 : random });
}

type Comparing = { compare(a: unknown, b: unknown): number };

/** The most telling thing that can be counted from outside. */
export function countedUnit(operation: AnyOperation, ring: AnySemiring): Unit {
  if (operation.contract.overRings) return 'ring operations';
  return 'compare' in Object(problemOf(operation, ring, 4)) ? 'comparisons' : 'calls';
}

export function time({ operation, ring, options }: Entrant, size: number): Measurement {
  const { overRings, inputs } = operation.contract;
  // An operation that works in place needs a fresh problem for each run.
  const shared = overRings || !inputs ? problemOf(operation, ring, size) : undefined;
  const deadline = performance.now() + REPEAT_MS;
  let [best, latest] = [Infinity, 0];
  for (let runs = 1, batches = 0; batches < BATCHES;) {
    const problems = Array.from({ length: runs }, (_, round) => shared ?? problemOf(operation, ring, size, round));
    const start = performance.now();
    for (const problem of problems) operation.solve(problem, options);
    const elapsed = performance.now() - start;
    latest = elapsed / runs;
    if (elapsed < BATCH_MS) runs *= elapsed < BATCH_MS / 4 ? 4 : 2;
    else [best, batches] = [Math.min(best, latest), batches + 1];
    if (elapsed > 0 && performance.now() > deadline) break;
  }
  const milliseconds = best === Infinity ? latest : best;
  return { cost: milliseconds, milliseconds };
}

export function count({ operation, ring, options }: Entrant, size: number, unit: Unit): Measurement {
  const rounds = unit === 'ring operations' ? 1 : COUNTED_PROBLEMS;
  let [total, elapsed] = [0, 0];
  for (let round = 0; round < rounds; round++) {
    const watched = counting(ring);
    const problem = problemOf(operation, watched, size, round);
    // Making the problem is no part of solving it.
    total -= sumOf(watched.counts);
    const compare: Comparing['compare'] = (a, b) => {
      total++;
      return (problem as Comparing).compare(a, b);
    };
    const start = performance.now();
    if (unit === 'comparisons') operation.solve({ ...(problem as Comparing), compare }, options);
    else operation.solve(problem, unit === 'calls' ? { ...options, trace: tallyingTrace(() => total++) } : options);
    elapsed += performance.now() - start;
    total += sumOf(watched.counts);
  }
  return { cost: total / rounds, milliseconds: elapsed / rounds };
}

const sumOf = (counts: object): number => Object.values(counts).reduce((total: number, n: number) => total + n, 0);
