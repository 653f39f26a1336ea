// T(n) = a·T(n/b) + f(n). The leaves do n^(log_b a) work and the root does f(n); the larger wins, and a tie costs a
// logarithm. The tie is extended to f(n) = n^(log_b a)·logᵏ n for every real k.
import { showScale } from '../asymptotics/growth.js';
import * as S from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import { exp } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { compare, show } from '../exact/show.js';
import { sign, toNumber } from '../exact/sign.js';
import { type Step, step } from '../problem.js';
import { constant, logarithm, raised, VARIABLE as n } from '../syntax/expression.js';
import { plain } from '../syntax/print.js';
import type { Analysis } from '../solver/analysis.js';
import { balanceAt, costSide } from '../solver/balance.js';
import { type Critical, criticalExponent } from '../solver/critical-exponent.js';
import { fractionObstacle, fractionShares, smoothing } from '../solver/fractions.js';
import { defineMethod, type Finding, order, unknownExponent, withDecimals } from '../solver/method.js';

const criticalOf = (analysis: Analysis): Critical =>
  criticalExponent(fractionShares(analysis), (value) => unknownExponent(analysis, value));

/** The limit of a·f(n/b)/f(n), were f to follow its order of growth smoothly. */
function shrinkage(analysis: Analysis): Real {
  const [{ count, decay }] = fractionShares(analysis);
  const { scale } = analysis.cost[0];
  if (scale.length > 0 && S.compareUnits(scale[0].unit, S.unitAt(1)) > 0) return R.ZERO;
  return R.mul(count, exp(R.neg(R.mul(decay, S.exponentAt(scale, 0)))));
}

function obstacle(analysis: Analysis): string | undefined {
  const structural = fractionObstacle(analysis);
  if (structural) return structural;
  const [{ count }, unequal] = fractionShares(analysis);
  if (unequal) return 'the subproblems differ in size';
  if (sign(R.sub(count, R.ONE)) === -1) return `the number of subproblems, ${plain(show(count))}, is under 1`;
  const { cost } = analysis;
  const costSign = X.eventualSign(cost);
  if (costSign === 0) return undefined;
  if (costSign !== 1) return `the driving term is ${costSign ? 'negative' : 'not always positive'}`;

  const [{ scale, coefficient, wobble }] = cost;
  const side = costSide(criticalOf(analysis), scale, 1);
  if (side === 0 && !S.usesOnly(scale, 1, 2)) {
    return 'the gap between the driving term and the work at the leaves is neither polynomial nor a power of the logarithm';
  }
  const swing = (toNumber(coefficient) + wobble) / (toNumber(coefficient) - wobble);
  const isRegular = side < 1 || wobble === 0 || toNumber(shrinkage(analysis)) * swing < 1;
  return isRegular
    ? undefined
    : 'the driving term swings too widely for the regularity condition a·f(n/b) ≤ c·f(n), c < 1, to be relied on';
}

function caseSteps(analysis: Analysis, critical: Critical): Step[] {
  const { math, cost } = analysis;
  const leaves = showScale(S.powerAt(0, critical.exponent));
  if (cost.length === 0) return [step('There is no other work, so the leaves dominate.', math`f(${n}) = 0`)];
  const [{ scale }] = cost;
  const driving = math`f(${n}) = ${order(scale)}`;
  const side = costSide(critical, scale, 1);
  if (side < 0) {
    return [
      step('Case 1: the driving term is polynomially smaller, so the leaves dominate.', math`${driving} ≪ ${leaves}`),
    ];
  }
  if (side > 0) {
    const ratio = math`a·f(${n}/b)/f(${n})`;
    return [
      step('Case 3: the driving term is polynomially larger, so the root dominates.', math`${driving} ≫ ${leaves}`),
      step(
        'The regularity condition holds: each level does at most a fixed fraction of the work of the one above.',
        cost[0].wobble ? math`${ratio} ≤ c < 1` : math`${ratio} → ${withDecimals(analysis, shrinkage(analysis))} < 1`,
      ),
    ];
  }
  const k = S.exponentAt(scale, 1);
  if (R.isZero(k))
    return [step('Case 2: the two match, so each of logarithmically many levels does the same work.', driving)];
  const outcome = [
    'k < −1, so the work of the levels has a finite sum and the leaves dominate',
    'k = −1, so the levels form a harmonic sum, which gives the logarithm of the logarithm',
    'k > −1, so the sum over the levels raises k by 1',
  ][compare(k, R.neg(R.ONE)) + 1];
  const text = `Extended case 2: the gap is not polynomial, but the k-th power of the logarithm. Here ${outcome}.`;
  return [step(text, math`${driving}, k = ${show(k)}`)];
}

function reason(analysis: Analysis): Finding {
  const { math, writtenCost, cost } = analysis;
  const [{ count, decay }] = fractionShares(analysis);
  const critical = criticalOf(analysis);
  const symbolic = logarithm(constant('a'), constant('b'));
  const steps = [
    ...smoothing(analysis),
    step(
      'It has the form of the master theorem, with',
      math`a = ${show(count)}, b = ${show(exp(decay))}, f(${n}) = ${writtenCost}`,
    ),
    step(
      'Compare the driving term with the work at the leaves.',
      math`${raised(n, symbolic)}, ${symbolic} = ${withDecimals(analysis, critical.exponent)}`,
    ),
    ...caseSteps(analysis, critical),
  ];
  return { ...balanceAt(critical, cost[0]?.scale, 1), steps };
}

export const masterTheorem = defineMethod('master-theorem', obstacle, reason);
