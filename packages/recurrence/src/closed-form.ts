// Write u = n for T(n − 1), and u = log_b n for T(n/b). Both become S(u) = a·S(u − 1) + Σ c·uᵏ·βᵘ, which undetermined
// coefficients solve term by term.
import { expand } from './asymptotics/expand.js';
import { toPower } from './asymptotics/growth.js';
import * as S from './asymptotics/scale.js';
import { asConstant } from './asymptotics/series.js';
import { exp, ln, pow } from './exact/powers.js';
import * as R from './exact/real.js';
import type { Real } from './exact/real.js';
import { show } from './exact/show.js';
import { sign, toNumber } from './exact/sign.js';
import { attempt, refuse } from './refusal.js';
import { type Analysis, analyse } from './solver/analysis.js';
import * as E from './syntax/expression.js';
import type { Expression } from './syntax/expression.js';
import { readRecurrence, type Recurrence } from './syntax/parse.js';
import type { Formula } from './syntax/print.js';
import { DEFAULT_BASE } from './values/table.js';

const MAX_DEGREE = 24n;

/** An exact formula for T(n). */
export interface ClosedForm extends Formula {
  /** The sizes at which it holds, such as n = 2^k or n ≥ 0. */
  readonly validFor: Formula;
}

/** coefficient·u^degree·base^u. */
interface Mode {
  readonly coefficient: Real;
  readonly degree: number;
  readonly base: Real;
}

const power = (x: Real, k: number): Real => pow(x, R.fromInteger(k));
const binomial = (n: number, k: number): number => (k ? (binomial(n - 1, k - 1) * n) / k : 1);

/** Solves P(u)·βᵘ − a·P(u − 1)·βᵘ⁻¹ = c·uᵏ·βᵘ from the top degree down. Where a = β, P has one degree more. */
function particular({ coefficient, degree, base }: Mode, a: Real): Mode[] {
  const ratio = R.div(a, base);
  const lift = R.same(ratio, R.ONE) ? 1 : 0;
  /** The coefficient of uⁱ that uʲ leaves on the left side. */
  const effect = (j: number, i: number): Real =>
    R.sub(i === j ? R.ONE : R.ZERO, R.mul(ratio, R.fromInteger(binomial(j, i) * (-1) ** (j - i))));
  const modes: Mode[] = [];
  for (let i = degree; i >= 0; i--) {
    const owed = R.sub(
      i === degree ? coefficient : R.ZERO,
      R.total(modes.map((m) => R.mul(m.coefficient, effect(m.degree, i)))),
    );
    const divisor = effect(i + lift, i);
    // With a named constant in it, the divisor could be zero.
    if (!sign(divisor)) refuse('the formula depends on the constants');
    modes.push({ coefficient: R.div(owed, divisor), degree: i + lift, base });
  }
  return modes;
}

function collect(modes: readonly Mode[]): Mode[] {
  const merged: Mode[] = [];
  for (const mode of modes) {
    const like = merged.findIndex(({ degree, base }) => degree === mode.degree && R.same(base, mode.base));
    if (like < 0) merged.push(mode);
    else merged[like] = { ...mode, coefficient: R.add(merged[like].coefficient, mode.coefficient) };
  }
  const size = ({ base }: Mode): number => Math.abs(toNumber(base));
  return merged
    .filter(({ coefficient }) => !R.isZero(coefficient))
    .sort((x, y) => size(y) - size(x) || y.degree - x.degree);
}

/** At exact powers, floors and ceilings of the size do nothing. */
const unrounded = (e: Expression): Expression => (e.kind === 'floor' || e.kind === 'ceil' ? e.argument : e);

