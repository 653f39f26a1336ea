// Arithmetic on coefficient arrays that are known to be valid. A result may share memory with an operand only where
// its comment says so.
import { type AnyRing, DivconqError, hasExactDivision, hasModulus, hasTextForm, isField } from '@divconq/core';
import { describe, section } from '@divconq/core/internal';
import { convolution } from '../convolution/operation.js';
import { difference, type Elements, excerpt, sum, tabulate } from '../sequences.js';

export const isResidueRing = (ring: AnyRing): boolean => hasModulus(ring) && Boolean(ring.modulus);

/** The fast forms lose all accuracy in floating point, and swell the coefficients of a ring such as the integers. */
export const hasFastForms = (ring: AnyRing): boolean =>
  ring.exact && ring.commutative && (isField(ring) || isResidueRing(ring));

/** `p` itself, or a copy without its trailing zeros. */
export function trimmed(ring: AnyRing, p: Elements): Elements {
  let length = p.length;
  while (length > 0 && ring.equals(p[length - 1], ring.zero)) length--;
  return length === p.length ? p : excerpt(ring, p, 0, length);
}

/** p mod xⁿ, for reading only. */
export const low = (p: Elements, n: number): Elements => (p.length <= n ? p : section(p, 0, n));

export const add = (ring: AnyRing, p: Elements, q: Elements): Elements => trimmed(ring, sum(ring, p, q));

export const subtract = (ring: AnyRing, p: Elements, q: Elements): Elements => trimmed(ring, difference(ring, p, q));

export const multiply = (ring: AnyRing, a: Elements, b: Elements): Elements =>
  trimmed(ring, convolution.solve({ ring, a, b }));

export const derivative = (ring: AnyRing, p: Elements): Elements =>
  trimmed(
    ring,
    tabulate(ring, Math.max(p.length - 1, 0), (i) => ring.mul(ring.fromInteger(i + 1), p[i + 1])),
  );

/** Horner's rule. */
export function evaluate(ring: AnyRing, p: Elements, x: unknown): unknown {
  let value = p.length === 0 ? ring.zero : p[p.length - 1];
  for (let i = p.length - 2; i >= 0; i--) value = ring.add(ring.mul(value, x), p[i]);
  return value;
}

/** An element, for an error message. */
export function show(ring: AnyRing, element: unknown): string {
  const text = hasTextForm(ring) ? ring.format(element) : describe(element);
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** The function a ↦ a / divisor, which throws where the ring has no such quotient. */
export function dividingBy(caller: string, ring: AnyRing, divisor: unknown): (a: unknown) => unknown {
  const refuse = (a: unknown): never => {
    const message = `${caller}: ${ring.name} cannot divide ${show(ring, a)} by ${show(ring, divisor)}`;
    throw new DivconqError('NOT_INVERTIBLE', message);
  };
  if (ring.equals(divisor, ring.one)) return (a) => a;
  if (ring.equals(divisor, ring.zero)) return refuse;
  if (isField(ring)) return (a) => ring.div(a, divisor);
  if (hasExactDivision(ring)) return (a) => ring.divideExact(a, divisor) ?? refuse(a);
  return ring.equals(divisor, ring.neg(ring.one)) ? ring.neg : refuse;
}
