import { createTrace, defineAlgorithm } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { describe, expect, test } from 'vitest';
import { formatGrowth, recurrenceBound, solveRecurrence } from '../src/index.js';
import { failure, table } from './support.js';

const solve = (right: string, options?: Parameters<typeof solveRecurrence>[1]) =>
  solveRecurrence(`T(n) = ${right}`, options);
const reasoning = (right: string) =>
  solve(right)
    .steps.map(({ text }) => text)
    .join(' ');

describe.each(
  Object.entries({
    'master-theorem': table`
      27T(n/3) + n^2                  | Θ(n³)
      5T(n/2) + n                     | Θ(n^(log₂ 5))
      10T(n/4) + 1                    | Θ(n^(log₄ 10))
      1000T(n/10) + n^3               | Θ(n³ log n)
      243T(n/3) + n^5                 | Θ(n⁵ log n)
      9/4 T(2n/3) + n^2               | Θ(n² log n)
      3T(n/√3) + n^2                  | Θ(n² log n)
      5T(n/6) + n^(log_6 5)           | Θ(n^(log₆ 5) log n)
      5T(n/2) + 5^(lg n)              | Θ(n^(log₂ 5) log n)
      3T(n/3) + n^1.00000000000000001 | Θ(n^1.00000000000000001)
      3T(n/3) + n^0.99999999999999999 | Θ(n)
      3T(n/2) + n^1.58496250072115618145373894394781 | Θ(n^(log₂ 3))
      3T(n/2) + n^1.58496250072115618145373894394782 | Θ(n^1.58496250072115618145373894394782)
      9T(n/3) + n^2/sqrt(log n)       | Θ(n² √(log n))
      9T(n/3) + n^2/ln n              | Θ(n² log log n)
      9T(n/3) + n^2 log^-1.01 n       | Θ(n²)
      T(n/2) + k, n = 2^k             | Θ(log² n)
      3T(n/3) + log(n!)               | Θ(n log² n)
      3T(n/3) + (n + 1)^2 - n^2       | Θ(n log n)
      3T(n/3) + n^2 (√(n^2 + 1) - n)  | Θ(n log n)
      T(n/3) + n^2 (3 + sin n)        | Θ(n²)
      7T(n/3) + 3^n                   | Θ(3^n)
      7T(n/3) + n^(log n)             | Θ(n^(log n))
      3T(n/3 + √n + 5) + n            | Θ(n log n)
      kT(n/k) + n                     | Θ(n log n)
      3T(n/3) + n^(1 + ε)             | Θ(n^(ε + 1))
      3T(n/3 + O(1)) + O(n)           | O(n log n)
      3T(n/3) + Ω(n)                  | Ω(n log n)
      3T(n/3), T(1) = 5               | Θ(n)`,
    'akra-bazzi': table`
      T(0.3n) + T(0.7n) + n           | Θ(n log n)
      T(n/3) + T(n - ⌊n/3⌋) + n       | Θ(n log n)
      T(3n/5) + T(4n/5) + n^2         | Θ(n² log n)
      T(n/2) + T(n/3) + T(n/6) + √n   | Θ(n)
      T(n/2) + T(n/3) + T(n/7) + n    | Θ(n)
      2T(n/2) + 3T(n/4) + 1           | Θ(n^(log₂ 3))
      T(n/3) + T(n/9) + 1             | Θ(n^(log₃((1 + √5)/2)))
      T(βn) + T(n - βn) + n^2         | Θ(n²)
      T(n/3)/3 + 1/n                  | Θ(log n/n)
      3T(n/3) + n/log log n           | Θ(n log n/log log n)
      3T(n/3) + n/(log n log log n)   | Θ(n log log log n)
      T(n/2) + n (3 + 2 cos n)        | Θ(n)
      T(n/2) + n (1 + cos n)          | O(n)
      9T(n/3) - n                     | O(n²)`,
    summation: table`
      T(n - 3) + √n                   | Θ(n^(3/2))
      T(n - 1) + H_n                  | Θ(n log n)
      T(n - 1) + ln n                 | Θ(n log n)
      T(n - 1) + 1/(n ln n)           | Θ(log log n)
      T(n - 1) + 1/n^2                | Θ(1)
      T(n - 1) + 3^n                  | Θ(3^n)
      T(n - 1) + n^k                  | Θ(n^(k + 1))
      T(n - d) + T(d) + n             | Θ(n²)
      T(n - √n) + 1                   | Θ(√n)`,
    'characteristic-roots': table`
      3T(n - 1) + n^9                 | Θ(3^n)
      3T(n - 1) + n 3^n               | Θ(n²·3^n)
      3T(n - 1) + 3^n/n               | Θ(log n·3^n)
      3T(n - 1) + 4^n                 | Θ(4^n)
      9T(n - 2) + 1                   | Θ(3^n)
      2T(n - 1) + T(n - 2)            | Θ((1 + √2)^n)
      T(n - 1) + 6T(n - 2) + 3^n      | Θ(n·3^n)
      (T(n - 1) + T(n - 2))/2 + 1     | Θ(n)
      6T(n - 1) - 9T(n - 2)           | O(n·3^n)
      6T(n - 1) - 9T(n - 2) + 3^n     | Θ(n²·3^n)
      6T(n - 1) - 9T(n - 2) + 4^n     | Θ(4^n)
      3T(n-1) - 3T(n-2) + T(n-3) + n  | Θ(n⁴)
      6T(n - 1) - 9T(n - 2), T(0) = 1, T(1) = 6 | Θ(n·3^n)
      6T(n - 1) - 9T(n - 2), T(0) = 1, T(1) = 3 | Θ(3^n)
      5T(n - 1) - 6T(n - 2), T(0) = 1, T(1) = 2 | Θ(2^n)
      6T(n - 1) - 8T(n - 2), T(1) = 1 | O(4^n)
      4T(n - 1) - 3T(n - 2) for n > 2 | O(3^n)
      4T(n - 1) - 3T(n - 2), T(0) = T(1) = Θ(1) | O(3^n)
      3T(n - 1) - 2, T(0) = 1         | Θ(1)
      3T(n - 1) - 2, T(0) = 2         | Θ(3^n)
      4T(n - 2), T(0) = 0, T(1) = 1   | O(2^n)`,
    'change-of-variable': table`
      4T(√n) + log^2 n                | Θ(log² n log log n)
      5T(√n) + log n                  | Θ((log n)^(log₂ 5))
      T(∛n) + log log n               | Θ((log log n)²)
      T(⌊√n⌋) + √n                    | Θ(√n)
      n^(2/3) T(∛n) + n               | Θ(n log log n)
      2√n T(√n) + n log n             | Θ(n log n log log n)
      √n T(2√n) + n                   | Θ(n log n)`,
    iteration: table`
      nT(n - 1) + 1                   | Θ(n!)
      (n - 1)T(n - 1) + 1             | Θ(n!/n)
      nT(n - 1) + n!                  | Θ(n n!)
      (1 + 1/n)T(n - 1) + 2           | Θ(n log n)
      n^2 T(n/2) + 1                  | Θ(n n^(log n))
      T(log n) + 1                    | Θ(log* n)`,
    substitution: table`
      T(n/3) + T(√n) + n              | Θ(n)
      T(n/log n) + n                  | Θ(n)
      n T(n/3) + 2^n                  | Θ(2^n)
      T(n - 1) + T(n/2) + 2^n         | Θ(2^n)`,
  }),
)('%s', (method, cases) => {
  test.each(cases)('%s is %s', (right, bound) => {
    const solution = solve(right);
    expect([solution.text.split(' ≈ ')[0], solution.method]).toEqual([bound, method]);
    expect(solution.steps.at(-1)!.formula).toBe(`T(n) = ${solution.text}`);
  });
});

