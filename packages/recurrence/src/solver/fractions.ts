// What the master theorem and the Akra–Bazzi method share.
import * as X from '../asymptotics/series.js';
import { ln } from '../exact/powers.js';
import * as R from '../exact/real.js';
import { type Step, step } from '../problem.js';
import { product, SUBJECT, sum, unary } from '../syntax/expression.js';
import { show, showMultiple } from '../exact/show.js';
import { plain } from '../syntax/print.js';
import { type Analysis, countObstacle, steadyCount } from './analysis.js';
import { mergeShares, type Share } from './critical-exponent.js';

/** Why the recurrence is not a sum of constant multiples of calls on fixed fractions of n. */
export function fractionObstacle(analysis: Analysis): string | undefined {
  const { subproblems, recurrence } = analysis;
  if (subproblems.some(({ written }) => written.from)) return 'the subproblems come in every size of a range';
  const uneven = subproblems.find(({ shape }) => shape.kind !== 'fraction');
  if (uneven)
    return `the size ${plain(uneven.written.size, recurrence)} is not a fixed fraction of ${recurrence.variable}`;
  const varying = subproblems.find((subproblem) => !steadyCount(subproblem, 1));
  return varying && countObstacle(analysis, varying);
}

export const fractionShares = ({ subproblems }: Analysis): Share[] =>
  mergeShares(
    subproblems.map(({ count, size }) => ({ count: count[0].coefficient, decay: R.neg(ln(size[0].coefficient)) })),
  );

/** Says so, if anything was dropped from the sizes or the counts. */
export function smoothing({ subproblems, math, writtenCost, recurrence }: Analysis): Step[] {
  if (subproblems.every(({ size, count }) => size.length === 1 && X.asConstant(count))) return [];
  const calls = subproblems.map(({ count, size }) =>
    product(show(count[0].coefficient), unary('call', showMultiple(size[0].coefficient))),
  );
  const text = 'Floors, ceilings and small shifts do not change the order of growth, so drop them.';
  return [step(text, math`${SUBJECT} ${recurrence.relation} ${sum([...calls, writtenCost])}`)];
}
