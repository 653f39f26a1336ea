// Sorts a recurrence into subproblems and a cost, each with its behaviour for large n.
import { type BoundMeaning, expand } from '../asymptotics/expand.js';
import * as S from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import type { Series } from '../asymptotics/series.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { sign, toNumber } from '../exact/sign.js';
import { refuse } from '../refusal.js';
import * as E from '../syntax/expression.js';
import type { Expression, Notation } from '../syntax/expression.js';
import { type Call, linearForm } from '../syntax/linear-form.js';
import type { Recurrence } from '../syntax/parse.js';
import { plain, type Typesetter, typesetter } from '../syntax/print.js';

/**
 * A size of about r·n, of exactly n − k, of about c·nʳ, or any other that is below n. A history is every size from
 * about `start`·n to n − 1, where a `start` of 0 means a fixed size.
 */
export type Shape =
  | { readonly kind: 'fraction'; readonly ratio: Real }
  | { readonly kind: 'shift'; readonly shift: Real }
  | { readonly kind: 'root'; readonly exponent: Real; readonly factor: Real }
  | { readonly kind: 'history'; readonly start: Real }
  | { readonly kind: 'other' };

export interface Subproblem {
  readonly written: Call;
  readonly count: Series;
  readonly size: Series;
  readonly shape: Shape;
}

export interface Analysis {
  readonly recurrence: Recurrence;
  readonly math: Typesetter;
  readonly notation: Notation;
  readonly subproblems: readonly Subproblem[];
  /** f(n), the cost outside the calls. */
  readonly cost: Series;
  readonly writtenCost: Expression;
}

/**
 * Whether x is its leading term but for a relative error whose sum over the levels of a recursion is finite, so that
 * it changes no bound. The levels are evenly spaced in n at `level` 0, in ln n at 1 and in ln ln n at 2.
 */
export function isSteady([lead, next]: Series, level: number): boolean {
  if (!lead || lead.wobble > 0) return false;
  return !next || !S.summed(S.times(S.over(next.scale, lead.scale), S.slopeOf(S.unitAt(level))));
}

function shapeOf(size: Series, written: string, variable: string): Shape {
  const decrease = X.sub(X.N, size);
  const direction = X.eventualSign(decrease);
  const [{ coefficient, scale, wobble }] = size;
  const isLinear = S.compareScales(scale, S.LINEAR) === 0;
  // Whoever writes T(αn) or T(n/b) means a smaller size.
  const isNamedFraction = isLinear && wobble === 0 && Number.isNaN(toNumber(coefficient));
  if (direction !== 1 && !(direction === undefined && isNamedFraction)) {
    const verb = direction === undefined ? 'is not known to be' : 'is not';
    refuse(`the size ${written} ${verb} smaller than ${variable}, so the recursion need not end`);
  }
  if ((X.eventualSign(size) ?? (isNamedFraction ? 1 : 0)) < 1)
    refuse(`the size ${written} is not known to be positive`);

  const shift = X.asConstant(decrease);
  if (shift && (R.asInteger(shift) || Number.isNaN(toNumber(shift)))) return { kind: 'shift', shift };
  if (isLinear) {
    return !R.same(coefficient, R.ONE) && isSteady(size, 1)
      ? { kind: 'fraction', ratio: coefficient }
      : { kind: 'other' };
  }
  const isRoot = S.usesOnly(scale, 1) && isSteady(size, 2);
  return isRoot ? { kind: 'root', exponent: S.exponentAt(scale, 0), factor: coefficient } : { kind: 'other' };
}

function historyShape(from: Expression, last: Series, recurrence: Recurrence): Shape {
  const { variable } = recurrence;
  if (X.sub(X.sub(X.N, last), X.term(R.ONE)).length > 0) refuse(`a sum of calls must end at the size ${variable} − 1`);
  const first = expand(from);
  if (X.asConstant(first) && X.eventualSign(first) !== -1) return { kind: 'history', start: R.ZERO };
  const shape = X.termsThat(first, 1).length > 0 && shapeOf(first, plain(from, recurrence), variable);
  if (shape && shape.kind === 'fraction') return { kind: 'history', start: shape.ratio };
  return refuse(`a sum of calls must start at a fixed size from 0 up, or at a fixed fraction of ${variable}`);
}

