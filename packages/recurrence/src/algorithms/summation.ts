// T(n) = T(n − s) + f(n) unrolls into a sum that has one term in every s. The stride s may grow slowly with n.
import { showScale } from '../asymptotics/growth.js';
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import * as R from '../exact/real.js';
import { step } from '../problem.js';
import type { Analysis } from '../solver/analysis.js';
import { balance } from '../solver/balance.js';
import { defineMethod, type Finding, order } from '../solver/method.js';
import { accumulation } from '../solver/wording.js';
import { plain } from '../syntax/print.js';

const strideOf = ({ subproblems: [{ size }] }: Analysis): Scale => X.sub(X.N, size)[0].scale;

function obstacle(analysis: Analysis): string | undefined {
  const { subproblems, recurrence, cost } = analysis;
  const [{ count, shape, written }] = subproblems;
  const fixed = X.asConstant(count);
  if (subproblems.length > 1 || shape.kind === 'history' || !fixed || !R.same(fixed, R.ONE))
    return 'there is not exactly one subproblem';
  if (shape.kind === 'shift') return undefined;
  const stride = strideOf(analysis);
  if (S.compareScales(stride, S.LINEAR) >= 0 || S.compareScales(stride, S.CONSTANT) < 0) {
    return `the size ${plain(written.size, recurrence)} is not a short stride below ${recurrence.variable}`;
  }
  return cost.length === 0 || S.isPolynomial(cost[0].scale)
    ? undefined
    : 'the driving term changes too much within one stride';
}

function reason(analysis: Analysis): Finding {
  const { math, cost } = analysis;
  const stride = strideOf(analysis);
  const density = cost.length ? S.over(cost[0].scale, stride) : undefined;
  const outcome = balance(S.CONSTANT, density, 0);
  if (!density)
    return { ...outcome, steps: [step('Nothing is added on the way down to the base case.', math`${order([])}`)] };
  const share = stride.length ? ', of which there is one in each stride' : '';
  const verdict = outcome.dominant === 'leaves' ? 'It converges.' : 'Comparison with an integral gives its order.';
  const text = `Unrolled down to the base case, the recurrence is a sum of driving terms${share}. ${verdict}`;
  return {
    ...outcome,
    steps: [step(text, math`${accumulation(analysis, 'sum', showScale(density))} = ${order(outcome.scale)}`)],
  };
}

export const summation = defineMethod('summation', obstacle, reason);
