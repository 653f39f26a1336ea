import type { ComplexArray, ComplexArrayLike, Ring, TextForm } from '@divconq/core';

/** Values on their way in, which pass through the ring's `from`. */
type Values<T, A> = A | ArrayLike<T | number> | ComplexArrayLike;

/** Options of `polynomials`. */
export interface PolynomialOptions {
  /** The letter of `parse` and `format`: `x`, or over polynomials the letter after theirs. Not `e` or `i`. */
  readonly variable?: string;
}

/**
 * Polynomials with coefficients `T`. Each is an array `A` from degree 0 up with no trailing zeros, so zero is empty.
 * Below, M(n) is the cost of `convolve`, and an exact field includes `modular(p)`.
 */
export interface PolynomialRing<T, A = T[]> extends Ring<A>, TextForm<A> {
  readonly coefficientRing: Ring<T, A>;
  readonly variable: string;
  add(p: Values<T, A>, q: Values<T, A>): A;
  sub(p: Values<T, A>, q: Values<T, A>): A;
  neg(p: Values<T, A>): A;
  /** By `convolve`. */
  mul(p: Values<T, A>, q: Values<T, A>): A;
  equals(p: Values<T, A>, q: Values<T, A>): boolean;
  /** Writes the highest power first, as in `3x^2 - x + 1`, with any coefficient but a plain numeral in brackets. */
  format(p: Values<T, A>): string;
  /** O(n). */
  derivative(p: Values<T, A>): A;
  /** Σ pᵢ · xⁱ by Horner's rule, in O(n). */
  evaluate(p: Values<T, A>, x: T | number): T;
  /** The value at each point: O(M(n) log n) by a subproduct tree over an exact field, and O(n²) otherwise. */
  evaluateMany(p: Values<T, A>, xs: ComplexArrayLike): ComplexArray;
  evaluateMany(p: Values<T, A>, xs: Values<T, A>): A;
  /**
   * The polynomial of degree below n through n points: O(M(n) log n) over an exact field, and O(n²) otherwise.
   *
   * @throws `INVALID_ARGUMENT`, naming it, for a repeated x; `SHAPE_MISMATCH` if the lengths differ; `NOT_INVERTIBLE`
   * if the ring lacks a quotient that is needed; `UNSUPPORTED_RING` if it does not commute.
   */
  interpolate(xs: Values<T, A>, ys: Values<T, A>): A;
  /**
   * p = quotient · q + remainder, with the remainder of lower degree than q: O(M(n)) by Newton's iteration over an
   * exact field, and O(n²) otherwise.
   *
   * @throws `NOT_INVERTIBLE` if q is zero, or the ring cannot divide by q's leading coefficient where it must.
   */
  divmod(p: Values<T, A>, q: Values<T, A>): { quotient: A; remainder: A };
  /**
   * The power series 1/p modulo xⁿ, at the cost of `divmod`.
   *
   * @throws `NOT_INVERTIBLE` if the constant term has no inverse.
   */
  inverseSeries(p: Values<T, A>, n: number): A;
  /**
   * The monic greatest common divisor, or zero for two zeros: O(M(n) log n) by the half-gcd over a finite field, and
   * O(n²) otherwise. Over floats, what is left of a coefficient after nearly all its digits cancel counts as zero.
   *
   * @throws `UNSUPPORTED_RING` unless the coefficients are residues or form a commutative field.
   */
  gcd(p: Values<T, A>, q: Values<T, A>): A;
}
