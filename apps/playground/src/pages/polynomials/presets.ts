import * as v from 'valibot';
import { type Point, schema, type State } from './state.js';

const { points, a, b } = v.parse(schema, {});

const hundredths = (x: number): number => Math.round(100 * x) / 100 + 0;
const sampled = (count: number, xAt: (i: number) => number, f: (x: number) => number): Partial<State> => ({
  points: Array.from({ length: count }, (_, i): Point => [hundredths(xAt(i)), hundredths(f(xAt(i)))]),
  exact: false,
  shares: false,
});
const bell = (x: number): number => 3 / (1 + x * x) - 2;
const digits = (count: number, seed: number): string =>
  Array.from({ length: count }, (_, i) => 1 + ((seed * (i + 1) + ((i * i) >> 1)) % 9)).join(', ');
const DIE = 'x^6 + x^5 + x^4 + x^3 + x^2 + x';
const by = (ring: string, algorithm: string, cutoff = 1): Partial<State> => ({ ring, algorithm, cutoff });

export const PRESETS: Record<State['view'], Record<string, Partial<State>>> = {
  interpolate: {
    'Five points': { points, exact: false, shares: false },
    'A parabola, exactly': {
      ...sampled(
        3,
        (i) => 2 * i - 2,
        (x) => (x * x) / 2 + x / 2 - 2,
      ),
      exact: true,
    },
    'Lagrange’s terms': {
      ...sampled(
        4,
        (i) => 2 * i - 3,
        (x) => 1 + Math.sin(x),
      ),
      shares: true,
    },
    'Runge’s wiggles': sampled(11, (i) => i - 5, bell),
    'Chebyshev’s cure': sampled(11, (i) => -5 * Math.cos((Math.PI * i) / 10), bell),
  },
  roots: {
    'Eight complex roots': { a, b, field: 'complex' },
    'Four roots': { a: 'x + 1', b: 'x^2 - x + 1', field: 'complex' },
    'Two dice': { a: DIE, b: DIE, field: 'complex' },
    'Modulo 17': { a, b, field: 'primeField(17)' },
    'Six roots modulo 7': { a: 'x^2 + 3x + 2', b: 'x^3 + 4', field: 'primeField(7)' },
    'Modulo 998244353': { a, b, field: 'primeField(998244353)' },
  },
  multiply: {
    'Three products for four': { a, b, ...by('integers', 'karatsuba') },
    'Term by term': { a, b, ...by('integers', 'schoolbook') },
    'By roots, modulo 17': { a, b, ...by('primeField(17)', 'fft') },
    Fractions: { a: '(1/6)x^3 + (1/2)x^2 + x + 1', b: '-(1/6)x^3 + (1/2)x^2 - x + 1', ...by('rationals', 'karatsuba') },
    'Cheapest sums': { a: '0, 3, 5, 9', b: '0, 2, 6, 7', ...by('minPlus', 'schoolbook') },
    '256 terms': { a: digits(256, 4), b: digits(256, 7), ...by('primeField(998244353)', 'karatsuba', 8) },
  },
};