function solveExactly({ recurrence, subproblems, cost, writtenCost, math }: Analysis): ClosedForm | undefined {
  const [{ shape }] = subproblems;
  const level = shape.kind === 'shift' ? 0 : 1;
  const b = shape.kind === 'fraction' ? R.div(R.ONE, shape.ratio) : undefined;
  const hasOneSize =
    shape.kind === 'shift'
      ? subproblems.length === 1 && R.same(shape.shift, R.ONE)
      : !!b &&
        !!R.asInteger(b) &&
        subproblems.every(({ written }) => {
          const [lead, shift] = expand(unrounded(written.size));
          return !shift && R.same(R.mul(lead.coefficient, b), R.ONE) && S.over(lead.scale, S.LINEAR).length === 0;
        });
  const counts = subproblems.map(({ count }) => asConstant(count));
  if (!hasOneSize || !counts.every((count) => count !== undefined)) return undefined;
  const a = R.total(counts);
  const spacing = b ? ln(b) : R.ONE;

  const driving: Mode[] = [];
  for (const { coefficient, scale, wobble } of cost) {
    const degree = R.asInteger(S.exponentAt(scale, level)) ?? -1n;
    if (wobble > 0 || !S.usesOnly(scale, level, level + 1) || degree < 0n || degree > MAX_DEGREE) return undefined;
    const base = exp(R.mul(S.weightOf(scale, S.unitAt(level)), spacing));
    driving.push({ coefficient: R.mul(coefficient, power(spacing, Number(degree))), degree: Number(degree), base });
  }
  const forced = driving.flatMap((mode) => particular(mode, a));

  const start = recurrence.baseCases.at(-1) ?? DEFAULT_BASE;
  // T(0) alone fixes T(1) = a·T(0) + f(1), where the powers of b begin.
  const size = E.numeral(b ? Math.max(start.size, 1) : start.size);
  const given = asConstant(expand(E.substitute(start.value, E.numeral(start.size))));
  const first =
    b && start.size === 0
      ? given && R.add(R.mul(a, given), R.total(driving.filter((m) => !m.degree).map((m) => m.coefficient)))
      : given;
  if (!first || (b && sign(a) !== 1)) return undefined;
  const u = b ? R.div(ln(asConstant(expand(size))!), spacing) : R.fromInteger(start.size);
  const reached = R.total(
    forced.map((mode) => R.mul(R.mul(mode.coefficient, power(u, mode.degree)), pow(mode.base, u))),
  );
  const modes = collect([...forced, { coefficient: R.div(R.sub(first, reached), pow(a, u)), degree: 0, base: a }]);

  const n = E.VARIABLE;
  // Logarithms are written to the base that the cost uses, so that the coefficients stay simple.
  const logBase = E.partsOf(writtenCost).find((part) => part.kind === 'log') ?? { base: b && show(b) };
  const writtenU = b ? E.logarithm(n, logBase.base && E.isNumeral(logBase.base, '2') ? undefined : logBase.base) : n;
  const perU = b
    ? R.div(ln(asConstant(expand(logBase.base ?? E.numeral(2))) ?? refuse('a base varies')), spacing)
    : R.ONE;
  const terms = modes.map(({ coefficient, degree, base }) => {
    const polynomial = degree ? E.raised(writtenU, E.numeral(degree)) : E.numeral(1);
    const geometric = R.same(base, R.ONE)
      ? E.numeral(1)
      : b
        ? toPower(n, show(R.div(ln(base), spacing)))
        : E.raised(show(base), n);
    return E.product(
      show(R.mul(coefficient, power(perU, degree))),
      ...(b ? [geometric, polynomial] : [polynomial, geometric]),
    );
  });
  const k = E.constant(recurrence.variable === 'k' ? 'j' : 'k');
  return {
    ...math`${E.sum(terms)}`,
    validFor: b ? math`${n} = ${E.product(size, E.raised(show(b), k))}` : math`${n} ≥ ${size}`,
  };
}

/**
 * An exact formula for T(n), or `undefined` where none is known. It covers a·T(n/b) + f(n) at exact powers of a whole
 * b, where f is a sum of terms nᵈ·logᵏ n, and a·T(n − 1) + f(n), where f is a sum of terms nᵏ·cⁿ; k is at most 24.
 * The time depends on the text alone.
 *
 * @example
 * closedForm('T(n) = 3T(n/2) + n, T(1) = 1')?.text; // '3n^(log₂ 3) − 2n'
 * @throws `PARSE_ERROR`; `LIMIT_EXCEEDED` for too long a text.
 */
export function closedForm(recurrence: string | Recurrence): ClosedForm | undefined {
  const parsed = readRecurrence('closedForm', recurrence);
  const formulas = [parsed.right, ...parsed.baseCases.map(({ value }) => value)];
  if (parsed.relation !== '=' || formulas.some((e) => E.contains(e, 'bound'))) return undefined;
  return attempt(() => {
    const analysis = analyse(parsed);
    return E.contains(analysis.writtenCost, 'bound') ? undefined : solveExactly(analysis);
  });
}
