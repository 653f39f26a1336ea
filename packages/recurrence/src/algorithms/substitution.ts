// Guess that T grows like its driving term g. If the subproblems together cost at most a fraction L < 1 of g(n),
// induction gives g ≤ T ≤ g/(1 − L) up to constants. It needs nothing of the sizes but that they shrink.
import type { Rational } from '@divconq/core';
import { showScale } from '../asymptotics/growth.js';
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import type { Series } from '../asymptotics/series.js';
import { pow } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { show } from '../exact/show.js';
import { sign } from '../exact/sign.js';
import { step } from '../problem.js';
import { attempt, refuse } from '../refusal.js';
import { type Analysis, countObstacle, type Subproblem } from '../solver/analysis.js';
import { defineMethod, type Finding } from '../solver/method.js';
import { type Expression, product, quotient, SUBJECT, substitute, sum, VARIABLE } from '../syntax/expression.js';
import { masterTheorem } from './master-theorem.js';

/** ln g(x). */
function logAt(g: Scale, x: Series): Series {
  const iterated = (level: number): Series => (level ? X.ln(iterated(level - 1)) : x);
  const power = (exponent: Rational, level: number): Series[] =>
    exponent.num ? [X.raise(iterated(level), R.fromRational(exponent))] : [];
  const terms = g.map(({ unit, weight }) => unit.flatMap(power).reduce(X.mul, X.term(weight)));
  return X.add(...terms);
}

/** For g = nᵖ times a slower factor, the sum of g from r·n to n tends to n·g(n) times (1 − r^(p+1))/(p + 1). */
function historyWeight(start: Real, g: Scale): Real {
  const degree = R.add(S.exponentAt(g, 0), R.ONE);
  if (!S.isPolynomial(g) || sign(degree) !== 1) refuse('the sum is not a fixed multiple of its last term');
  return R.div(R.isZero(start) ? R.ONE : R.sub(R.ONE, pow(start, degree)), degree);
}

/** The limit of count·g(size)/g(n), if it is finite. */
function shareOf({ count, size, shape }: Subproblem, g: Scale): Series | undefined {
  const rounded = shape.kind === 'shift' ? size : X.add(size, X.term(R.neg(R.HALF), S.CONSTANT, 0.5));
  const logRatio =
    shape.kind === 'history'
      ? X.ln(X.term(historyWeight(shape.start, g), S.LINEAR))
      : X.sub(logAt(g, rounded), logAt(g, X.N));
  const logShare = X.add(X.ln(count), logRatio);
  const growing = X.termsThat(logShare, 1);
  if (growing.length === 0) return X.exp(X.termsThat(logShare, 0));
  return X.eventualSign(growing) === -1 ? [] : undefined;
}

/** The test of the conditions does most of the work, so the reasoning reuses it. */
const limits = new WeakMap<Analysis, Series>();

function limitOf(analysis: Analysis): Series | undefined {
  const { subproblems, cost } = analysis;
  if (limits.has(analysis)) return limits.get(analysis);
  const shares = subproblems.map((subproblem) => attempt(() => shareOf(subproblem, cost[0].scale)));
  if (shares.every((share) => share !== undefined)) limits.set(analysis, X.add(...shares));
  return limits.get(analysis);
}

function obstacle(analysis: Analysis): string | undefined {
  const negative = analysis.subproblems.find(({ count }) => X.eventualSign(count) !== 1);
  if (negative) return countObstacle(analysis, negative);
  const limit = analysis.cost.length ? limitOf(analysis) : undefined;
  const shrinks = limit && X.eventualSign(X.sub(X.term(R.ONE), limit)) === 1;
  return shrinks ? undefined : 'the driving term does not outweigh the subproblems';
}

function reason(analysis: Analysis): Finding {
  const { math, subproblems } = analysis;
  const [{ scale }] = analysis.cost;
  const guess = showScale(scale);
  const work = ({ written: { count, size }, shape }: Subproblem): Expression =>
    shape.kind === 'history'
      ? product(count, show(historyWeight(shape.start, scale)), VARIABLE, guess)
      : product(count, substitute(guess, size));
  const share = quotient(sum(subproblems.map(work)), guess);
  const limit = X.asConstant(limitOf(analysis)!);
  const failure = masterTheorem.obstacle(analysis);
  const opening = failure ? `The master theorem does not apply: ${failure}. ` : '';
  const steps = [
    step(`${opening}Guess that the root dominates, and substitute the guess.`, math`${SUBJECT} ≤ C·${guess}`),
    step(
      'The subproblems then cost a fraction of their parent that stays below 1, so the guess holds by induction for a large C.',
      limit ? math`${share} → ${show(limit)} < 1` : math`${share} ≤ L < 1`,
    ),
  ];
  return { scale, dominant: 'root', steps };
}

export const substitution = defineMethod('substitution', obstacle, reason);