test.each(table`
  3T(n/3) - n                      | is negative
  T(n/3) + n sin n                 | not known to be positive
  T(n + 1) + 1                     | not smaller than n
  T(n - (a - b)) + 1               | not known to be smaller
  T(n/2) T(n/3)                    | not linear
  3T(n/2) - T(n/4) + n             | not known to be positive
  T(n - 1) + T(n/3) + 1            | no method applies
  2T(n - √n) + 1                   | no method applies
  2T(n/2 + n/log n) + n            | not a fixed fraction
  (2 + 1/log n) T(n/2) + n         | is not constant
  O(1) T(n/2) + n                  | not known to be positive
  T(n/2) + 2^O(n)                  | too loosely
  T(n/2) + n^2 - Ω(n)              | can only be added
  T(n/2) + O(n) + Ω(1)             | mixes an upper bound
  aT(n/b) + n                      | depends on how
  T(n - 1) + c^n                   | depends on how
  T(n - 1) - T(n - 2)              | need not stay positive
  5T(n-1) - 6T(n-2), T(0) = 999, T(1) = 1997 | does not stay positive
  2T(n-1) - 1e-300 T(n-2), T(0) = T(1) = 2 | short rational values
  3T(n/3), T(1) = 0                | is zero
  9T(n/3) + n, T(1) = -7           | is negative
`)('%s is refused: %s', (right, reason) => {
  const error = failure(() => solve(right));
  expect([error.code, error.message]).toEqual(['NO_SOLUTION', expect.stringContaining(reason)]);
});