export function notationOf({ relation, right }: Recurrence, cost: Expression = right): Notation {
  const used = E.partsOf(cost).flatMap((part) => (part.kind === 'bound' ? [part.notation] : []));
  const [upper, lower] = [relation === '≤' || used.includes('O'), relation === '≥' || used.includes('Ω')];
  if (upper && lower)
    refuse('the recurrence mixes an upper bound (≤ or O) with a lower bound (≥ or Ω), so neither follows');
  return upper ? 'O' : lower ? 'Ω' : 'Θ';
}

/** Each bound in the cost is an unknown positive multiple of its argument's leading term. */
function expandCost(terms: readonly Expression[]): Series {
  let unknowns = 0;
  const meaning: BoundMeaning = (argument, { notation }) => {
    if (argument.length === 0) return [];
    if (notation !== 'O' && X.eventualSign(argument) !== 1) refuse(`the argument of ${notation}(…) must be positive`);
    return X.term(R.named(`C_${++unknowns}`), argument[0].scale);
  };
  return X.add(...terms.map((term) => expand(term, meaning)));
}

/** T(1) in a rule is a constant: its base value if that is given. */
function fixedCall(recurrence: Recurrence, { count, size }: Call): Expression {
  const given = recurrence.baseCases.find((base) => !base.orLess && E.isNumeral(size, String(base.size)));
  return E.product(count, given?.value ?? E.SOME_CONSTANT);
}

const analyses = new WeakMap<Recurrence, Analysis>();

export function analyse(recurrence: Recurrence): Analysis {
  const known = analyses.get(recurrence);
  if (known) return known;
  const form = linearForm(recurrence.right);
  if (!form)
    refuse('the recurrence is not linear: a recursive call is multiplied by another, or stands inside a function');

  const costs = [...form.rest];
  const bySize = new Map<string, Subproblem>();
  for (const written of form.calls) {
    const size = expand(written.size);
    if (X.termsThat(size, 1).length === 0) {
      if (written.from || E.contains(written.size, 'variable'))
        refuse(`the size ${plain(written.size, recurrence)} does not grow`);
      costs.push(fixedCall(recurrence, written));
      continue;
    }
    const text = plain(written.size, recurrence);
    const shape = written.from
      ? historyShape(written.from, size, recurrence)
      : shapeOf(size, text, recurrence.variable);
    const key =
      shape.kind === 'shift' ? `shift ${R.keyOf(shape.shift)}` : written.from ? `from ${plain(written.from)}` : text;
    const like = bySize.get(key);
    const count = like ? E.sum([like.written.count, written.count]) : written.count;
    bySize.set(key, { written: { ...written, count }, count: expand(count), size, shape });
  }
  const subproblems = [...bySize.values()].filter(({ count }) => count.length > 0);
  if (subproblems.length === 0) refuse('no recursive call is left once the terms are collected');

  const writtenCost = E.sum(costs);
  const notation = notationOf(recurrence, writtenCost);
  const analysis = {
    recurrence,
    math: typesetter(recurrence),
    notation,
    subproblems,
    cost: expandCost(costs),
    writtenCost,
  };
  analyses.set(recurrence, analysis);
  return analysis;
}

/** The constant that a count tends to, if it is positive and is approached fast enough at this level. */
export function steadyCount({ count }: Subproblem, level: number): Real | undefined {
  const [lead] = count;
  return lead.scale.length === 0 && isSteady(count, level) && sign(lead.coefficient) === 1
    ? lead.coefficient
    : undefined;
}

/** Why a subproblem's count is not a positive constant. */
export function countObstacle({ recurrence }: Analysis, { count, written }: Subproblem): string {
  const fault = X.eventualSign(count) === 1 ? 'is not constant' : 'is not known to be positive';
  return `the number of subproblems, ${plain(written.count, recurrence)}, ${fault}`;
}
