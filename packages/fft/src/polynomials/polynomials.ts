import { type AnyRing, DivconqError, isField, isRing, type Random, type Ring } from '@divconq/core';
import {
  divisionByZero,
  invalidArgument,
  isComplexArray,
  readElement,
  readOptions,
  readRing,
  readSize,
  readText,
  zeros,
} from '@divconq/core/internal';
import { inLayoutOf, maxLength, type Operand, readElementsOf, readOperand } from '../operands.js';
import { type Elements, excerpt, tabulate } from '../sequences.js';
import { add, derivative, evaluate, hasFastForms, isResidueRing, multiply, subtract, trimmed } from './arithmetic.js';
import { divmod, seriesQuotient } from './division.js';
import { gcd } from './gcd.js';
import { interpolate } from './interpolation.js';
import { evaluateMany } from './subproduct-tree.js';
import { formatPolynomial, parsePolynomial } from './text.js';
import type { PolynomialOptions, PolynomialRing } from './types.js';

/** `e` and `i` belong to numerals. */
const VARIABLES = 'xyzwvutsrqponmlkjhgfdcba';

/**
 * The ring of polynomials over a ring. Its elements are coefficient arrays, from degree 0 up, with no trailing zeros.
 * It is a `Ring` like any other, so it can be the coefficients of matrices or of more polynomials. Lengths are limited
 * as in `convolve`, and `PolynomialRing` gives the cost of each method.
 *
 * @example
 * const P = polynomials(integers);
 * P.format(P.mul(P.parse('x + 1'), P.parse('x - 1'))); // 'x^2 - 1'
 * @throws `UNSUPPORTED_RING` if the ring cannot subtract; `INVALID_ARGUMENT` if it is not a ring or for a bad variable.
 */
export function polynomials<T, A>(ring: Ring<T, A>, options?: PolynomialOptions): PolynomialRing<T, A> {
  const coefficients: AnyRing = readRing('polynomials', ring);
  if (!isRing(ring))
    throw invalidArgument('polynomials', 'ring', 'a ring with subtraction', coefficients.name, 'UNSUPPORTED_RING');
  const variable = readVariable(coefficients, readOptions('polynomials', options).variable);
  return Object.freeze({
    coefficientRing: ring,
    variable,
    ...ringStructure(coefficients, variable),
    ...pointsAndDivision(coefficients),
  }) as unknown as PolynomialRing<T, A>;
}

function readVariable(ring: AnyRing, variable: unknown): string {
  const inner = (ring as Partial<PolynomialRing<unknown>>).variable;
  if (variable === undefined) return VARIABLES[inner ? (VARIABLES.indexOf(inner) + 1) % VARIABLES.length : 0];
  if (typeof variable === 'string' && /^(?![eEi])\p{L}$/u.test(variable)) return variable;
  throw invalidArgument('polynomials', 'variable', 'one letter other than "e" and "i"', variable);
}

const readValues = (ring: AnyRing, caller: string, argument: string, values: unknown): Elements =>
  readElementsOf(caller, argument, readOperand(caller, argument, values), ring);

/** For reading only. */
const read = (ring: AnyRing, caller: string, argument: string, p: unknown): Elements =>
  trimmed(ring, readValues(ring, caller, argument, p));

