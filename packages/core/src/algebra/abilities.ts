import type { Semiring } from './structures.js';

/** Elements as text: `parse(format(a))` equals `a`. */
export interface TextForm<T> {
  /** Throws `PARSE_ERROR` with the position. */
  parse(text: string): T;
  format(a: T): string;
}

/** Division where it is possible, in a ring that is not a field. */
export interface ExactDivision<T> {
  /** The one q with q · b = a, or `undefined` if there is none or several. Throws `NOT_INVERTIBLE` if b is zero. */
  divideExact(a: T, b: T): T | undefined;
}

/** An absolute value, by which an inexact field chooses pivots. */
export interface Magnitude<T> {
  magnitude(a: T): number;
}

/** An involution with conjugate(a · b) = conjugate(b) · conjugate(a). */
export interface Conjugation<T> {
  conjugate(a: T): T;
}

/** What a ring needs for the FFT, beside division by the order. */
export interface RootsOfUnity<T> {
  /**
   * ω^power for a principal, central root ω of this order, or `undefined` if the ring has none. The power is any
   * integer. Roots are coherent: `rootOfUnity(k * n, k)` equals `rootOfUnity(n, 1)`.
   */
  rootOfUnity(order: number, power: number): T | undefined;
  /** a · ω^power, for a ring where that is cheaper than `mul`. */
  mulRootOfUnity?(a: T, order: number, power: number): T;
}

/** The ring is the integers modulo `modulus`, so work may be lifted to the integers and reduced afterwards. */
export interface Modulus<T> {
  /** 0n for the integers themselves. */
  readonly modulus: number | bigint;
  /** The least non-negative residue, or the integer itself. */
  toInteger(a: T): bigint;
}

/** Every optional ability. */
export type Abilities<T> = TextForm<T> &
  ExactDivision<T> &
  Magnitude<T> &
  Conjugation<T> &
  RootsOfUnity<T> &
  Modulus<T>;

function offers(ring: unknown, method: keyof Abilities<unknown>): boolean {
  return typeof (ring as Partial<Abilities<unknown>> | undefined)?.[method] === 'function';
}

/**
 * Whether `ring` has `parse` and `format`.
 *
 * @example
 * hasTextForm(rationals); // true
 */
export function hasTextForm<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & TextForm<T> {
  return offers(ring, 'parse') && offers(ring, 'format');
}

/**
 * Whether `ring` has `divideExact`.
 *
 * @example
 * hasExactDivision(integers); // true
 */
export function hasExactDivision<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & ExactDivision<T> {
  return offers(ring, 'divideExact');
}

/**
 * Whether `ring` has `magnitude`.
 *
 * @example
 * hasMagnitude(complex); // true
 */
export function hasMagnitude<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & Magnitude<T> {
  return offers(ring, 'magnitude');
}

/**
 * Whether `ring` has `conjugate`.
 *
 * @example
 * hasConjugation(complex); // true
 */
export function hasConjugation<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & Conjugation<T> {
  return offers(ring, 'conjugate');
}

/**
 * Whether `ring` has `rootOfUnity`. It may still lack the root of a given order.
 *
 * @example
 * hasRootsOfUnity(primeField(17)); // true
 */
export function hasRootsOfUnity<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & RootsOfUnity<T> {
  return offers(ring, 'rootOfUnity');
}

/**
 * Whether `ring` declares itself the integers or a quotient of them.
 *
 * @example
 * hasModulus(modular(12)); // true
 */
export function hasModulus<T, A>(ring: Semiring<T, A>): ring is Semiring<T, A> & Modulus<T> {
  return offers(ring, 'toInteger') && 'modulus' in ring;
}
