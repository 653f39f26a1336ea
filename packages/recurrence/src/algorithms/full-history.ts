// T(n) = a(n)·(T(0) + … + T(n − 1)) + f(n). The running total S obeys S(n) = (1 + a(n))·S(n − 1) + f(n), which has one
// call and unrolls. Then T(n) = a(n)·S(n − 1) + f(n). Nothing is subtracted, so inequalities and Θ terms carry over.
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import type { Series } from '../asymptotics/series.js';
import * as R from '../exact/real.js';
import { step } from '../problem.js';
import { type Analysis, countObstacle } from '../solver/analysis.js';
import { balance } from '../solver/balance.js';
import { defineMethod, type Finding, freeLetter, order } from '../solver/method.js';
import { weighing } from '../solver/wording.js';
import * as E from '../syntax/expression.js';
import { shifted } from '../syntax/offsets.js';
import { typesetter } from '../syntax/print.js';
import { shiftedProduct } from './iteration.js';

/** a(n). Sums that start at different fixed sizes differ by a constant, which the running total absorbs. */
const weightOf = ({ subproblems }: Analysis): Series => X.add(...subproblems.map(({ count }) => count));

/** How the running total grows without a driving term. */
const productOf = (analysis: Analysis): Scale | undefined =>
  shiftedProduct(X.add(X.term(R.ONE), weightOf(analysis)), R.ONE);

function obstacle(analysis: Analysis): string | undefined {
  for (const subproblem of analysis.subproblems) {
    const { shape, count } = subproblem;
    if (shape.kind !== 'history' || !R.isZero(shape.start)) return 'the calls are not a sum over all smaller sizes';
    if (X.eventualSign(count) !== 1) return countObstacle(analysis, subproblem);
  }
  if (X.termsThat(weightOf(analysis), 1).length > 0) return 'the factor of the sum grows';
  return productOf(analysis) ? undefined : 'unrolling the running total gives no known product';
}

function reason(analysis: Analysis): Finding {
  const { math, recurrence, subproblems, writtenCost } = analysis;
  const cost = analysis.cost[0]?.scale;
  const product = productOf(analysis)!;
  const total = balance(product, cost, 0);
  const fromTotal = S.times(total.scale, weightOf(analysis)[0].scale);
  const isRoot = cost && S.compareScales(cost, fromTotal) >= 0;

  const inS = typesetter({ name: freeLetter(analysis, 'SUV'), variable: recurrence.variable });
  const [weight, before] = [
    E.sum(subproblems.map(({ written }) => written.count)),
    E.unary('call', shifted(E.VARIABLE, -1)),
  ];
  const withCost = (term: E.Expression): E.Expression => E.sum(cost ? [term, writtenCost] : [term]);
  const steps = [
    step(
      'Each value needs the total of all before it. That running total obeys a recurrence with one call.',
      inS`${E.SUBJECT} ${recurrence.relation} ${withCost(E.product(E.sum([E.numeral(1), weight]), before))}`,
    ),
    step('Unroll it. The counts multiply, so the recursion alone grows like their product.', math`${order(product)}`),
    ...weighing(analysis, product, total, 0),
    step(
      'Put the total back.',
      math`${inS`${E.SUBJECT} = ${order(total.scale)}`}, ${E.SUBJECT} ${recurrence.relation} ${inS`${withCost(E.product(weight, before))}`}`,
    ),
  ];
  if (isRoot) return { scale: cost, dominant: 'root', steps };
  return { scale: fromTotal, dominant: total.dominant === 'leaves' ? 'leaves' : 'all', steps };
}

export const fullHistory = defineMethod('full-history', obstacle, reason);
