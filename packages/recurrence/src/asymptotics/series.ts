// Asymptotic expansions that carry their own error, so that a cancellation is either exact or noticed.
import { rationals as Q } from '@divconq/core';
import * as P from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { compare } from '../exact/show.js';
import { type Sign, sign, toNumber } from '../exact/sign.js';
import { refuse } from '../refusal.js';
import * as S from './scale.js';
import type { Scale, Unit } from './scale.js';

/** (coefficient ± wobble)·scale. An infinite wobble makes it O(scale), and hides every smaller term. */
export interface Term {
  readonly coefficient: Real;
  readonly wobble: number;
  readonly scale: Scale;
}

/** The largest term comes first. Zero has none. */
export type Series = readonly Term[];

const MAX_TERMS = 16;
const MAX_BITS = 4096;

export function term(coefficient: Real, scale: Scale = S.CONSTANT, wobble = 0): Series {
  if (R.bitsOf(coefficient) > MAX_BITS) refuse(`a constant must have at most ${MAX_BITS} bits`, 'LIMIT_EXCEEDED');
  return R.isZero(coefficient) && wobble === 0 ? [] : [{ coefficient, wobble, scale }];
}

export const bigO = (scale: Scale): Series => term(R.ZERO, scale, Infinity);

export const N = term(R.ONE, S.LINEAR);
const UNITY = term(R.ONE);

/** Its value, if it is exactly a constant. */
export function asConstant(x: Series): Real | undefined {
  if (x.length === 0) return R.ZERO;
  return x.length === 1 && x[0].wobble === 0 && x[0].scale.length === 0 ? x[0].coefficient : undefined;
}

/** The sign that it has for all large n, if that can be proved. */
export function eventualSign([lead]: Series): Sign | undefined {
  if (!lead) return 0;
  const steady = lead.wobble === 0 || Math.abs(toNumber(lead.coefficient)) > lead.wobble * (1 + 1e-9);
  return steady ? sign(lead.coefficient) : undefined;
}

export function add(...summands: Series[]): Series {
  const merged: Term[] = [];
  for (const next of summands.flat().sort((a, b) => S.compareScales(b.scale, a.scale))) {
    const last = merged.at(-1);
    if (last && S.compareScales(last.scale, next.scale) === 0) {
      merged.splice(-1, 1, ...term(R.add(last.coefficient, next.coefficient), last.scale, last.wobble + next.wobble));
    } else if (last?.wobble === Infinity) break;
    else merged.push(merged.length < MAX_TERMS ? next : bigO(next.scale)[0]);
  }
  return merged;
}

export const neg = (x: Series): Series => x.map((t) => ({ ...t, coefficient: R.neg(t.coefficient) }));
export const sub = (a: Series, b: Series): Series => add(a, neg(b));

function timesTerm(a: Term, b: Term): Series {
  const spread = (x: Term, y: Term): number =>
    x.wobble && !R.isZero(y.coefficient) ? x.wobble * Math.abs(toNumber(y.coefficient)) || Infinity : 0;
  const wobble = spread(a, b) + spread(b, a) + (a.wobble && b.wobble && a.wobble * b.wobble);
  return term(R.mul(a.coefficient, b.coefficient), S.times(a.scale, b.scale), wobble);
}

export const mul = (a: Series, b: Series): Series => add(...a.flatMap((x) => b.map((y) => timesTerm(x, y))));

/** f(coefficient ± wobble)·scale for a monotonic f, which is given exactly and in doubles. */
function image(
  { coefficient, wobble }: Term,
  scale: Scale,
  exact: (x: Real) => Real,
  f: (x: number) => number,
): Series {
  if (wobble === 0) return term(exact(coefficient), scale);
  const [low, high] = [f(toNumber(coefficient) - wobble), f(toNumber(coefficient) + wobble)];
  if (!Number.isFinite(low + high)) refuse('a power or logarithm is taken of something known too loosely');
  return term(R.fromRational(Q.parse(String((low + high) / 2))), scale, Math.abs(high - low) * 0.500001 || Infinity);
}

