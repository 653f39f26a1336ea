import { binary, type Expression, isNamed, numeral, sum, unary, VARIABLE } from './expression.js';

/** variable·n + index·k + fixed, in whole numbers. */
export interface Offset {
  readonly variable: number;
  readonly index: number;
  readonly fixed: number;
}

/** Reads a formula that only adds and subtracts n, whole numbers and the constant called `index`. */
export function offsetOf(e: Expression, index = ''): Offset | undefined {
  if (e.kind === 'variable') return { variable: 1, index: 0, fixed: 0 };
  if (isNamed(e, index)) return { variable: 0, index: 1, fixed: 0 };
  if (e.kind === 'number') return /^\d{1,9}$/.test(e.digits) ? { variable: 0, index: 0, fixed: +e.digits } : undefined;
  if (e.kind === 'negate') return offsetOf(binary('subtract', numeral(0), e.argument), index);
  if (e.kind !== 'add' && e.kind !== 'subtract') return undefined;
  const [a, b, sign] = [offsetOf(e.left, index), offsetOf(e.right, index), e.kind === 'add' ? 1 : -1];
  if (!a || !b) return undefined;
  return { variable: a.variable + sign * b.variable, index: a.index + sign * b.index, fixed: a.fixed + sign * b.fixed };
}

/** e + amount, written as n ± c or as a number if it comes to that. */
export function shifted(e: Expression, amount: number): Expression {
  const offset = offsetOf(e);
  const isPlain = offset?.variable === 0 || offset?.variable === 1;
  const terms = !isPlain ? [e] : offset.variable ? [VARIABLE] : [];
  const fixed = amount + (isPlain ? offset.fixed : 0);
  if (fixed !== 0) terms.push(fixed < 0 ? unary('negate', numeral(-fixed)) : numeral(fixed));
  return sum(terms);
}