function ringStructure(
  ring: AnyRing,
  variable: string,
): Ring<Elements> & Pick<PolynomialRing<unknown, Elements>, 'parse' | 'format'> {
  const name = `${ring.name}[${variable}]`;
  const constant = (c: unknown): Elements =>
    trimmed(
      ring,
      tabulate(ring, 1, () => c),
    );
  const binary =
    <Result>(caller: string, combine: (ring: AnyRing, p: Elements, q: Elements) => Result) =>
    (p: unknown, q: unknown): Result =>
      combine(ring, read(ring, caller, 'p', p), read(ring, caller, 'q', q));
  const { sample, epsilon } = ring;
  return {
    name,
    exact: ring.exact,
    commutative: ring.commutative,
    ...(epsilon !== undefined && { epsilon }),
    zero: zeros(ring, 0),
    one: constant(ring.one),
    add: binary('add', add),
    sub: binary('sub', subtract),
    mul: binary('mul', multiply),
    neg: (p) => subtract(ring, [], read(ring, 'neg', 'p', p)),
    equals: binary(
      'equals',
      (_, p, q) => p.length === q.length && Array.prototype.every.call(p, (c, i) => ring.equals(c, q[i])),
    ),
    from(value) {
      const isSequence = typeof value === 'object' && value !== null && ('length' in value || isComplexArray(value));
      if (!isSequence) return constant(readElement(`${name}.from`, 'value', value, ring));
      const p = read(ring, `${name}.from`, 'value', value);
      return p === value ? excerpt(ring, p, 0, p.length) : p;
    },
    fromInteger: (n) => constant(ring.fromInteger(n)),
    parse: (text) => parsePolynomial(ring, variable, readText('parse', 'text', text)),
    format: (p) => formatPolynomial(ring, variable, read(ring, 'format', 'p', p)),
    ...(sample && {
      sample: (random: Random) =>
        trimmed(
          ring,
          tabulate(ring, Math.floor(4 * random()), () => sample(random)),
        ),
    }),
  };
}

function pointsAndDivision(ring: AnyRing): Record<string, (first: never, second: never) => unknown> {
  const demand = (caller: string, holds: boolean, expected: string): void => {
    if (!holds) throw invalidArgument(caller, 'the ring of coefficients', expected, ring.name, 'UNSUPPORTED_RING');
  };
  const divide = (caller: string, p: unknown, q: unknown): ReturnType<typeof divmod> => {
    const [dividend, divisor] = [read(ring, caller, 'p', p), read(ring, caller, 'q', q)];
    if (divisor.length === 0) throw divisionByZero(caller);
    return divmod(caller, ring, dividend, divisor);
  };
  const divideExact = (p: unknown, q: unknown): Elements | undefined => {
    const { quotient, remainder } = divide('divideExact', p, q);
    return remainder.length === 0 ? quotient : undefined;
  };
  return {
    derivative: (p: unknown) => derivative(ring, read(ring, 'derivative', 'p', p)),
    evaluate: (p: unknown, x: unknown) =>
      evaluate(ring, read(ring, 'evaluate', 'p', p), readElement('evaluate', 'x', x, ring)),
    evaluateMany: (p: unknown, xs: Operand) =>
      inLayoutOf(
        [xs],
        evaluateMany(ring, read(ring, 'evaluateMany', 'p', p), readValues(ring, 'evaluateMany', 'xs', xs)),
      ),
    interpolate(xs: unknown, ys: unknown) {
      demand('interpolate', ring.commutative, 'commutative');
      const [x, y] = [readValues(ring, 'interpolate', 'xs', xs), readValues(ring, 'interpolate', 'ys', ys)];
      if (x.length === y.length) return interpolate(ring, x, y);
      throw new DivconqError(
        'SHAPE_MISMATCH',
        `interpolate: xs and ys must have the same length, got ${x.length} and ${y.length}`,
      );
    },
    divmod: (p: unknown, q: unknown) => divide('divmod', p, q),
    // Without a field beneath, long division can fail although a quotient exists.
    ...(hasFastForms(ring) && isField(ring) && { divideExact }),
    inverseSeries(p: unknown, n: unknown) {
      const series = read(ring, 'inverseSeries', 'p', p);
      const terms = readSize('inverseSeries', 'n', n, 0, maxLength(ring));
      if (series.length === 0) throw divisionByZero('inverseSeries');
      return trimmed(ring, seriesQuotient('inverseSeries', ring, [ring.one], series, terms));
    },
    gcd(p: unknown, q: unknown) {
      demand('gcd', ring.commutative && (isField(ring) || isResidueRing(ring)), 'a commutative field');
      return gcd(ring, read(ring, 'gcd', 'p', p), read(ring, 'gcd', 'q', q));
    },
  };
}
