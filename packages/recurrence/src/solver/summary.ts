import { growthOf } from '../asymptotics/growth.js';
import { asConstant, eventualSign } from '../asymptotics/series.js';
import type { Real } from '../exact/real.js';
import { toNumber } from '../exact/sign.js';
import type { BoundProblem } from '../problem.js';
import { attempt } from '../refusal.js';
import type { Recurrence } from '../syntax/parse.js';
import { analyse, notationOf } from './analysis.js';

const known = (x: Real | undefined): number | undefined => (x && toNumber(x)) || undefined;

/** The problem as an outside method sees it. What the built-in analysis refuses is left for that method to read. */
export function problemOf(recurrence: Recurrence): BoundProblem {
  const analysis = attempt(() => analyse(recurrence));
  if (!analysis) return { recurrence, calls: [], cost: undefined, notation: notationOf(recurrence) };
  const calls = analysis.subproblems.map(({ count, shape }) => ({
    count: known(asConstant(count)),
    ratio: shape.kind === 'fraction' ? known(shape.ratio) : undefined,
    shift: shape.kind === 'shift' ? known(shape.shift) : undefined,
  }));
  const cost = eventualSign(analysis.cost) === 1 ? attempt(() => growthOf(analysis.cost[0].scale)) : undefined;
  return { recurrence, calls, cost, notation: analysis.notation };
}
