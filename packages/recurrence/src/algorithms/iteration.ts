// T(n) = a(n)·T(smaller) + f(n) with one call. Unrolling multiplies the counts into H(n), and T/H is a plain sum.
import { rationals as Q } from '@divconq/core';
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import type { Series } from '../asymptotics/series.js';
import { ln } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { sign } from '../exact/sign.js';
import { step } from '../problem.js';
import { type Analysis, countObstacle, isSteady, type Subproblem } from '../solver/analysis.js';
import { balance } from '../solver/balance.js';
import { defineMethod, type Finding, order } from '../solver/method.js';
import { weighing } from '../solver/wording.js';
import { logarithm, VARIABLE } from '../syntax/expression.js';
import { plain } from '../syntax/print.js';

/** a(n)·a(n − k)·a(n − 2k)⋯. Each term of ln a(n) sums to its integral over k, plus half of itself. */
export function shiftedProduct(count: Series, k: Real): Scale | undefined {
  const [reciprocal, logarithmic] = [S.over(S.CONSTANT, S.LINEAR), S.powerAt(1)];
  const integrals: [term: Scale, integral: Scale, half: Scale][] = [
    [S.LINEAR, S.exponential([Q.from(2)], R.HALF), S.exponential(S.unitAt(0), R.HALF)],
    [logarithmic, S.FACTORIAL.slice(0, 2), S.FACTORIAL.slice(2)],
    [S.CONSTANT, S.exponential(S.unitAt(0), R.ONE), S.CONSTANT],
    [reciprocal, S.LINEAR, S.CONSTANT],
  ];
  let product = S.CONSTANT;
  for (const { coefficient, wobble, scale } of X.ln(count).filter((term) => S.summed(term.scale))) {
    const [, integral, half] = integrals.find(([term]) => S.over(term, scale).length === 0) ?? [];
    if (!integral || wobble > 0) return undefined;
    product = S.times(product, S.raise(S.times(S.raise(integral, R.div(R.ONE, k)), half!), coefficient));
  }
  return product;
}

/** a(n)·a(n/b)·a(n/b²)⋯ for a(n) = c·nᵏ is n^((k/2)·log_b n + k/2 + log_b c). */
function dividedProduct({ count }: Subproblem, ratio: Real): Scale | undefined {
  const [{ coefficient, scale }] = count;
  const halfK = R.mul(R.HALF, S.exponentAt(scale, 0));
  if (!S.usesOnly(scale, 1) || !isSteady(count, 1) || sign(halfK) !== 1) return undefined;
  const lnB = R.neg(ln(ratio));
  return S.times(
    S.exponential([Q.zero, Q.from(2)], R.div(halfK, lnB)),
    S.powerAt(0, R.add(halfK, R.div(ln(coefficient), lnB))),
  );
}

/** The product of the counts, if it is known and the sum that remains can be found. */
function productOf({ subproblems: [subproblem], cost }: Analysis): Scale | undefined {
  const { shape } = subproblem;
  if (shape.kind === 'shift') return shiftedProduct(subproblem.count, shape.shift);
  const product = shape.kind === 'fraction' ? dividedProduct(subproblem, shape.ratio) : undefined;
  return product && balance(product, cost[0]?.scale, 1).dominant === 'leaves' ? product : undefined;
}

/** T(n) = T(log n) + 1 counts how often the logarithm can be taken. */
function countsLogarithms({ subproblems: [{ count, size }], cost }: Analysis): boolean {
  const isLogarithmic = S.usesOnly(size[0].scale, 2);
  const fixed = X.asConstant(count);
  return isLogarithmic && !!fixed && R.same(fixed, R.ONE) && cost[0]?.scale.length === 0;
}

function obstacle(analysis: Analysis): string | undefined {
  const [subproblem, second] = analysis.subproblems;
  if (second || subproblem.shape.kind === 'history') return 'there are subproblems of several sizes';
  if (X.eventualSign(subproblem.count) !== 1) return countObstacle(analysis, subproblem);
  if (countsLogarithms(analysis) || productOf(analysis)) return undefined;
  return `unrolling ${plain(subproblem.written.size, analysis.recurrence)} gives no known product or sum`;
}

function reason(analysis: Analysis): Finding {
  const { math, cost } = analysis;
  if (countsLogarithms(analysis)) {
    const { text, latex } = math`${VARIABLE}`;
    const scale = { text: `log* ${text}`, latex: `\\log^{*} ${latex}` };
    const reasoning = 'Each level costs a constant and takes a logarithm, so the depth is the iterated logarithm.';
    return { scale, dominant: 'all', steps: [step(reasoning, math`${VARIABLE} → ${logarithm(VARIABLE)} → … → 1`)] };
  }
  const [subproblem] = analysis.subproblems;
  const level = subproblem.shape.kind === 'shift' ? 0 : 1;
  const product = productOf(analysis)!;
  const outcome = balance(product, cost[0]?.scale, level);
  const opening = level ? `The master theorem does not apply: ${countObstacle(analysis, subproblem)}. ` : '';
  const text = `${opening}Unroll the recurrence. The counts multiply, so the recursion alone grows like their product.`;
  return { ...outcome, steps: [step(text, math`${order(product)}`), ...weighing(analysis, product, outcome, level)] };
}

export const iteration = defineMethod('iteration', obstacle, reason);
