import type { AnyRing } from '@divconq/core';
import { section, zeros } from '@divconq/core/internal';
import { convolution } from '../convolution/operation.js';
import { copyInto, type Elements, excerpt, reversed, subtractFrom } from '../sequences.js';
import { QUADRATIC_UP_TO } from '../thresholds.js';
import { dividingBy, hasFastForms, low, multiply, trimmed } from './arithmetic.js';

/** The first n terms of the series q with q · g = f, one at a time. This is long division from the other end. */
function termByTerm(caller: string, ring: AnyRing, f: Elements, g: Elements, n: number): Elements {
  const divide = dividingBy(caller, ring, g[0]);
  const q = excerpt(ring, f, 0, n);
  for (let i = 0; i < n; i++) {
    let rest = q[i];
    for (let j = Math.min(i, g.length - 1); j > 0; j--) rest = ring.sub(rest, ring.mul(q[i - j], g[j]));
    q[i] = divide(rest);
  }
  return q;
}

/** Newton's iteration: if g · h = 1 + e · xᵏ, then h − h · e · xᵏ is right to twice as many terms. */
function newtonInverse(caller: string, ring: AnyRing, g: Elements, n: number): Elements {
  if (n <= QUADRATIC_UP_TO.division) return termByTerm(caller, ring, [ring.one], g, n);
  const k = Math.ceil(n / 2);
  const h = newtonInverse(caller, ring, g, k);
  const e = section(multiply(ring, low(g, n), h), k, n);
  const inverse = zeros(ring, n);
  copyInto(inverse, 0, h, 0, k);
  subtractFrom(ring, inverse, multiply(ring, h, e), k);
  return inverse;
}

/** The first n terms of the power series f/g, with any trailing zeros. g is not empty. */
export function seriesQuotient(caller: string, ring: AnyRing, f: Elements, g: Elements, n: number): Elements {
  if (!hasFastForms(ring) || Math.min(n, g.length) <= QUADRATIC_UP_TO.division)
    return termByTerm(caller, ring, f, g, n);
  return excerpt(ring, multiply(ring, low(f, n), newtonInverse(caller, ring, g, n)), 0, n);
}

/**
 * p = quotient · q + remainder, for q ≠ 0. Read from the highest power down, the remainder comes last, so the quotient
 * is the start of the power series p/q.
 */
export function divmod(
  caller: string,
  ring: AnyRing,
  p: Elements,
  q: Elements,
): { quotient: Elements; remainder: Elements } {
  const degree = q.length - 1;
  const n = p.length - degree;
  if (n <= 0) return { quotient: zeros(ring, 0), remainder: excerpt(ring, p, 0, p.length) };
  const top = (f: Elements): Elements => reversed(ring, section(f, Math.max(f.length - n, 0)));
  const quotient = reversed(ring, seriesQuotient(caller, ring, top(p), top(q), n));

  const remainder = excerpt(ring, p, 0, degree);
  // The schoolbook product keeps the rounding error of each coefficient in proportion to its own terms.
  const options = ring.exact ? undefined : { cutoff: Infinity };
  subtractFrom(ring, remainder, convolution.solve({ ring, a: low(quotient, degree), b: low(q, degree) }, options));
  return { quotient: trimmed(ring, quotient), remainder: trimmed(ring, remainder) };
}
