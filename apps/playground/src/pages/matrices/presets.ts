import { seededRandom } from '@divconq/core';
import * as v from 'valibot';
import { gridOf } from './grid/grid.js';
import { schema, type State, typed } from './state.js';

type Change = Partial<State>;

const { a, b, rhs, points } = v.parse(schema, {});

/** A in a ring, with the other matrices sized to go with it, so that every view still works. */
function over(ring: string, cells: string[][] | string, more: Change = {}): Change {
  const grid = typeof cells === 'string' ? typed(cells) : cells;
  const cols = grid[0].length;
  return { ring, a: grid, b: digits(cols, cols, 5), rhs: gridOf(grid.length, 1, () => 1), ...more };
}

function digits(rows: number, cols: number, seed: number): string[][] {
  const random = seededRandom(seed);
  return gridOf(rows, cols, () => Math.floor(10 * random()));
}

const hilbert = (n: number): string[][] => gridOf(n, n, (i, j) => (i + j === 0 ? 1 : `1/${i + j + 1}`));
const chain = (n: number): string[][] => gridOf(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
const by = (algorithm: string, cutoff = 1): Change => ({ algorithm, cutoff });
const ROADS = '0 5 ∞ 9; ∞ 0 2 ∞; 1 ∞ 0 3; ∞ 4 ∞ 0';
const example: Change = { ring: 'rationals', a, b, rhs };
const series = (ys: string, first = 0): string =>
  ys
    .split(' ')
    .map((y, i) => `${first + i}, ${y}`)
    .join('\n');

export const PRESETS: Record<State['view'], Record<string, Change>> = {
  multiply: {
    'Seven products': { ...example, ...by('strassen') },
    'Two by two': over('integers', '1 2; 3 4', { b: typed('5 6; 7 8'), ...by('strassen') }),
    'Eight by eight': over('integers', digits(8, 8, 3), by('strassen')),
    'An odd size': over('integers', digits(5, 5, 3), by('strassen')),
    'Laderman’s 23': over('integers', digits(6, 6, 3), by('laderman', 2)),
    'Shortest paths': over('minPlus', ROADS, { b: typed(ROADS), ...by('eight-way') }),
    'Modulo 17': over('primeField(17)', digits(4, 4, 3), by('winograd')),
  },
  solve: {
    'Four unknowns': example,
    'Hilbert, exactly': over('rationals', hilbert(6)),
    'Hilbert, in single precision': over('float32', hilbert(5)),
    Singular: over('integers', '1 2 3; 4 5 6; 7 8 9'),
    'Lights out': over(
      'primeField(2)',
      gridOf(9, 9, (i, j) => Number(Math.hypot((i % 3) - (j % 3), Math.floor(i / 3) - Math.floor(j / 3)) <= 1)),
    ),
    'A circuit': over('complex', '3+4i -4i; -4i 2+i', { rhs: typed('10; 0') }),
  },
  factor: {
    'Exact elimination': { ...example, factorisation: 'lu' },
    'A row swap': over('rationals', '0 2 1; 3 1 4; 6 5 2', { factorisation: 'lu' }),
    'Orthogonal columns': over('float64', '12 -51 4; 6 167 -68; -4 24 -41', { factorisation: 'qr' }),
    'Pascal’s triangle': over('float64', '1 1 1 1 1; 1 2 3 4 5; 1 3 6 10 15; 1 4 10 20 35; 1 5 15 35 70', {
      factorisation: 'cholesky',
    }),
    'Nearly of low rank': over('float64', hilbert(6), { factorisation: 'svd' }),
  },
  eigen: {
    Symmetric: example,
    'A stretch': over('rationals', '2 1; 1/2 3/2'),
    'A quarter turn': over('integers', '0 -1; 1 0'),
    'A chain of springs': over('float64', chain(12)),
    'A cyclic shift': over(
      'integers',
      gridOf(7, 7, (i, j) => Number((i + 1) % 7 === j)),
    ),
    'A Markov chain': over('rationals', '0.9 0.2 0.1; 0.05 0.7 0.3; 0.05 0.1 0.6'),
  },
  fit: {
    'A noisy line': { points, degree: 1, exactFit: false },
    'Three points, exactly': { points: series('1 2 6'), degree: 1, exactFit: true },
    'An outlier': { points: series('1.1 2 2.9 4.2 5 6.1 6.9 0.5 9.1', 1), degree: 1, exactFit: false },
    'A thrown ball': { points: series('1.4 16.9 21.6 17.7 2.8'), degree: 2, exactFit: false },
    'Too many terms': { points, degree: 7, exactFit: false },
  },
};
