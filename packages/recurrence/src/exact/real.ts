// Exact constants: quotients of sums of products of atoms, such as ln 3/ln 2, √2 or 1 − α. The form is canonical
// enough that equal constants from a textbook cancel to nothing. An equality that it misses is never taken for an
// inequality: see sign.ts.
import { type Rational, rationals as Q } from '@divconq/core';
import { refuse } from '../refusal.js';
import { roughBits } from './fixed-point.js';
import { addFractions, floorOf, multiplyFractions, whole, wholePower } from './fractions.js';

/** A factor that is not taken apart. Its `value` is NaN if it depends on a named constant. */
export type Atom = { readonly key: string; readonly value: number; readonly positive: boolean } & (
  | { readonly kind: 'integer'; readonly integer: bigint }
  | { readonly kind: 'named'; readonly name: string }
  | { readonly kind: 'log' | 'exp' | 'group'; readonly inner: Real }
);

export type Power = readonly [atom: Atom, exponent: Rational];

export interface Monomial {
  readonly coefficient: Rational;
  readonly powers: readonly Power[];
  /** Equal for monomials that differ only in their coefficients. */
  readonly key: string;
}

export type Sum = readonly Monomial[];

/** `bottom` is left out unless it has several terms. */
export interface Real {
  readonly top: Sum;
  readonly bottom?: Sum;
}

const MAX_TERMS = 200;
const byKey = (a: { key: string }, b: { key: string }): number => (a.key < b.key ? -1 : 1);

/** Merges repeated atoms, and moves whole powers of integers into the coefficient. */
export function monomial(coefficient: Rational, powers: readonly Power[]): Monomial {
  const merged = new Map<string, Power>();
  for (const [atom, exponent] of powers)
    merged.set(atom.key, [atom, Q.add(exponent, merged.get(atom.key)?.[1] ?? Q.zero)]);
  const kept: Power[] = [];
  for (const [atom, exponent] of merged.values()) {
    const moved = atom.kind === 'integer' ? floorOf(exponent) : 0n;
    if (atom.kind === 'integer' && moved)
      coefficient = multiplyFractions(coefficient, wholePower(whole(atom.integer), moved));
    const left = Q.sub(exponent, whole(moved));
    if (left.num !== 0n) kept.push([atom, left]);
  }
  kept.sort((a, b) => byKey(a[0], b[0]));
  return { coefficient, powers: kept, key: kept.map(([atom, e]) => `${atom.key}^${Q.format(e)}`).join('*') };
}

function collect(terms: Sum): Sum {
  if (terms.length < 2) return terms;
  const merged = new Map<string, Monomial>();
  for (const term of terms) {
    const like = merged.get(term.key);
    merged.set(term.key, like ? { ...term, coefficient: addFractions(like.coefficient, term.coefficient) } : term);
  }
  if (merged.size > MAX_TERMS) refuse(`a constant expands to more than ${MAX_TERMS} terms`, 'LIMIT_EXCEEDED');
  return [...merged.values()].filter(({ coefficient }) => coefficient.num !== 0n).sort(byKey);
}

function timesTerm(a: Monomial, b: Monomial): Monomial {
  const coefficient = multiplyFractions(a.coefficient, b.coefficient);
  return a.key && b.key ? monomial(coefficient, [...a.powers, ...b.powers]) : { ...(a.key ? a : b), coefficient };
}

const times = (a: Sum, b: Sum | undefined): Sum => (b ? collect(a.flatMap((x) => b.map((y) => timesTerm(x, y)))) : a);
const reciprocal = ({ coefficient, powers }: Monomial): Monomial =>
  monomial(
    Q.inverse(coefficient),
    powers.map(([atom, exponent]) => [atom, Q.neg(exponent)]),
  );
const sumKey = (terms: Sum): string => terms.map(({ coefficient, key }) => `${Q.format(coefficient)}*${key}`).join('+');

const isSurd = ({ powers }: Monomial): boolean =>
  powers.every(([atom, { den }]) => atom.kind === 'integer' && den === 2n);

function fraction(top: Sum, bottom: Sum | undefined): Real {
  if (!bottom || top.length === 0) return { top };
  if (bottom.length === 1) return { top: times(top, [reciprocal(bottom[0])]) };
  if (bottom.length === 2 && bottom.every(isSurd)) {
    const conjugate = [bottom[0], { ...bottom[1], coefficient: Q.neg(bottom[1].coefficient) }];
    const norm = times(bottom, conjugate);
    if (norm.length === 1) return fraction(times(top, conjugate), norm);
  }
  const multiple = (top.length === bottom.length ? bottom : [])
    .map((term) => [timesTerm(top[0], reciprocal(term))])
    .find((candidate) => sumKey(times(bottom, candidate)) === sumKey(top));
  return multiple ? { top: multiple } : { top, bottom };
}

export const keyOf = ({ top, bottom }: Real): string => (bottom ? `(${sumKey(top)})/(${sumKey(bottom)})` : sumKey(top));

export const fromRational = (coefficient: Rational): Real => ({
  top: coefficient.num === 0n ? [] : [{ coefficient, powers: [], key: '' }],
});
export const fromInteger = (n: number | bigint): Real => fromRational(whole(n));
export const fromAtom = (atom: Atom, exponent: Rational = Q.one): Real => ({
  top: [monomial(Q.one, [[atom, exponent]])],
});

/** A positive constant known by name only, or by name and the nearest double. */
export const named = (name: string, value = NaN): Real =>
  fromAtom({ kind: 'named', key: `[${name}:${value}]`, name, value, positive: true });

export const ZERO = fromInteger(0);
export const ONE = fromInteger(1);
export const HALF = fromRational({ num: 1n, den: 2n });

/** The length of its longest coefficient, in bits. */
export const bitsOf = ({ top, bottom = [] }: Real): number =>
  Math.max(0, ...[...top, ...bottom].map(({ coefficient: { num, den } }) => Math.max(roughBits(num), roughBits(den))));

export const isZero = (x: Real): boolean => x.top.length === 0;

export function asRational({ top, bottom }: Real): Rational | undefined {
  if (top.length === 0) return Q.zero;
  return !bottom && top.length === 1 && !top[0].key ? top[0].coefficient : undefined;
}

export function asInteger(x: Real): bigint | undefined {
  const value = asRational(x);
  return value?.den === 1n ? value.num : undefined;
}

export function add(a: Real, b: Real): Real {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  const shared = a.bottom === b.bottom || (a.bottom && b.bottom && sumKey(a.bottom) === sumKey(b.bottom));
  if (shared) return fraction(collect([...a.top, ...b.top]), a.bottom);
  return fraction(collect([...times(a.top, b.bottom), ...times(b.top, a.bottom)]), commonBottom(a, b));
}

const commonBottom = (a: Real, b: Real): Sum | undefined => (a.bottom ? times(a.bottom, b.bottom) : b.bottom);

export const neg = (x: Real): Real => ({ ...x, top: x.top.map((t) => ({ ...t, coefficient: Q.neg(t.coefficient) })) });
export const sub = (a: Real, b: Real): Real => add(a, neg(b));
export const mul = (a: Real, b: Real): Real => fraction(times(a.top, b.top), commonBottom(a, b));
export const total = (terms: readonly Real[]): Real => terms.reduce(add, ZERO);
export const same = (a: Real, b: Real): boolean => isZero(sub(a, b));

export function div(a: Real, b: Real): Real {
  if (isZero(b)) refuse('the formula divides by zero', 'NOT_INVERTIBLE');
  return fraction(times(a.top, b.bottom), times(b.top, a.bottom));
}
