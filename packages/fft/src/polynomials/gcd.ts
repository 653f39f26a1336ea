import { type AnyRing, hasMagnitude } from '@divconq/core';
import { section } from '@divconq/core/internal';
import { type Elements, tabulate } from '../sequences.js';
import { QUADRATIC_UP_TO } from '../thresholds.js';
import { add, dividingBy, multiply, subtract, trimmed } from './arithmetic.js';
import { divmod } from './division.js';

type Pair = readonly [Elements, Elements];
/** Steps of Euclid's algorithm as a 2 × 2 matrix, by columns. */
type Steps = readonly [Pair, Pair];

/** The monic greatest common divisor over a field. */
export function gcd(ring: AnyRing, p: Elements, q: Elements): Elements {
  // The size of fractions and the rounding of floats are kept down by making each divisor monic.
  const keepsMonic = !ring.exact || typeof ring.zero === 'object';
  const mayHalve = ring.exact && ring.storage !== 'rational';
  let [a, b] = p.length >= q.length ? [p, q] : [q, p];
  while (b.length > 0) {
    if (keepsMonic) b = monic(ring, b);
    [a, b] = [b, withoutNoise(ring, divmod('gcd', ring, a, b).remainder, a)];
    if (mayHalve && b.length > QUADRATIC_UP_TO.gcd) [a, b] = apply(ring, halfGcd(ring, a, b), [a, b]);
  }
  return monic(ring, a);
}

function monic(ring: AnyRing, p: Elements): Elements {
  const divide = dividingBy('gcd', ring, p.length === 0 ? ring.one : p[p.length - 1]);
  return tabulate(ring, p.length, (i) => (i === p.length - 1 ? ring.one : divide(p[i])));
}

/** Drops leading coefficients that have cancelled to the last third of the digits of the dividend's largest. */
function withoutNoise(ring: AnyRing, remainder: Elements, dividend: Elements): Elements {
  if (ring.exact || !hasMagnitude(ring)) return remainder;
  const scale = Array.from(dividend, ring.magnitude).reduce((most, size) => Math.max(most, size), 0);
  const noise = scale * (ring.epsilon ?? 0) ** (2 / 3);
  let length = remainder.length;
  while (length > 0 && ring.magnitude(remainder[length - 1]) <= noise) length--;
  return section(remainder, 0, length);
}

function apply(ring: AnyRing, [left, right]: Steps, [a, b]: Pair): Pair {
  const row = (i: number): Elements => add(ring, multiply(ring, left[i], a), multiply(ring, right[i], b));
  return [row(0), row(1)];
}

/**
 * The steps that take a and b, with deg a > deg b, to the first remainder of less than half a's degree. The first
 * quotients depend on the upper halves alone, so two calls of half the size find them: T(n) = 2T(n/2) + M(n).
 */
function halfGcd(ring: AnyRing, first: Elements, second: Elements): Steps {
  const half = first.length >> 1;
  const constant = (c: unknown): Elements =>
    trimmed(
      ring,
      tabulate(ring, 1, () => c),
    );
  let steps: Steps = [
    [constant(ring.one), constant(ring.zero)],
    [constant(ring.zero), constant(ring.one)],
  ];
  let [a, b] = [first, second];
  const divideOnce = (): void => {
    const { quotient, remainder } = divmod('gcd', ring, a, b);
    const advance = ([u, v]: Pair): Pair => [v, subtract(ring, u, multiply(ring, quotient, v))];
    [a, b, steps] = [b, remainder, [advance(steps[0]), advance(steps[1])]];
  };

  if (first.length <= QUADRATIC_UP_TO.halfGcd) while (b.length > half) divideOnce();
  if (b.length <= half) return steps;
  steps = halfGcd(ring, section(a, half), section(b, half));
  [a, b] = apply(ring, steps, [a, b]);
  if (b.length > half) divideOnce();
  if (b.length <= half) return steps;
  const shift = 2 * half - (a.length - 1);
  const rest = halfGcd(ring, section(a, shift), section(b, shift));
  return [apply(ring, rest, steps[0]), apply(ring, rest, steps[1])];
}
