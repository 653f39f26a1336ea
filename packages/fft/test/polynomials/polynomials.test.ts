import {
  complex,
  counting,
  float64,
  hasExactDivision,
  integers,
  minPlus,
  modular,
  primeField,
  rationals,
} from '@divconq/core';
import { checkLaws } from '@divconq/core/testing';
import { describe, expect, it } from 'vitest';
import { polynomials } from '../../src/index.js';
import { QUADRATIC_UP_TO } from '../../src/thresholds.js';
import {
  definition,
  expectRefusal,
  expectSame,
  GOLDILOCKS,
  list,
  matrices,
  pluginField,
  sampler,
  valueAt,
} from '../convolution/support.js';

const named = (rings) => rings.map((ring) => [ring.name, ring]);
const around = (threshold) => [threshold, threshold + 1];

it.each(named([integers, rationals, modular(12), primeField(17), matrices, polynomials(integers)]))(
  'polynomials over %s obey the laws of a ring',
  (_, ring) => {
    const P = polynomials(ring);
    expect(
      checkLaws(P, { sample: P.sample }).failures.filter(
        ({ law }) => ring !== matrices || !/parse|format|text/.test(law),
      ),
    ).toEqual([]);
  },
);

describe.each(
  named([primeField(998244353), modular(1000000007), primeField(GOLDILOCKS), pluginField(65537, 3), rationals]),
)('over %s', (_, ring) => {
  const P = polynomials(ring);
  const sample = sampler(ring);
  const withLead = (n, lead = 3) => [...sample(n - 1), ring.fromInteger(lead)];
  const large = ring === rationals ? 36 : 200;

  it('divmod recovers the quotient and the remainder', () => {
    for (const n of [1, ...around(QUADRATIC_UP_TO.division), large]) {
      for (const m of [1, 2, n + 3]) {
        const [q, d, r] = [withLead(n), withLead(m), P.from(sample(m - 1))];
        const { quotient, remainder } = P.divmod(P.add(definition(ring, q, d), r), d);
        expectSame(ring, quotient, q);
        expectSame(ring, remainder, r);
      }
    }
  });

  it('inverseSeries gives 1 modulo xⁿ', () => {
    for (const n of [1, ...around(QUADRATIC_UP_TO.division), large + 1]) {
      const p = withLead(40).reverse();
      expectSame(
        ring,
        definition(ring, p, P.inverseSeries(p, n)).slice(0, n),
        list(n, (i) => ring.fromInteger(+(i === 0))),
      );
    }
  });

  it('evaluateMany agrees with Horner, and interpolate comes back', () => {
    for (const n of [0, 1, 2, large, ...(ring === rationals ? [] : around(QUADRATIC_UP_TO.evaluation))]) {
      const p = n === 0 ? [] : withLead(n);
      const xs = list(2 * n + 5, (i) => ring.fromInteger(i - 3));
      const ys = xs.map((x) => valueAt(ring, p, x));
      expectSame(ring, P.evaluateMany(p, xs), ys);
      expectSame(ring, P.interpolate(xs.slice(0, n), ys.slice(0, n)), p);
    }
  });

  it('interpolate names a repeated x', () => {
    const xs = list(60, (i) => ring.fromInteger(i === 41 ? 7 : i));
    expectRefusal('INVALID_ARGUMENT', () => P.interpolate(xs, xs), /indices 7 and 41/);
  });

  it('gcd finds a common factor and makes it monic', () => {
    const [common, p] = [withLead(9, 1), withLead(20)];
    // p and 2xp + 5 share no factor.
    const q = P.add(P.mul(p, [0, 2].map(ring.fromInteger)), P.fromInteger(5));
    expectSame(ring, P.gcd(P.mul(common, p), P.mul(common, q)), common);
    expectSame(ring, P.gcd([], P.add(common, common)), common);
    expect(P.gcd([], []).length).toBe(0);
  });
});

describe('gcd by the half-gcd', () => {
  it.each([2, 3, 998244353])('follows a remainder sequence with quotients of any degree modulo %d', (p) => {
    const ring = primeField(p);
    const [P, sample] = [polynomials(ring), sampler(ring)];
    for (const degree of [QUADRATIC_UP_TO.gcd - 50, QUADRATIC_UP_TO.gcd + 50, 2 * QUADRATIC_UP_TO.gcd + 99]) {
      const common = [...sample(degree % 71), 1];
      let [a, b] = [P.from(common), P.zero];
      for (let i = 1; a.length < degree; i++)
        [a, b] = [P.add(P.mul([...sample(i % 61 ? 1 + (i % 3) : 90), 1], a), b), a];
      expectSame(ring, P.gcd(a, b), common);
    }
  });
});

