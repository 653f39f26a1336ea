import { convolution } from '@divconq/fft';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { written } from '../src/rings/written.js';
import { interpolant, journey, product } from '../src/pages/polynomials/jobs.js';
import { captionOf } from '../src/pages/polynomials/multiply/narration.js';
import { readOperand } from '../src/pages/polynomials/operands.js';
import { PRESETS } from '../src/pages/polynomials/presets.js';
import { momentsOf } from '../src/pages/polynomials/roots/moments.js';
import { schema } from '../src/pages/polynomials/state.js';
import { stepsOf } from '../src/ui/trace-steps.js';
import { runProgram, toolsWith } from './run-program.js';

const tools = toolsWith();
const example = v.parse(schema, {});
const presetsOf = (view) => Object.entries(PRESETS[view]).map(([name, change]) => [name, v.parse(schema, change)]);
const schoolbook = (state, ring) => product({ ...state, ring, algorithm: 'schoolbook' }, tools).coefficients;

describe('the interpolant', () => {
  test.each(presetsOf('interpolate'))('of “%s” meets every point, and is the sum of their terms', (_, state) => {
    for (const exact of [false, true]) {
      const { curve, shares, code } = interpolant({ ...state, exact, shares: true });
      for (const [x, y] of state.points) expect(curve.find(([at]) => at === x)[1]).toBeCloseTo(y, 8);
      curve.forEach(([, y], k) => expect(shares.reduce((sum, share) => sum + share[k][1], 0)).toBeCloseTo(y, 5));
      expect(runProgram(code)[1][0]).toHaveLength(state.points.length);
    }
  });

  test('of points on a line has no terms from rounding', () => {
    const points = [
      [-0.7, -0.11],
      [0.1, 0.13],
      [1.3, 0.49],
      [2.9, 0.97],
    ];
    expect(
      interpolant({ points, exact: false, shares: false })
        .coefficients.join()
        .replace(/(,0)+$/, ''),
    ).toBe('0.1,0.3');
  });

  test('says how far floats miss crowded points, where fractions do not', () => {
    const points = Array.from({ length: 21 }, (_, i) => [(40 + i) / 10, i % 2]);
    const [rounded, exact] = [false, true].map((exact) => interpolant({ points, exact, shares: false }).miss);
    expect(rounded).toBeGreaterThan(0.01);
    expect(exact).toBe(0);
  });
});

describe('the product at the roots', () => {
  test.each(presetsOf('roots'))('of “%s” is the schoolbook’s, and so is that of its code', (_, state) => {
    const result = journey(state, tools);
    const expected = schoolbook(state, state.field);
    expect(result.traces.product.detail.coefficients.slice(0, result.length)).toEqual(expected);
    const ring = tools.ring(state.field);
    const rounded = runProgram(result.code)[0][0]
      .map(ring.parse)
      .map((c) => String(Math.round(c.re ?? c) + 0));
    expect(rounded).toEqual(expected);
    for (const { caption, lit } of momentsOf(result, 'calls')) {
      expect(caption).not.toMatch(/undefined|NaN/);
      expect(lit.every((k) => k in result.roots)).toBe(true);
    }
  });

  test('shows the values that Horner’s rule gives', () => {
    const { roots, traces } = journey({ ...example, field: 'primeField(17)' }, tools);
    expect(traces.a.detail.values).toEqual(roots.map(Number).map((x) => String((((4 * x + 3) * x + 2) * x + 1) % 17)));
  });

  test('of two constants needs one root', () => {
    expect(momentsOf(journey({ a: '2', b: '3', field: 'complex' }, tools), 'stages')[3].caption).toContain('2 · 3 = 6');
  });

  test('says what a prime lacks', () => {
    expect(() => journey({ ...example, field: 'primeField(5)' }, tools)).toThrow('a divisor from 7 to 64');
  });
});

describe('the product by any algorithm', () => {
  test.each(presetsOf('multiply'))('of “%s” is the schoolbook’s, and so is that of its code', (_, state) => {
    const { coefficients, calls, code } = product(state, tools);
    expect(coefficients).toEqual(schoolbook(state, state.ring));
    expect(runProgram(code)).toEqual([[coefficients], [calls, 'calls']]);
  });

  const { rings, algorithms } = tools.menu(convolution);
  test.each(rings.map(({ name }) => name))('over %s runs or is refused beside the algorithm', (ring) => {
    const input = { ring, a: '1 2 3 4 5', b: '2 0 1', cutoff: 1 };
    const { formula } = product({ ...input, algorithm: 'schoolbook' }, tools);
    for (const { name: algorithm } of algorithms) {
      let result;
      try {
        result = structuredClone(product({ ...input, algorithm }, tools));
      } catch (error) {
        expect(error).toMatchObject({ field: 'algorithm', code: 'UNSUPPORTED_RING' });
        continue;
      }
      expect(result.formula).toBe(formula);
      expect(runProgram(result.code)[0]).toEqual([result.coefficients]);
      expect(stepsOf(result.root).map(captionOf).join() + JSON.stringify(result.root)).not.toMatch(/undefined|NaN/);
    }
  });
});

test.each(['3x^2 + 1', '1 + 3x²', '1, 0, 3', '[1, 0, 3]', '1 0 3', '1;0;3'])('“%s” is one polynomial', (text) => {
  expect(readOperand(tools.ring('integers'), 'a', text).coefficients).toEqual([1n, 0n, 3n]);
});

test('an operand that is empty, has a gap or is too long is refused', () => {
  const read = (text) => () => readOperand(tools.ring('integers'), 'a', text);
  expect(read(' ')).toThrow('Type a polynomial');
  expect(read('1,,3')).toThrow('degree 1 is missing');
  expect(read('x^5000')).toThrow('4,096 coefficients');
});

test('a polynomial is written as in a book', () => {
  expect(written(['1', '-1', null, '1/2', '1+2i', '-1'])).toBe('−x⁵ + (1+2i)x⁴ + (1/2)x³ − x + 1');
  expect(written([null])).toBe('0');
});
