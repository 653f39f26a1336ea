import { recurrenceBound } from '../operation.js';
import type { Dominant } from '../problem.js';
import { attempt, onBehalfOf, refuse } from '../refusal.js';
import { problemOf } from '../solver/summary.js';
import { sum, unary } from '../syntax/expression.js';
import { linearForm } from '../syntax/linear-form.js';
import { readRecurrence, type Recurrence } from '../syntax/parse.js';
import { compile, type Constants, floats } from './arithmetic.js';
import { type EvaluateOptions, floatValues, readConstants, readFloatSize } from './evaluate.js';
import { baseCaseAt } from './table.js';

const MAX_ENTRIES = 200_000;

/** The subproblems of one size on one level. */
export interface TreeEntry {
  readonly size: number;
  readonly count: number;
  /** The work of each. */
  readonly work: number;
  readonly leaf: boolean;
}

/** The calls at one depth. */
export interface TreeLevel {
  readonly subproblems: number;
  /** The largest first. */
  readonly sizes: readonly TreeEntry[];
  readonly work: number;
}

/** The result of `recursionTree`. */
export interface RecursionTree {
  /** The root first. */
  readonly levels: readonly TreeLevel[];
  /** T(n), the work of all the levels. */
  readonly total: number;
  /** For large n. Where the solver finds no bound, it is judged from this tree. */
  readonly dominant: Dominant;
}

const addUp = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

function levelsOf(recurrence: Recurrence, n: number, constants: Constants): { levels: TreeLevel[]; total: number } {
  const form =
    linearForm(recurrence.right) ?? refuse('the recurrence is not linear, so its work is not a sum over a tree');
  if (form.calls.some(({ from }) => from)) refuse('a sum of calls puts nearly every size on every level of the tree');
  const valueAt = floatValues(recurrence, constants);
  // This also refuses sizes that never reach a base case.
  const total = valueAt(n);
  const cost = compile(sum(form.rest), floats, constants);
  const calls = form.calls.map(({ count, size }) =>
    [count, unary('floor', size)].map((e) => compile(e, floats, constants)),
  );

  const levels: TreeLevel[] = [];
  for (let counts = new Map([[n, 1]]), entries = 0; counts.size > 0;) {
    if ((entries += counts.size) > MAX_ENTRIES)
      refuse(`the tree must have at most ${MAX_ENTRIES} entries`, 'LIMIT_EXCEEDED');
    const below = new Map<number, number>();
    const sizes = [...counts]
      .sort(([a], [b]) => b - a)
      .map(([size, count]): TreeEntry => {
        if (baseCaseAt(recurrence, size)) return { size, count, work: valueAt(size), leaf: true };
        for (const [countAt, sizeAt] of calls) {
          const child = sizeAt(size, valueAt);
          below.set(child, (below.get(child) ?? 0) + count * countAt(size, valueAt));
        }
        return { size, count, work: cost(size, valueAt), leaf: false };
      });
    const work = addUp(sizes.map((entry) => entry.work && entry.count * entry.work));
    levels.push({ subproblems: addUp([...counts.values()]), sizes, work });
    counts = below;
  }
  return { levels, total };
}

function judge(levels: readonly TreeLevel[], total: number): Dominant {
  const leaves = addUp(levels.flatMap(({ sizes }) => sizes.map(({ leaf, count, work }) => (leaf ? count * work : 0))));
  const fairShare = Math.min((2 * total) / levels.length, total / 2);
  return levels[0].work > Math.max(fairShare, leaves) ? 'root' : leaves > fairShare ? 'leaves' : 'all';
}

/**
 * The recursion tree at size n, level by level, by the rules of `evaluate`. Equal subproblems on a level share one
 * entry, so the time is linear in the entries, of which there may be 200,000.
 *
 * @example
 * recursionTree('T(n) = 2T(n/2) + n', 4).levels.map((level) => level.work); // [4, 4, 4]
 * @throws `NO_SOLUTION` for a recurrence that is not linear or holds a Σ, and whatever `evaluate` throws.
 */
export function recursionTree(
  recurrence: string | Recurrence,
  n: number | bigint,
  options?: EvaluateOptions,
): RecursionTree {
  const [parsed, constants] = [readRecurrence('recursionTree', recurrence), readConstants('recursionTree', options)];
  const size = readFloatSize('recursionTree', n);
  const { levels, total } = onBehalfOf('recursionTree', () => levelsOf(parsed, size, constants));
  return {
    levels,
    total,
    dominant: attempt(() => recurrenceBound.solve(problemOf(parsed)).dominant) ?? judge(levels, total),
  };
}
