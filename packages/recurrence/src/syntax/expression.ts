/** How tight a bound is. */
export type Notation = 'Θ' | 'O' | 'Ω';

export type BinaryKind = 'add' | 'subtract' | 'multiply' | 'divide' | 'power';
/** `call` is the recursive call, as in T(argument), and `harmonic` is 1 + 1/2 + … + 1/argument. */
export type UnaryKind = 'call' | 'negate' | 'floor' | 'ceil' | 'factorial' | 'sqrt' | 'sin' | 'cos' | 'harmonic';

/**
 * A formula as plain data. A number keeps its decimal `digits`, so that nothing is rounded. A `history` adds up the
 * calls at every size from `left` to that of the call `right`. Later releases may add kinds.
 */
export type Expression =
  | { readonly kind: 'number'; readonly digits: string }
  | { readonly kind: 'variable' }
  | { readonly kind: 'constant'; readonly name: string }
  | { readonly kind: BinaryKind | 'history'; readonly left: Expression; readonly right: Expression }
  | { readonly kind: UnaryKind; readonly argument: Expression }
  | { readonly kind: 'log'; readonly argument: Expression; readonly base?: Expression }
  | { readonly kind: 'bound'; readonly argument: Expression; readonly notation: Notation };

export const VARIABLE: Expression = { kind: 'variable' };
export const EULER: Expression = { kind: 'constant', name: 'e' };

export const numeral = (digits: string | number | bigint): Expression => ({ kind: 'number', digits: String(digits) });
export const constant = (name: string): Expression => ({ kind: 'constant', name });
export const unary = (kind: UnaryKind, argument: Expression): Expression => ({ kind, argument });
export const binary = (kind: BinaryKind, left: Expression, right: Expression): Expression => ({ kind, left, right });
export const history = (first: Expression, last: Expression): Expression => ({
  kind: 'history',
  left: first,
  right: unary('call', last),
});
export const logarithm = (argument: Expression, base?: Expression): Expression =>
  base ? { kind: 'log', argument, base } : { kind: 'log', argument };

/** T(n). */
export const SUBJECT: Expression = { kind: 'call', argument: VARIABLE };
/** Θ(1), for a value that is only known to be positive. */
export const SOME_CONSTANT: Expression = { kind: 'bound', notation: 'Θ', argument: numeral(1) };

export const isNumeral = (e: Expression, digits: string): boolean => e.kind === 'number' && e.digits === digits;
export const isEuler = (e: Expression | undefined): boolean => e?.kind === 'constant' && e.name === 'e';

/** base^exponent, without an exponent of 1. */
export const raised = (base: Expression, exponent: Expression): Expression =>
  isNumeral(exponent, '1') ? base : binary('power', base, exponent);

/** A product without factors of 1, its sign in front. */
export function product(...factors: Expression[]): Expression {
  const negatives = factors.filter(({ kind }) => kind === 'negate').length;
  const kept = factors.map((f) => (f.kind === 'negate' ? f.argument : f)).filter((f) => !isNumeral(f, '1'));
  const size = kept.length ? kept.reduce((left, right) => binary('multiply', left, right)) : numeral(1);
  return negatives % 2 ? unary('negate', size) : size;
}

/** A quotient without a divisor of 1, its sign in front. */
export function quotient(top: Expression, bottom: Expression): Expression {
  if (top.kind === 'negate') return unary('negate', quotient(top.argument, bottom));
  return isNumeral(bottom, '1') ? top : binary('divide', top, bottom);
}

/** A sum in which negated terms are subtracted. */
export function sum(terms: readonly Expression[]): Expression {
  if (terms.length === 0) return numeral(0);
  return terms.reduce((left, right) =>
    right.kind === 'negate' ? binary('subtract', left, right.argument) : binary('add', left, right),
  );
}

/** An expression and everything inside it, from left to right. */
export function partsOf(e: Expression, parts: Expression[] = []): Expression[] {
  parts.push(e);
  if ('left' in e) return partsOf(e.right, partsOf(e.left, parts));
  if (e.kind === 'log' && e.base) partsOf(e.base, parts);
  return 'argument' in e ? partsOf(e.argument, parts) : parts;
}

export function contains(e: Expression, kind: Expression['kind']): boolean {
  if (e.kind === kind) return true;
  if ('left' in e) return contains(e.left, kind) || contains(e.right, kind);
  return 'argument' in e && (contains(e.argument, kind) || (e.kind === 'log' && !!e.base && contains(e.base, kind)));
}

export const isNamed = (e: Expression, name: string): boolean => e.kind === 'constant' && e.name === name;
export const mentions = (e: Expression, name: string): boolean => partsOf(e).some((part) => isNamed(part, name));

/** Replaces the outermost parts for which `replacement` gives a formula. */
export function rewrite(e: Expression, replacement: (part: Expression) => Expression | undefined): Expression {
  const replaced = replacement(e);
  if (replaced) return replaced;
  const inner = (part: Expression): Expression => rewrite(part, replacement);
  if ('left' in e) return { kind: e.kind, left: inner(e.left), right: inner(e.right) };
  if (e.kind === 'log') return logarithm(inner(e.argument), e.base && inner(e.base));
  return 'argument' in e ? { ...e, argument: inner(e.argument) } : e;
}

/** Puts `value` in place of the variable. */
export const substitute = (e: Expression, value: Expression): Expression =>
  rewrite(e, ({ kind }) => (kind === 'variable' ? value : undefined));

/** Whether its form alone shows that it is a whole number whenever the variable is. */
export function isWhole(e: Expression): boolean {
  switch (e.kind) {
    case 'number':
      return /^\d+$/.test(e.digits);
    case 'add':
    case 'subtract':
    case 'multiply':
      return isWhole(e.left) && isWhole(e.right);
    case 'negate':
      return isWhole(e.argument);
    default:
      return e.kind === 'variable' || e.kind === 'floor' || e.kind === 'ceil';
  }
}
