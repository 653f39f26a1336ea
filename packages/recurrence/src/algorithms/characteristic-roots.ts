// T(n) = Σ aᵢ·T(n − kᵢ) + f(n). Alone, the recursion is a sum of terms nʲ·xⁿ over the roots x of Σ aᵢ·x^(−kᵢ) = 1,
// with j below the multiplicity of x. With positive counts there is one simple dominant root. With negative ones,
// roots can repeat, and the base cases can cancel any of them.
import { type Rational, rationals as Q } from '@divconq/core';
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import type { Polynomial } from '../exact/polynomial.js';
import { exp, ln } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { compare, show } from '../exact/show.js';
import { sign, toNumber } from '../exact/sign.js';
import { type Step, step } from '../problem.js';
import { refuse } from '../refusal.js';
import { type Analysis, countObstacle } from '../solver/analysis.js';
import { allowForSign, balanceAt, costSide, upperOnly } from '../solver/balance.js';

import { criticalExponent, type Share } from '../solver/critical-exponent.js';
import { type DominantRoot, dominantRoot, MAX_ORDER, TIE } from '../solver/dominant-root.js';
import { defineMethod, type Finding, freeLetter, order, withDecimals } from '../solver/method.js';
import { survivingRoots } from '../solver/surviving-roots.js';
import { weighing } from '../solver/wording.js';
import * as E from '../syntax/expression.js';
import { plain } from '../syntax/print.js';

const MAX_COEFFICIENT_BITS = 64;
const N = S.unitAt(0);

const sharesOf = ({ subproblems }: Analysis): Share[] =>
  subproblems.map(({ count, size }) => ({ count: count[0].coefficient, decay: R.neg(size[1].coefficient) }));
const letterOf = (analysis: Analysis): string => freeLetter(analysis, 'xzw');
const modeOf = ({ multiplicity }: DominantRoot, root: Real): Scale =>
  S.times(S.exponential(N, ln(root)), S.powerAt(0, R.fromInteger(multiplicity - 1)));

function polynomialOf(shares: readonly Share[]): Polynomial | undefined {
  const degree = Math.max(...shares.map(({ decay }) => toNumber(decay)));
  if (
    !(degree <= MAX_ORDER) ||
    !shares.every(({ count }) => R.asRational(count) && R.bitsOf(count) <= MAX_COEFFICIENT_BITS)
  )
    return undefined;
  const p: Rational[] = [...Array.from({ length: degree }, () => Q.zero), Q.one];
  for (const { count, decay } of shares) p[degree - toNumber(decay)] = Q.neg(R.asRational(count)!);
  return p;
}

function equationStep(analysis: Analysis, text: string, p: Polynomial | undefined): Step {
  const x = E.constant(letterOf(analysis));
  const power = (count: Real, exponent: Real): E.Expression =>
    R.isZero(exponent) ? show(count) : E.product(show(count), E.raised(x, show(exponent)));
  if (!p) return step(text, analysis.math`${E.sum(sharesOf(analysis).map((s) => power(s.count, R.neg(s.decay))))} = 1`);
  const terms = p.flatMap((c, i) => (c.num === 0n ? [] : [power(R.fromRational(c), R.fromInteger(i))]));
  return step(text, analysis.math`${E.sum(terms.reverse())} = 0`);
}

function rootStep(analysis: Analysis, root: Real, multiplicity: number, mode: Scale): Step {
  const repeated = multiplicity > 1 ? `, of multiplicity ${multiplicity},` : '';
  const value = withDecimals(analysis, root, E.constant(letterOf(analysis)));
  return step(`Its dominant root${repeated} sets the growth.`, analysis.math`${value} ⇒ ${order(mode)}`);
}

const CHARACTERISTIC = 'The recurrence is linear with constant coefficients. Its characteristic equation is';

function withPositiveCounts(analysis: Analysis): Finding {
  const shares = sharesOf(analysis);
  const cost = analysis.cost[0]?.scale;
  const critical = criticalExponent(shares, (value) => ln(R.named(letterOf(analysis), Math.exp(value))));
  const exponent = costSide(critical, cost, 0) === 0 ? S.weightOf(cost, N) : critical.exponent;
  const recursion = S.exponential(N, exponent);
  const outcome = balanceAt(critical, cost, 0);
  const steps = [
    equationStep(analysis, CHARACTERISTIC, polynomialOf(shares)),
    rootStep(analysis, exp(exponent), 1, recursion),
  ];
  return { ...outcome, steps: [...steps, ...weighing(analysis, recursion, outcome, 0)] };
}

