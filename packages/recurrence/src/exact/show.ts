import { type Rational, rationals as Q } from '@divconq/core';
import { gcd } from '@divconq/core/internal';
import { refuse } from '../refusal.js';
import * as E from '../syntax/expression.js';
import type { Expression } from '../syntax/expression.js';
import { plain } from '../syntax/print.js';
import { magnitude, roughBits } from './fixed-point.js';
import { toFloat } from './fractions.js';
import { exp } from './powers.js';
import * as R from './real.js';
import type { Monomial, Power, Real, Sum } from './real.js';
import { type Sign, sign, toNumber } from './sign.js';

function showRational({ num, den }: Rational): Expression {
  if (num < 0n) return E.unary('negate', showRational({ num: -num, den }));
  // 0.51 reads better than 51/100, and 3/4 than 0.75.
  const places = roughBits(den);
  if (den <= 20n || places > 400 || 10n ** BigInt(places) % den !== 0n)
    return E.quotient(E.numeral(num), E.numeral(den));
  const digits = String((num * 10n ** BigInt(places)) / den).padStart(places + 1, '0');
  return E.numeral(`${digits.slice(0, -places)}.${digits.slice(-places)}`.replace(/0+$/, ''));
}

function showPower([atom, exponent]: Power): Expression {
  if (atom.kind === 'exp') {
    const inner = R.mul(atom.inner, R.fromRational(exponent));
    const base = inner.bottom
      ? undefined
      : inner.top[0].powers.find(([a, e]) => a.kind === 'log' && e.num === e.den)?.[0];
    if (base?.kind !== 'log') return E.raised(E.EULER, show(inner));
    return E.raised(show(base.inner), show(R.div(inner, R.fromAtom(base))));
  }
  const base =
    atom.kind === 'integer'
      ? E.numeral(atom.integer)
      : atom.kind === 'named'
        ? E.constant(atom.name)
        : atom.kind === 'log'
          ? E.logarithm(show(atom.inner), E.EULER)
          : show(atom.inner);
  return Q.format(exponent) === '1/2' ? E.unary('sqrt', base) : E.raised(base, showRational(exponent));
}

function showTerm({ coefficient, powers }: Monomial): Expression {
  if (powers.length === 0) return showRational(coefficient);
  const above = powers.filter(([, e]) => e.num > 0n).map(showPower);
  const below = powers.filter(([, e]) => e.num < 0n).map(([atom, e]) => showPower([atom, Q.neg(e)]));
  const size = E.quotient(
    E.product(E.numeral(magnitude(coefficient.num)), ...above),
    E.product(E.numeral(coefficient.den), ...below),
  );
  return coefficient.num < 0n ? E.unary('negate', size) : size;
}

const commonDenominator = (terms: Sum): bigint =>
  terms.reduce((lcm, { coefficient: { den } }) => (lcm * den) / gcd(lcm, den), 1n);

function showSum(terms: Sum): Expression {
  if (terms.length > 1 && terms.every(({ coefficient }) => coefficient.num < 0n))
    return E.unary('negate', show(R.neg({ top: terms })));
  const den = terms.length > 1 ? commonDenominator(terms) : 1n;
  const scaled = terms.map((term) => ({ ...term, coefficient: Q.mul(term.coefficient, Q.from(den)) }));
  const rank = ({ coefficient, key }: Monomial): number => (coefficient.num < 0n ? 2 : 0) + (key.includes('[') ? 0 : 1);
  return E.quotient(E.sum(scaled.sort((a, b) => rank(a) - rank(b)).map(showTerm)), E.numeral(den));
}

/** Recognises a quotient of sums of logarithms as one logarithm, such as log₄ 6. */
function asLogarithm(x: Real): Expression | undefined {
  const divisor = x.top.flatMap(({ powers }) => powers).find(([atom, e]) => atom.kind === 'log' && e.num < 0n)?.[0];
  const bottom = x.bottom ? { top: x.bottom } : divisor && R.fromAtom(divisor);
  if (!bottom) return undefined;
  const top = x.bottom ? { top: x.top } : R.mul(x, bottom);
  const terms = [...top.top, ...bottom.top];
  const scale = commonDenominator(terms) * (sign(bottom) === -1 ? -1n : 1n);
  const isSmallLog = ({ coefficient, powers }: Monomial): boolean =>
    powers.length === 1 &&
    powers[0][0].kind === 'log' &&
    Q.equals(powers[0][1], Q.one) &&
    Math.abs(toFloat(coefficient) * Number(scale)) <= 24;
  if (!terms.every(isSmallLog)) return undefined;
  if (sign(x) === -1) return E.unary('negate', show(R.neg(x)));
  const [argument, base] = [top, bottom].map((part) => show(exp(R.mul(part, R.fromInteger(scale)))));
  return E.logarithm(argument, base);
}

/** An exact constant as a formula. */
export function show(x: Real): Expression {
  const logarithm = asLogarithm(x);
  if (logarithm || !x.bottom) return logarithm ?? showSum(x.top);
  const scale = R.fromInteger(commonDenominator([...x.top, ...x.bottom]));
  const [above, below] = [x.top, x.bottom].map((top) => showSum(R.mul({ top }, scale).top));
  return E.quotient(above, below);
}

/** A multiple of the variable, written as 3n/4 where it can be. */
export function showMultiple(ratio: Real): Expression {
  const shown = show(ratio);
  return shown.kind === 'divide'
    ? E.quotient(E.product(shown.left, E.VARIABLE), shown.right)
    : E.product(shown, E.VARIABLE);
}

/** A double to three decimal places, or more where those would pass for a whole number. */
export function showNumber(value: number): Expression {
  if (value < 0) return E.unary('negate', showNumber(-value));
  const gap = Math.abs(value - Math.round(value));
  return E.numeral(Number(value.toFixed(gap > 0 ? Math.min(Math.max(3, 1 - Math.floor(Math.log10(gap))), 15) : 0)));
}

/** An irrational constant in decimals; any other exactly. */
export function showRounded(x: Real): Expression {
  const value = toNumber(x);
  return R.asRational(x) || !Number.isFinite(value) ? show(x) : showNumber(value);
}

/** The sign of a − b. It refuses where that cannot be proved, since a guess could give a wrong bound. */
export function compare(a: Real, b: Real): Sign {
  const difference = R.sub(a, b);
  const side = sign(difference);
  if (side !== undefined) return side;
  const [first, second] = [plain(show(a)), plain(show(b))];
  if (!Number.isNaN(toNumber(difference))) refuse(`${first} and ${second} are too close to tell apart`);
  return refuse(`the answer depends on how ${first} compares with ${second}; give the constants values`);
}
