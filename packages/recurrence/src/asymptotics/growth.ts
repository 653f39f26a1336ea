import { invalidArgument, readChoice, readOptions, readText } from '@divconq/core/internal';
import { exp, ln } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { show, showNumber } from '../exact/show.js';
import { sign, toNumber } from '../exact/sign.js';
import * as E from '../syntax/expression.js';
import type { Expression, Notation } from '../syntax/expression.js';
import { type Formula, typesetter } from '../syntax/print.js';
import * as S from './scale.js';
import type { Factor, Scale } from './scale.js';

/** baseⁿ · n^power · (log n)^logPower · (log log n)^logLogPower. */
export interface Growth {
  readonly base: number;
  readonly power: number;
  readonly logPower: number;
  readonly logLogPower: number;
}

/** A scale in numbers, if it is of that family and holds no named constant. */
export function growthOf(scale: Scale): Growth | undefined {
  if (!S.usesOnly(scale, 0, 1, 2, 3)) return undefined;
  const [power, logPower, logLogPower] = [0, 1, 2].map((level) => toNumber(S.exponentAt(scale, level)));
  const base = toNumber(exp(S.weightOf(scale, S.unitAt(0))));
  return Number.isFinite(base + power + logPower + logLogPower) ? { base, power, logPower, logLogPower } : undefined;
}

/** The natural logarithm of a growth's value at n. */
export function logOfGrowth({ base, power, logPower, logLogPower }: Growth, n: number): number {
  const log = Math.log2(Math.max(n, 2));
  return (
    n * Math.log(base) +
    power * Math.log(n) +
    logPower * Math.log(log) +
    logLogPower * Math.log(Math.log2(Math.max(log, 2)))
  );
}

const iteratedLog = (level: number): Expression => (level ? E.logarithm(iteratedLog(level - 1)) : E.VARIABLE);

/** base^exponent, with √ for one half. */
export const toPower = (base: Expression, exponent: Expression): Expression =>
  exponent.kind === 'divide' && E.isNumeral(exponent.left, '1') && E.isNumeral(exponent.right, '2')
    ? E.unary('sqrt', base)
    : E.raised(base, exponent);

function showFactor({ unit, weight }: Factor, showReal: (x: Real) => Expression): Expression {
  const level = S.levelOf(unit);
  if (level !== undefined) {
    return level ? toPower(iteratedLog(level - 1), showReal(weight)) : E.raised(showReal(exp(weight)), E.VARIABLE);
  }
  // Here the base of a logarithm matters. One whole ln n becomes the base n, and the others are turned to base 2.
  const ln2 = ln(R.fromInteger(2));
  const ofN = unit.length > 1 && unit[1].num >= unit[1].den;
  const rest = ofN ? S.over(S.scaleOf(unit), S.powerAt(1)) : S.scaleOf(unit);
  const deepLogs = unit.length > 2;
  const converted = deepLogs ? R.ONE : exp(R.mul(S.exponentAt(rest, 1), ln(ln2)));
  const multiple = R.mul(ofN ? weight : R.div(weight, ln2), converted);
  const exponent = deepLogs ? naturalLogs(showScale(rest)) : showScale(rest);
  if (ofN || R.asRational(multiple))
    return E.raised(ofN ? E.VARIABLE : E.numeral(2), E.product(showReal(multiple), exponent));
  return E.raised(showReal(exp(R.mul(weight, converted))), exponent);
}

const naturalLogs = (e: Expression): Expression =>
  E.rewrite(e, (part) => (part.kind === 'log' ? E.logarithm(naturalLogs(part.argument), E.EULER) : undefined));

/** A scale as a formula, with its exponents written by `showReal`. */
export function showScale(scale: Scale, showReal: (x: Real) => Expression = show): Expression {
  const factorials = S.weightOf(scale, S.FACTORIAL[0].unit);
  const rest = S.over(scale, S.raise(S.FACTORIAL, factorials));
  const hasFactorial =
    sign(factorials) === 1 && rest.length < scale.length && !R.isZero(S.weightOf(scale, S.unitAt(0)));
  const shown = hasFactorial ? rest : scale;
  const isLarge = ({ unit }: Factor): boolean => S.compareUnits(unit, S.unitAt(1)) > 0;
  const ordered = [...shown.filter((factor) => !isLarge(factor)), ...shown.filter(isLarge)];
  const below = ordered.filter(({ weight }) => sign(weight) === -1);
  const above = ordered.filter((factor) => !below.includes(factor));
  const [top, bottom] = [above, below.map(({ unit, weight }) => ({ unit, weight: R.neg(weight) }))].map((factors) =>
    E.product(...factors.map((factor) => showFactor(factor, showReal))),
  );
  const factorial = hasFactorial ? [E.raised(E.unary('factorial', E.VARIABLE), showReal(factorials))] : [];
  return E.quotient(E.product(top, ...factorial), bottom);
}

export function isGrowth(value: unknown): value is Growth {
  const { base, power, logPower, logLogPower } = (value ?? {}) as Growth;
  return [base, power, logPower, logLogPower].every(Number.isFinite) && base > 0;
}

/**
 * Writes a growth as a bound, in plain text and in LaTeX. O(1).
 *
 * @example
 * formatGrowth({ base: 1, power: 2, logPower: 1, logLogPower: 0 }).text; // 'Θ(n² log n)'
 * @throws `INVALID_ARGUMENT` unless the four members are finite and `base` is positive.
 */
export function formatGrowth(
  growth: Growth,
  options?: { readonly notation?: Notation; readonly variable?: string },
): Formula {
  if (!isGrowth(growth))
    throw invalidArgument('formatGrowth', 'growth', '{ base, power, logPower, logLogPower }', growth);
  const { notation, variable = 'n' } = readOptions('formatGrowth', options);
  const exponents = [growth.power, growth.logPower, growth.logLogPower];
  const side = (direction: number): Expression[] =>
    exponents.flatMap((x, level) => (x * direction > 0 ? [E.raised(iteratedLog(level), showNumber(Math.abs(x)))] : []));
  const exponential = growth.base === 1 ? [] : [E.raised(showNumber(growth.base), E.VARIABLE)];
  const bound: Expression = {
    kind: 'bound',
    notation: readChoice('formatGrowth', 'notation', notation, ['Θ', 'O', 'Ω']),
    argument: E.quotient(E.product(...side(1), ...exponential), E.product(...side(-1))),
  };
  return typesetter({ name: 'T', variable: readText('formatGrowth', 'variable', variable) })`${bound}`;
}
