import { type AnySemiring, counting, createTrace, type Trace, type TraceNode } from '@divconq/core';
import { fault, toJobError, type Tools } from '../work/job.js';
import type { Entry } from '../work/registry.js';

const MAX_NODES = 3000;
const MAX_CALLS = 200_000;

export interface Recursion {
  readonly root: TraceNode;
  /** How many calls were made, whether or not the tree holds them. */
  readonly calls: number;
  /** Where the tree is too large to hold: how many of its levels it has. */
  readonly levelsKept?: number;
}

/** Runs `work` with a trace. A large recursion loses its deepest levels, so that each level that is left is whole. */
export function traced<R>(work: (trace: Trace) => R): Recursion & { readonly result: R } {
  const whole = traceTo(Infinity, work);
  if (whole.calls <= MAX_NODES) return whole;
  let nodes = 0;
  const levelsKept = Math.max(
    2,
    whole.callsByLevel.findIndex((calls) => (nodes += calls) > MAX_NODES),
  );
  return { ...traceTo(levelsKept, work), levelsKept };
}

function traceTo<R>(levels: number, work: (trace: Trace) => R): Recursion & { result: R; callsByLevel: number[] } {
  const trace = createTrace({ maxNodes: MAX_NODES });
  const callsByLevel: number[] = [];
  let [level, calls] = [0, 0];
  const result = work({
    ...trace,
    record(call, step) {
      if (++calls > MAX_CALLS)
        throw fault('cutoff', `This takes more than ${MAX_CALLS.toLocaleString('en')} calls. Raise the cutoff.`);
      callsByLevel[level] = (callsByLevel[level] ?? 0) + 1;
      try {
        return level++ < levels ? trace.record(call, step) : step(undefined);
      } finally {
        level--;
      }
    },
  });
  return { result, root: trace.root, calls, callsByLevel };
}

/** The same tree with other details. What a plugin notes may not survive the way to the page, so none is copied. */
export function withDetails(node: TraceNode, detailOf: (node: TraceNode) => TraceNode['detail']): TraceNode {
  return { ...node, detail: detailOf(node), children: node.children.map((child) => withDetails(child, detailOf)) };
}

/** What one algorithm asked of the ring, or a `remark` on why that cannot be said. */
export interface Tally {
  readonly name: string;
  readonly count?: { readonly multiplications: number; readonly additions: number };
  readonly remark?: string;
}

/** Solves one problem by each named algorithm, over a ring that counts. */
export function tallies(
  algorithms: readonly Entry[],
  ring: AnySemiring,
  tools: Tools,
  solve: (ring: AnySemiring, algorithm: string) => void,
): Tally[] {
  const named = algorithms.filter(({ name }) => name !== 'auto');
  return named.map(({ name }, i): Tally => {
    tools.progress(i / named.length);
    const watched = counting(ring);
    try {
      solve(watched, name);
    } catch (error) {
      return { name, remark: remarkOn(error, () => solve(ring, name)) };
    }
    const { mul, div, add, sub } = watched.counts;
    if (mul === 0) return { name, remark: OUTSIDE };
    return { name, count: { multiplications: mul + div, additions: add + sub } };
  });
}

const OUTSIDE = 'It works in another ring, where nothing is counted.';

function remarkOn(error: unknown, solveUnwatched: () => void): string {
  try {
    solveUnwatched();
    return OUTSIDE;
  } catch {
    return toJobError(error).message.replace(/^.*: it needs (.*)$/, 'It needs $1.');
  }
}
