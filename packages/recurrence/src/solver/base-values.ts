import { toNumber } from '../exact/sign.js';
import { type Step, step } from '../problem.js';
import { attempt, refuse } from '../refusal.js';
import { contains, numeral, unary } from '../syntax/expression.js';
import type { Recurrence } from '../syntax/parse.js';
import { floatValues } from '../values/evaluate.js';
import type { Analysis } from './analysis.js';
import { upperOnly } from './balance.js';

const LONGEST_WINDOW = 64;

/** Whether base cases are given, and as values rather than as Θ(1). */
export const hasBaseValues = ({ baseCases }: Recurrence): boolean =>
  baseCases.length > 0 && !baseCases.some(({ value }) => contains(value, 'bound'));

/** Sizes well past the base cases, of every residue that a shift can tell apart. */
function sampleSizes({ recurrence, subproblems }: Analysis): number[] {
  const start = recurrence.baseCases.at(-1)!.size;
  if (subproblems.every(({ shape }) => shape.kind === 'fraction' || shape.kind === 'root')) {
    return [4096, 4999, 6561, 7777].map((size) => size * (start + 1));
  }
  const shifts = subproblems.map(({ shape }) => (shape.kind === 'shift' ? toNumber(shape.shift) || 1 : 1));
  const window = Math.min(Math.max(...shifts), LONGEST_WINDOW);
  return Array.from({ length: window }, (_, i) => start + 100 + window + i);
}

/**
 * Where the leaves dominate, a lower bound needs them to add up to something positive. That is assumed unless base
 * cases are given. Returns the step that weakens the bound, if they break it.
 */
export function allowForBaseCases(analysis: Analysis): Step | undefined {
  const { recurrence, math } = analysis;
  if (!hasBaseValues(recurrence)) return undefined;
  const sizes = sampleSizes(analysis);
  // A zero stays zero whatever the named constants are, so any positive value for them will do.
  const onlyZeros = recurrence.constants.length > 0;
  const constants = Object.fromEntries(recurrence.constants.map((name) => [name, 1]));
  const values = attempt(() => sizes.map(floatValues(recurrence, constants)));
  const failed = sizes.filter((_, i) => values && (onlyZeros ? values[i] === 0 : values[i] <= 0));
  if (failed.length === 0) return undefined;
  if (failed.length === sizes.length && (values!.some(Boolean) || analysis.cost.length === 0)) {
    refuse(
      `with these base cases ${recurrence.name}(${failed[0]}) is ${values![0] < 0 ? 'negative' : 'zero'}, so it is not a cost`,
    );
  }
  upperOnly(analysis, 'the base cases do not keep it positive');
  const text = 'These base cases do not keep the function positive, so only the upper bound holds.';
  return step(text, math`${unary('call', numeral(failed[0]))} ≤ 0`);
}