/** c₁ε + c₂ε² + O(ε³), for ε → 0. */
function taylor(epsilon: Series, first: Real, second: Real): Series {
  if (epsilon.length === 0) return [];
  const remainder = bigO(S.raise(epsilon[0].scale, R.fromInteger(3)));
  return add(mul(term(first), epsilon), mul(term(second), mul(epsilon, epsilon)), remainder);
}

/** Writes x as lead·(1 + ε). */
function factorOut(x: Series, action: string): [lead: Term, epsilon: Series] {
  const [lead, ...rest] = x;
  if (!lead) refuse(`the formula ${action} zero`, 'NOT_INVERTIBLE');
  if (lead.wobble === 0) return [lead, mul(rest, term(R.div(R.ONE, lead.coefficient), S.over(S.CONSTANT, lead.scale)))];
  if (!eventualSign(x)) refuse(`the formula ${action} something that may come near zero`);
  return [lead, rest.length ? bigO(S.over(rest[0].scale, lead.scale)) : []];
}

export function raise(x: Series, exponent: Real): Series {
  const whole = R.asInteger(exponent);
  if (whole !== undefined && whole >= 0n && whole < MAX_TERMS && (x.length !== 1 || x[0].wobble > 0)) {
    return Array.from({ length: Number(whole) }).reduce<Series>((power) => mul(power, x), UNITY);
  }
  if (x.length === 0 && sign(exponent) === 1) return x;
  const [lead, epsilon] = factorOut(x, sign(exponent) === -1 ? 'divides by' : 'takes a power of');
  const head = image(
    lead,
    S.raise(lead.scale, exponent),
    (c) => P.pow(c, exponent),
    (c) => c ** toNumber(exponent),
  );
  const second = R.mul(R.HALF, R.mul(exponent, R.sub(exponent, R.ONE)));
  return mul(head, add(UNITY, taylor(epsilon, exponent, second)));
}

export const div = (a: Series, b: Series): Series => mul(a, raise(b, R.neg(R.ONE)));

export function ln(x: Series): Series {
  const [lead, epsilon] = factorOut(x, 'takes the logarithm of');
  const growing = lead.scale.map(({ unit, weight }) => term(weight, S.scaleOf(unit)));
  return add(...growing, image(lead, S.CONSTANT, P.ln, Math.log), taylor(epsilon, R.ONE, R.neg(R.HALF)));
}

function unitOf({ scale, wobble }: Term): Unit {
  const levels = scale.map(({ unit }) => S.levelOf(unit) ?? 0);
  if (wobble > 0) refuse('an exponent is known too loosely to fix the growth');
  if (levels.includes(0)) refuse('towers of exponents are beyond the solver');
  const exponents = Array.from({ length: Math.max(...levels) }, (_, level) => R.asRational(S.exponentAt(scale, level)));
  return exponents.map((exponent) => exponent ?? refuse('an exponent holds an irrational or unknown power'));
}

/** The terms that grow, stay constant (at most one), or vanish: `side` is 1, 0 or −1. */
export const termsThat = (x: Series, side: Sign): Series =>
  x.filter((t) => S.compareScales(t.scale, S.CONSTANT) === side);

export function exp(x: Series): Series {
  const scale = termsThat(x, 1).reduce((all, t) => S.times(all, S.exponential(unitOf(t), t.coefficient)), S.CONSTANT);
  const [fixed] = termsThat(x, 0);
  const head = fixed ? image(fixed, scale, P.exp, Math.exp) : term(R.ONE, scale);
  return mul(head, add(UNITY, taylor(termsThat(x, -1), R.ONE, R.HALF)));
}

/** Stirling's formula. */
export function factorial(x: Series): Series {
  const fixed = asConstant(x);
  if (fixed) return term(P.factorial(fixed));
  if (termsThat(x, 1).length === 0 || compare(x[0].coefficient, R.ZERO) < 1) {
    refuse('the formula takes the factorial of something that does not grow');
  }
  const circle = term(R.mul(R.HALF, P.ln(R.mul(R.fromInteger(2), P.constantNamed('π')))));
  return exp(add(mul(add(x, term(R.HALF)), ln(x)), neg(x), circle, bigO(S.over(S.CONSTANT, x[0].scale))));
}