/** With base cases, the values themselves show which roots survive. */
function fromValues(analysis: Analysis, p: Polynomial): Finding | undefined {
  const surviving = survivingRoots(analysis, p.length - 1, letterOf(analysis));
  if (!surviving) return undefined;
  const { minimal, root } = surviving;
  const scale = modeOf(root, root.positive);
  const steps = [
    equationStep(analysis, CHARACTERISTIC, p),
    equationStep(
      analysis,
      'The driving term can add roots, and the base cases can cancel some. The exact values obey',
      minimal,
    ),
    rootStep(analysis, root.positive, root.multiplicity, scale),
  ];
  const side = analysis.cost.length ? S.compareScales(scale, analysis.cost[0].scale) : 1;
  const isResonant = analysis.cost.length > 0 && R.same(S.weightOf(scale, N), S.weightOf(analysis.cost[0].scale, N));
  return {
    scale,
    dominant: side === 0 ? 'root' : isResonant ? 'all' : 'leaves',
    steps,
    notation: root.alone ? 'Θ' : 'O',
  };
}

function withMixedCounts(analysis: Analysis, p: Polynomial): Finding {
  const { cost, math, recurrence, writtenCost } = analysis;
  const root = dominantRoot(p, letterOf(analysis));
  const driving: Scale | undefined = cost[0]?.scale;
  const isBeyond = driving?.length > 0 && S.compareUnits(driving[0].unit, N) > 0;
  const logBase =
    driving && (isBeyond ? compare(driving[0].weight, R.ZERO) * Infinity : toNumber(S.weightOf(driving, N)));
  const gap = (logBase ?? -Infinity) - Math.log(root.modulus);
  const steps = [equationStep(analysis, CHARACTERISTIC, p)];
  const weakened = (finding: Finding, why: string): Finding => ({
    ...finding,
    steps: [
      ...finding.steps,
      step(`This is only an upper bound, since ${why}.`, math`${order(finding.scale as Scale)}`),
    ],
    notation: upperOnly(analysis, why),
  });

  if (gap > TIE) {
    steps.push(step('The driving term outgrows every root.', math`${order(driving)}`));
    const finding: Finding = { scale: driving, dominant: 'root', steps };
    const isSmooth = cost[0].wobble === 0 && !E.contains(writtenCost, 'bound');
    allowForSign(analysis, 'root');
    return isSmooth ? finding : weakened(finding, 'negative coefficients can cancel an uneven driving term');
  }
  if (!root.positive) refuse(`no positive characteristic root dominates, so ${recurrence.name} need not stay positive`);
  const mode = modeOf(root, root.positive);
  steps.push(rootStep(analysis, root.positive, root.multiplicity, mode));
  const bare = S.exponential(N, ln(root.positive));
  const isResonant = !(gap < -TIE);
  if (isResonant && compare(S.weightOf(driving, N), ln(root.positive)) !== 0) {
    refuse('the driving term is too close to the dominant root to tell which wins');
  }
  let sum = isResonant ? S.summed(S.over(driving, bare)) : undefined;
  if (!sum) return weakened({ scale: mode, dominant: 'leaves', steps }, 'base cases can cancel the dominant root');
  for (let i = 1; i < root.multiplicity; i++) sum = S.summed(sum)!;
  const scale = S.times(bare, sum);
  steps.push(
    step(
      'The driving term resonates with that root, and is summed once for each time that it repeats.',
      math`${order(scale)}`,
    ),
  );
  allowForSign(analysis, 'all');
  const finding: Finding = { scale, dominant: 'all', steps };
  return root.alone ? finding : weakened(finding, 'other roots of the same size can cancel it');
}

function obstacle(analysis: Analysis): string | undefined {
  const { subproblems, recurrence, notation } = analysis;
  const uneven = subproblems.find(({ shape }) => shape.kind !== 'shift');
  if (uneven)
    return `the size ${plain(uneven.written.size, recurrence)} is not ${recurrence.variable} less a whole number`;
  const varying = subproblems.find(({ count }) => !X.asConstant(count));
  if (varying) return countObstacle(analysis, varying);
  if (sharesOf(analysis).every(({ count }) => sign(count) === 1)) return undefined;
  if (recurrence.relation !== '=' || notation === 'Ω')
    return 'an inequality does not carry over a negative coefficient';
  return polynomialOf(sharesOf(analysis))
    ? undefined
    : `negative coefficients need short rational values and an order of at most ${MAX_ORDER}`;
}

function reason(analysis: Analysis): Finding {
  const shares = sharesOf(analysis);
  const isPositive = shares.every(({ count }) => sign(count) === 1);
  const p = polynomialOf(shares);
  const canCancel = !isPositive || X.eventualSign(analysis.cost) === -1;
  return (
    (canCancel && p && fromValues(analysis, p)) ||
    (isPositive ? withPositiveCounts(analysis) : withMixedCounts(analysis, p!))
  );
}

export const characteristicRoots = defineMethod('characteristic-roots', obstacle, reason);