describe('the fast forms', () => {
  it('take far fewer than n² multiplications', () => {
    const ring = counting(primeField(998244353));
    const [P, sample, n] = [polynomials(ring), sampler(ring), 2048];
    P.divmod(sample(2 * n), sample(n));
    expect(ring.counts.mul).toBeLessThan(n ** 2 / 8);
  });
});

describe('over other rings', () => {
  it('divides over the integers where the leading coefficient allows', () => {
    const P = polynomials(integers);
    expect(P.divmod([1, 6, 4], [1, 2])).toEqual({ quotient: [2n, 2n], remainder: [-1n] });
    expectRefusal('NOT_INVERTIBLE', () => P.divmod([0, 1], [1, 2]), /1 by 2/);
    expect(P.interpolate([5, -1, 2], [71, 5, 11])).toEqual([1n, -1n, 3n]);
    expectRefusal('NOT_INVERTIBLE', () => P.interpolate([0, 2], [0, 1]));
    expectRefusal('UNSUPPORTED_RING', () => P.gcd([1], [1]));
    expect([P, polynomials(rationals)].map(hasExactDivision)).toEqual([false, true]);
  });

  it('keeps the quotient on the left where coefficients do not commute', () => {
    const [P, sample] = [polynomials(matrices), sampler(matrices)];
    const [q, d, r] = [sample(30), [...sample(30), matrices.one], sample(30)];
    expect(P.divmod(P.add(P.mul(q, d), r), d)).toEqual({ quotient: q, remainder: r });
  });

  it('drops the zeros that zero divisors and derivatives leave', () => {
    const P = polynomials(modular(6));
    expect(P.mul([1, 2], [1, 3])).toEqual(Uint32Array.of(1, 5));
    expect(P.derivative([1, 1, 1, 2])).toEqual(Uint32Array.of(1, 2));
    expect(P.equals([1, 6], [7])).toBe(true);
  });

  it('interpolates stably at many points of the unit circle', () => {
    const [P, p] = [polynomials(complex), sampler(complex)(200)];
    const xs = list(200, (k) => complex.rootOfUnity(200, k));
    expectSame(complex, P.interpolate(xs, P.evaluateMany(p, xs)), p);
    expect(P.evaluateMany([0, 0, 1], { re: [0], im: [2] })).toEqual({
      re: Float64Array.of(-4),
      im: Float64Array.of(0),
    });
  });

  it('sees through rounding in a gcd of floats', () => {
    const P = polynomials(float64);
    expectSame(float64, P.gcd(P.mul([0.1, 1], [0.7, 3, 1.3]), P.mul([0.1, 1], [-0.3, 1.1])), [0.1, 1]);
    expectSame(float64, P.gcd([1, 1], [1.0001, 1]), [1]);
  });

  it('multiplies polynomials of polynomials', () => {
    const P = polynomials(polynomials(integers));
    expect(P.format(P.mul(P.parse('y + (x)'), P.parse('y - (x - 1)')))).toBe('y^2 + y + (-x^2 + x)');
  });
});

it('results never share memory with the inputs', () => {
  const P = polynomials(primeField(7));
  const p = Uint32Array.of(1, 1);
  for (const result of [
    P.from(p),
    P.add(p, []),
    P.mul(p, [1]),
    P.gcd(p, []),
    P.divmod(p, [1]).quotient,
    P.divmod(p, [1, 1, 1]).remainder,
  ]) {
    expect(result).toEqual(p);
    expect(result.buffer).not.toBe(p.buffer);
  }
});

it('bad input is refused', () => {
  const P = polynomials(primeField(7));
  expectRefusal('UNSUPPORTED_RING', () => polynomials(minPlus));
  for (const ring of [undefined, null, 7]) expectRefusal('INVALID_ARGUMENT', () => polynomials(ring));
  for (const variable of ['', 'xy', 'e', '.', 1])
    expectRefusal('INVALID_ARGUMENT', () => polynomials(integers, { variable }));
  for (const method of [
    'add',
    'sub',
    'mul',
    'neg',
    'equals',
    'from',
    'format',
    'parse',
    'derivative',
    'evaluate',
    'evaluateMany',
    'interpolate',
    'divmod',
    'inverseSeries',
    'gcd',
  ]) {
    for (const p of [undefined, null, [0.5], new Array(2)]) expectRefusal('INVALID_ARGUMENT', () => P[method](p, p));
  }
  expectRefusal('NOT_INVERTIBLE', () => P.divmod([1], [7]));
  expectRefusal('NOT_INVERTIBLE', () => P.inverseSeries([0, 1], 4));
  expectRefusal('SHAPE_MISMATCH', () => P.interpolate([1, 2], [1]));
  expectRefusal('INVALID_ARGUMENT', () => polynomials(float64).interpolate([0, 1, -0], [1, 2, 3]), /indices 0 and 2/);
  expectRefusal('LIMIT_EXCEEDED', () => P.inverseSeries([1], 2 ** 40));
});
