// Polynomials with rational coefficients, from degree 0 up and without leading zeros.
import { type Complex, complex as C, type Rational, rationals as Q } from '@divconq/core';
import { refuse } from '../refusal.js';
import { toFloat, whole } from './fractions.js';

export type Polynomial = readonly Rational[];

export interface Root {
  readonly value: Complex;
  readonly multiplicity: number;
}

const trimmed = (p: Polynomial): Polynomial => p.slice(0, p.findLastIndex(({ num }) => num !== 0n) + 1);
const monic = (p: Polynomial): Polynomial => p.map((c) => Q.div(c, p.at(-1)!));

export function divide(p: Polynomial, divisor: Polynomial): [quotient: Polynomial, remainder: Polynomial] {
  const [quotient, rest]: Rational[][] = [[], [...p]];
  for (let i = p.length - divisor.length; i >= 0; i--) {
    quotient[i] = Q.div(rest[i + divisor.length - 1], divisor.at(-1)!);
    divisor.forEach((c, j) => (rest[i + j] = Q.sub(rest[i + j], Q.mul(quotient[i], c))));
  }
  return [quotient, trimmed(rest)];
}

const commonDivisor = (p: Polynomial, q: Polynomial): Polynomial =>
  q.length ? commonDivisor(monic(q), divide(p, q)[1]) : p;

/** The roots of a monic polynomial that has no repeated one, by the Durand–Kerner iteration. */
function simpleRoots(p: Polynomial): Complex[] {
  const coefficients = p.map((c) => ({ re: toFloat(c), im: 0 }));
  const degree = p.length - 1;
  const radius = 2 * Math.max(...coefficients.slice(0, -1).map(({ re }, i) => Math.abs(re) ** (1 / (degree - i))));
  const roots = Array.from({ length: degree }, (_, i) => {
    const angle = 0.4 + (2 * Math.PI * i) / degree;
    return { re: radius * Math.cos(angle), im: radius * Math.sin(angle) };
  });
  let change = Infinity;
  for (let round = 0; change > 1e-15 && round < 500; round++) {
    change = 0;
    for (const [i, z] of roots.entries()) {
      const value = coefficients.reduceRight((total, c) => C.add(C.mul(total, z), c));
      const spread = roots.reduce((total, other, j) => (i === j ? total : C.mul(total, C.sub(z, other))), C.one);
      const correction = C.equals(spread, C.zero) ? C.zero : C.div(value, spread);
      roots[i] = C.sub(z, correction);
      change = Math.max(change, Math.hypot(correction.re, correction.im) / Math.hypot(z.re, z.im));
    }
  }
  return change < 1e-9 ? roots : refuse('the characteristic roots cannot be found accurately enough');
}

/** The roots of a monic polynomial. Their multiplicities are exact: each gcd with the derivative lowers them by one. */
export function rootsOf(p: Polynomial): Root[] {
  const atLeast: Polynomial[] = [];
  for (let rest = p; rest.length > 1;) {
    const repeated = commonDivisor(
      rest,
      rest.slice(1).map((c, i) => Q.mul(c, whole(i + 1))),
    );
    atLeast.push(divide(rest, repeated)[0]);
    rest = repeated;
  }
  return atLeast.flatMap((factor, i) =>
    simpleRoots(divide(factor, atLeast[i + 1] ?? [Q.one])[0]).map((value) => ({ value, multiplicity: i + 1 })),
  );
}

/** The monic polynomial of the shortest linear recurrence behind a sequence (Berlekamp–Massey), without roots at 0. */
export function minimalPolynomial(sequence: readonly Rational[]): Polynomial {
  let [current, previous]: Polynomial[] = [[Q.one], [Q.one]];
  let [order, gap, lastError] = [0, 1, Q.one];
  sequence.forEach((_, i) => {
    const error = current.reduce((total, c, j) => Q.add(total, Q.mul(c, sequence[i - j] ?? Q.zero)), Q.zero);
    if (error.num === 0n) return void gap++;
    const factor = Q.div(error, lastError);
    const mended = Array.from({ length: Math.max(current.length, previous.length + gap) }, (_, j) =>
      Q.sub(current[j] ?? Q.zero, Q.mul(factor, previous[j - gap] ?? Q.zero)),
    );
    if (2 * order <= i) [previous, order, gap, lastError] = [current, i + 1 - order, 0, error];
    current = mended;
    gap++;
  });
  return trimmed(current).toReversed();
}
