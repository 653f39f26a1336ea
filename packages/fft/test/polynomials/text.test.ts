import { complex, DivconqError, float32, float64, integers, modular, rationals } from '@divconq/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { polynomials } from '../../src/index.js';
import { expectRefusal, matrices } from '../convolution/support.js';

const integer = fc.bigInt(-3n, 3n);
const double = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, 1, -1, 2.5));

it('formats as people write', () => {
  expect(polynomials(integers).format([1, -1, 3])).toBe('3x^2 - x + 1');
  expect(polynomials(integers, { variable: 't' }).format([0, 0, -1])).toBe('-t^2');
  expect(polynomials(integers).format([])).toBe('0');
  expect(polynomials(rationals).format(['1/3', '-1/2'].map(rationals.parse))).toBe('-(1/2)x + 1/3');
  expect(polynomials(complex).format([2, { re: 1, im: -1 }])).toBe('(1-i)x + 2');
});

it('parses terms in any order and spelling', () => {
  expect(polynomials(integers).parse(' 1 − x+2 * x ** 2 + x^2 + 0x^5')).toEqual([1n, -1n, 3n]);
  expect(polynomials(float64).parse('2.5e-1x - .5')).toEqual(Float64Array.of(-0.5, 0.25));
  expect(polynomials(rationals).parse('3/4 x')).toEqual(['0', '3/4'].map(rationals.parse));
  expect(polynomials(complex).parse('ix + 2i')).toEqual([
    { re: 0, im: 2 },
    { re: 0, im: 1 },
  ]);
});

it.each([
  ['', 0],
  ['x +', 3],
  ['x^', 2],
  ['x^-1', 2],
  ['2 3', 2],
  ['2*', 2],
  ['(1 + x', 6],
  ['x + 1.5', 5],
  ['y', 0],
])('refuses %j at position %d', (text, position) => {
  expect(() => polynomials(integers).parse(text)).toThrow(expect.objectContaining({ code: 'PARSE_ERROR', position }));
});

it('refuses an absurd exponent, and coefficients with no text form', () => {
  expectRefusal('LIMIT_EXCEEDED', () => polynomials(integers).parse('x^99999999999'));
  expectRefusal('UNSUPPORTED_RING', () => polynomials(matrices).format([]));
});

it.each([
  ['integers', integers, integer],
  ['residues', modular(5), integer],
  ['rationals', rationals, fc.record({ num: integer, den: fc.bigInt(1n, 4n) })],
  ['float64', float64, double],
  ['float32', float32, double],
  ['complex', complex, fc.record({ re: double, im: double })],
  ['polynomials', polynomials(integers), fc.array(integer, { maxLength: 3 })],
])('parse undoes format over %s', (_, ring, coefficient) => {
  const P = polynomials(ring);
  fc.assert(
    fc.property(fc.array(coefficient, { maxLength: 5 }), (p) => P.equals(P.parse(P.format(p)), p)),
    { seed: 3 },
  );
});

it('any text gives a polynomial or a clean error', () => {
  const P = polynomials(polynomials(rationals));
  const texts = fc.string({ unit: fc.constantFrom(...'xy012+-*/^(). ei'), maxLength: 8 });
  const property = fc.property(texts, (text) => {
    try {
      return Array.isArray(P.parse(text));
    } catch (error) {
      return error instanceof DivconqError;
    }
  });
  fc.assert(property, { seed: 4, numRuns: 1500 });
});
