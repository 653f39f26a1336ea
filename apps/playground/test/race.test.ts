import { expect, test } from 'vitest';
import { crossoversOf } from '../src/pages/race/crossovers.js';
import { csvOf } from '../src/pages/race/csv.js';

const line = (name, cost) => ({ name, points: [4, 8, 16, 32, 64].map((n) => [n, cost(n)]) });

test('two power laws cross where they are equal', () => {
  const crossovers = crossoversOf([line('square', (n) => n * n), line('linear', (n) => 20 * n)], 1);
  expect(crossovers).toEqual([
    { winner: 'linear', loser: 'square', size: expect.closeTo(20), cost: expect.closeTo(400) },
  ]);
});

test('noise between equals is no crossover, and neither is a lead from the start', () => {
  const lines = [
    line('steady', (n) => n),
    line('noisy', (n) => n * (n < 20 ? 1.05 : 0.95)),
    line('slow', (n) => n * n),
  ];
  expect(crossoversOf([...lines, { name: 'refused', points: [] }], 1.15)).toEqual([]);
});

test('typed names stay text in the CSV', () => {
  const csv = csvOf({
    operation: 'convolution',
    ring: '@a,b',
    unit: 'calls',
    lanes: [{ name: '=1+1\n', points: [[2, 3]] }],
  });
  expect(csv.split('\r\n')[1]).toBe(`convolution,"'@a,b","'=1+1\n",2,3,,`);
});
