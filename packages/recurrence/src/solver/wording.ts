import { showScale } from '../asymptotics/growth.js';
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import { type Step, step } from '../problem.js';
import { constant, type Expression, substitute, VARIABLE } from '../syntax/expression.js';
import type { Formula } from '../syntax/print.js';
import type { Analysis } from './analysis.js';
import type { Balance } from './balance.js';
import { freeLetter, order } from './method.js';

/** The sum or integral, up to n, of a formula in n. */
export function accumulation(analysis: Analysis, kind: 'sum' | 'integral', summand: Expression): Formula {
  const { math } = analysis;
  const index = freeLetter(analysis, kind === 'sum' ? 'kjil' : 'uvwz');
  const [limit, body] = [math`${VARIABLE}`, math`${substitute(summand, constant(index))}`];
  return kind === 'sum'
    ? { text: `Σ[${index} ≤ ${limit.text}] ${body.text}`, latex: `\\sum_{${index} \\le ${limit.latex}} ${body.latex}` }
    : {
        text: `∫[1, ${limit.text}] ${body.text} d${index}`,
        latex: `\\int_1^{${limit.latex}} ${body.latex} \\, d${index}`,
      };
}

const VERDICTS = {
  leaves: 'It converges, so the recursion itself dominates.',
  root: 'Its last terms are a fixed share of it, so the driving term dominates.',
  all: 'It grows, and no single level dominates.',
};

/** The step that weighs the driving term against the growth of the recursion alone. */
export function weighing(analysis: Analysis, recursion: Scale, { scale, dominant }: Balance, level: 0 | 1): Step[] {
  const { math, cost } = analysis;
  if (cost.length === 0) return [];
  const summand = showScale(S.times(S.over(cost[0].scale, recursion), S.slopeOf(S.unitAt(level))));
  const total = accumulation(analysis, level ? 'integral' : 'sum', summand);
  const subject = recursion.length ? 'the driving term, relative to that growth,' : 'the driving term';
  const text = `Add up ${subject} over the levels. ${VERDICTS[dominant]}`;
  return [step(text, math`${total} = ${order(S.over(scale, recursion))}`)];
}
