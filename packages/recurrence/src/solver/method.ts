import type { AlgorithmDefinition } from '@divconq/core';
import { growthOf, showScale } from '../asymptotics/growth.js';
import type { Scale } from '../asymptotics/scale.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { show, showRounded } from '../exact/show.js';
import { type BoundProblem, type Dominant, type Solution, type Step, step } from '../problem.js';
import { Refusal } from '../refusal.js';
import { type Expression, type Notation, SUBJECT } from '../syntax/expression.js';
import { type Formula, plain } from '../syntax/print.js';
import { type Analysis, analyse } from './analysis.js';
import { allowForSign } from './balance.js';
import { allowForBaseCases } from './base-values.js';

/** What a method finds. */
export interface Finding {
  /** A formula stands for a growth that no scale describes. */
  readonly scale: Scale | Formula;
  readonly dominant: Dominant;
  readonly steps: readonly Step[];
  /** Set by a method that has itself allowed for signs and base cases. */
  readonly notation?: Notation;
}

export interface Method extends AlgorithmDefinition<BoundProblem, Solution> {
  /** The condition that fails, if one does. */
  obstacle(analysis: Analysis): string | undefined;
}

const bounded = (argument: Expression, notation: Notation = 'Θ'): Expression => ({
  kind: 'bound',
  notation,
  argument,
});
export const order = (scale: Scale): Expression => bounded(showScale(scale));

/** "p = log₂ 3 ≈ 1.585", without the parts that would repeat another. */
export function withDecimals({ math }: Analysis, x: Real, name?: Expression): Formula {
  const [exact, rounded] = [show(x), showRounded(x)];
  const isOwnName = !name || plain(exact).replace('−', '') === plain(name);
  const head = isOwnName ? math`${name ?? exact}` : math`${name} = ${exact}`;
  return plain(exact) === plain(rounded) ? head : math`${head} ≈ ${rounded}`;
}

/** The first of these letters that the recurrence does not use. */
export function freeLetter({ recurrence: { name, variable, constants } }: Analysis, letters: string): string {
  return [...letters].find((letter) => ![name, variable, ...constants].includes(letter)) ?? letters[0];
}

/** An exponent without a closed form. A named constant is positive, so its sign stands outside. */
export function unknownExponent(analysis: Analysis, value: number): Real {
  const size = R.named(freeLetter(analysis, 'pqsρ'), Math.abs(value));
  return value < 0 ? R.neg(size) : size;
}

function assumptions({ recurrence: { constants, right, relation }, math }: Analysis): Step {
  const assumed = constants.length
    ? ` Take ${constants.join(', ')} to be positive, and every subproblem to be smaller than its parent.`
    : '';
  return step(`Start from the recurrence.${assumed}`, math`${SUBJECT} ${relation} ${right}`);
}

function conclude(analysis: Analysis, method: string, finding: Finding): Solution {
  const { scale, dominant } = finding;
  const { math } = analysis;
  const signed = finding.notation ? { notation: finding.notation, steps: [] } : allowForSign(analysis, dominant);
  const checked = !finding.notation && dominant === 'leaves' ? allowForBaseCases(analysis) : undefined;
  const notation = checked ? 'O' : signed.notation;

  const isScale = !('text' in scale);
  const [exact, rounded] = [show, showRounded].map((showReal) =>
    isScale ? math`${bounded(showScale(scale, showReal), notation)}` : math`${notation}(${scale})`,
  );
  const bound = exact.text === rounded.text ? exact : math`${exact} ≈ ${rounded}`;
  const sides = { Θ: 'The tight bound follows.', O: 'The upper bound follows.', Ω: 'The lower bound follows.' };
  const steps = [assumptions(analysis), ...finding.steps, ...signed.steps, ...(checked ? [checked] : [])];
  steps.push(step(sides[notation], math`${SUBJECT} = ${bound}`));
  return { notation, ...bound, method, steps, growth: isScale ? growthOf(scale) : undefined, dominant };
}

/** Makes an algorithm of `recurrenceBound` from a test of its conditions and the reasoning that follows from them. */
export function defineMethod(
  name: string,
  obstacle: (analysis: Analysis) => string | undefined,
  reason: (analysis: Analysis) => Finding,
): Method {
  function failure({ recurrence }: BoundProblem): string | undefined {
    try {
      return obstacle(analyse(recurrence));
    } catch (error) {
      if (error instanceof Refusal) return error.reason;
      throw error;
    }
  }
  return {
    name,
    obstacle,
    supports: (problem) => !failure(problem),
    requires: (problem) => `its conditions to hold, but ${failure(problem)}`,
    run({ recurrence }) {
      const analysis = analyse(recurrence);
      return conclude(analysis, name, reason(analysis));
    },
  };
}