test('an enormous constant is refused', () => {
  expect(failure(() => solve('T(n/2) + 9^999999/7^999999')).code).toBe('LIMIT_EXCEEDED');
});

test('an inequality gives a one-sided bound, and none across a negative coefficient', () => {
  expect(solveRecurrence('T(n) < 3T(n/3) + Θ(n)').notation).toBe('O');
  expect(solveRecurrence('T(n) ≥ 3T(n/3) + n').notation).toBe('Ω');
  expect(failure(() => solveRecurrence('T(n) ≥ 9T(n/3) - n')).code).toBe('NO_SOLUTION');
  expect(failure(() => solveRecurrence('T(n) ≤ 3T(n-1) - T(n-2)')).code).toBe('NO_SOLUTION');
});

test.each(table`
  n T(n/3) + 1              | is not constant
  T(n/3)/2 + n              | is under 1
  3T(n/3) + n/log n         | gap is not polynomial
  3T(n/3) + n log log n     | neither polynomial nor
  9T(n/3) - n               | driving term is negative
  T(n/2) + n (3 + 2 cos n)  | regularity condition
  3T(n/3) + n^2             | regularity condition holds
`)('the steps of %s say "%s"', (right, words) => expect(reasoning(right)).toContain(words));

test('an irrational exponent is given exactly and in decimals', () => {
  const { text, latex, growth } = solve('5T(n/2) + n');
  expect(text).toBe('Θ(n^(log₂ 5)) ≈ Θ(n^2.322)');
  expect(latex).toBe(String.raw`\Theta(n^{\log_{2} 5}) \approx \Theta(n^{2.322})`);
  expect(growth!.power).toBeCloseTo(Math.log2(5), 14);
  const { power } = solve('T(n/2) + T(n/3) + 1').growth!;
  expect(2 ** -power + 3 ** -power).toBeCloseTo(1, 14);
  expect(solve('T(n-1) + T(n-2) + T(n-3)').growth!.base).toBeCloseTo(1.839286755214161, 12);
});

test.each(['nT(n - 1)', 'T(n/2) + n^c', 'T(log n) + 1'])('%s has no growth in numbers', (right) => {
  expect(solve(right).growth).toBeUndefined();
});

describe('the operation', () => {
  test('a named method runs, or says which of its conditions fails', () => {
    expect(solve('3T(n/3) + n', { algorithm: 'akra-bazzi' })).toMatchObject({
      method: 'akra-bazzi',
      text: 'Θ(n log n)',
    });
    const error = failure(() => solve('T(n/2) + T(n/3) + n', { algorithm: 'master-theorem' }));
    expect([error.code, error.message]).toEqual(['UNSUPPORTED_RING', expect.stringContaining('differ in size')]);
  });

  test.each(recurrenceBound.algorithms)('$name keeps the contract', (algorithm) => {
    expect(checkAlgorithm(algorithm)).toMatchObject({ ok: true, failures: [] });
  });

  const shrinkingSizes = (logPower: number) =>
    defineAlgorithm(recurrenceBound, {
      name: 'shrinking-sizes',
      supports: ({ calls, cost }) =>
        calls.length > 0 && cost?.power >= 1 && calls.reduce((sum, { count, ratio }) => sum + count * ratio, 0) < 0.99,
      run({ cost, notation }) {
        const growth = { ...cost, logPower: cost.logPower + logPower };
        return { ...formatGrowth(growth, { notation }), notation, growth, method: 'shrinking-sizes', steps: [] };
      },
    });

  test('an outside method solves, is traced, and is held to the contract', () => {
    const trace = createTrace();
    expect(solve('T(n/2) + T(n/3) + O(n)', { algorithm: shrinkingSizes(0), trace }).text).toBe('O(n)');
    expect(trace.root.label).toBe('shrinking-sizes');
    expect(checkAlgorithm(shrinkingSizes(0)).ok).toBe(true);
    expect(checkAlgorithm(shrinkingSizes(1)).ok).toBe(false);
  });

  test('an outside method may take on what the built-in ones refuse, or hand it back', () => {
    const delegating = defineAlgorithm(recurrenceBound, {
      name: 'delegating',
      run: (problem, { recurse }) => recurse(problem),
    });
    expect(solve('T(n/2) + 1', { algorithm: delegating }).method).toBe('master-theorem');
    const broken = defineAlgorithm(recurrenceBound, { name: 'broken', run: () => 'Θ(n)' });
    expect(failure(() => solve('T(n/2)^2', { algorithm: broken })).message).toContain('the result of "broken"');
  });
});
