import { type Rational, rationals as Q } from '@divconq/core';
import { refuse } from '../refusal.js';
import { checkBits, factorsOf, whole, wholePower } from './fractions.js';
import * as R from './real.js';
import type { Atom, Monomial, Power, Real, Sum } from './real.js';
import { sign, toNumber } from './sign.js';

const MAX_EXPANDED_POWER = 64n;

function integerAtom(integer: bigint): Atom {
  return { kind: 'integer', key: String(integer), integer, value: Number(integer), positive: true };
}

function compound(kind: 'log' | 'exp' | 'group', inner: Real, value: number, positive: boolean): Atom {
  return { kind, key: `${kind}(${R.keyOf(inner)})`, inner, value, positive };
}

/** A positive monomial as powers alone. */
function powersOf({ coefficient, powers }: Monomial): Power[] {
  const split = (n: bigint, side: bigint): Power[] => factorsOf(n).map(([p, e]) => [integerAtom(p), whole(side * e)]);
  return [...split(coefficient.num, 1n), ...split(coefficient.den, -1n), ...powers];
}

const isPositiveProduct = (terms: Sum): boolean =>
  terms.length === 1 && terms[0].coefficient.num > 0n && terms[0].powers.every(([atom]) => atom.positive);

function rationalPower(base: Real, exponent: Rational): Real {
  const rational = R.asRational(base);
  if (rational && exponent.den === 1n) return R.fromRational(wholePower(rational, exponent.num));
  if (exponent.num < 0n) return R.div(R.ONE, rationalPower(base, Q.neg(exponent)));
  if (R.isZero(base)) return base;
  if (!base.bottom && isPositiveProduct(base.top)) {
    return {
      top: [
        R.monomial(
          Q.one,
          powersOf(base.top[0]).map(([atom, e]) => [atom, Q.mul(e, exponent)]),
        ),
      ],
    };
  }
  if (exponent.den === 1n && exponent.num <= MAX_EXPANDED_POWER) {
    return Array.from({ length: Number(exponent.num) }).reduce<Real>((power) => R.mul(power, base), R.ONE);
  }
  if (sign(base) === -1) refuse('the formula takes a root or a high power of a negative number');
  return R.fromAtom(compound('group', base, toNumber(base), sign(base) === 1), exponent);
}

/** The logarithm of something that has no factors, turned so that the atom is positive where that can be known. */
function opaqueLog(x: Real): Real {
  const excess = R.sub(x, R.ONE);
  const side = sign(excess);
  if (side === -1) return R.neg(opaqueLog(R.div(R.ONE, x)));
  const integer = R.asInteger(x);
  const spare = integer && integer > 2n ** 1000n ? integer.toString(2).length - 64 : 0;
  const value = spare ? Math.log(Number(integer! >> BigInt(spare))) + spare * Math.LN2 : Math.log1p(toNumber(excess));
  return R.fromAtom(compound('log', x, value, side === 1));
}

/** The natural logarithm, as a sum over the factors of x. */
export function ln(x: Real): Real {
  if ((sign(x) ?? 1) < 1) refuse('the formula takes the logarithm of a number that is not positive');
  if (x.bottom || !isPositiveProduct(x.top)) return opaqueLog(x);
  const logOf = (atom: Atom): Real => {
    if (atom.kind === 'exp') return atom.inner;
    return opaqueLog(atom.kind === 'group' ? atom.inner : R.fromAtom(atom));
  };
  return R.total(powersOf(x.top[0]).map(([atom, exponent]) => R.mul(R.fromRational(exponent), logOf(atom))));
}

export function exp(x: Real): Real {
  const opaque = (inner: Real, exponent: Rational): Real =>
    R.fromAtom(compound('exp', inner, Math.exp(toNumber(inner)), true), exponent);
  if (x.bottom) return opaque(x, Q.one);
  return x.top.reduce((result, term) => {
    const [atom, exponent] = term.powers.length === 1 ? term.powers[0] : [];
    if (atom?.kind === 'log' && Q.equals(exponent!, Q.one))
      return R.mul(result, rationalPower(atom.inner, term.coefficient));
    return R.mul(result, opaque({ top: [{ ...term, coefficient: Q.one }] }, term.coefficient));
  }, R.ONE);
}

export function pow(base: Real, exponent: Real): Real {
  const rational = R.asRational(exponent);
  return rational ? rationalPower(base, rational) : exp(R.mul(exponent, ln(base)));
}

export const log = (x: Real, base: Real): Real => R.div(ln(x), ln(base));

export function factorial(x: Real): Real {
  const n = R.asInteger(x);
  if (n === undefined || n < 0n) refuse('the formula takes the factorial of something that is not a natural number');
  checkBits(Number(n) * Math.log2(Number(n) + 1));
  const range = (low: bigint, high: bigint): bigint =>
    high - low < 2n ? high : range(low, (low + high) / 2n) * range((low + high) / 2n, high);
  return R.fromInteger(n === 0n ? 1n : range(0n, n));
}

/** The value of a name: e, π, or a positive constant about which nothing more is known. */
export const constantNamed = (name: string): Real =>
  name === 'e' ? exp(R.ONE) : R.named(name, name === 'π' ? Math.PI : NaN);
