// Sums over all smaller sizes, against plain loops.
import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { closedForm, evaluate, evaluateExact, parseRecurrence, recursionTree, solveRecurrence } from '../src/index.js';
import { failure, SEEDED, table } from './support.js';

test.each(table`
  T(n) = (2/n) Σ T(k) + n                                        | Θ(n log n) | full-history
  T(n) = \frac{2}{n}\sum_{q=2}^{n-1} T(q) + \Theta(n)            | Θ(n log n) | full-history
  C_N = N + \frac1N \sum_{1 \le k \le N} (C_{k-1} + C_{N-k})     | Θ(N log N) | full-history
  nT(n) = 3 ∑_{0 ≤ j < n} T(j) + n^2                             | Θ(n²)      | full-history
  T(n) = 1/n sum(i = 0 to n-1) T(i) + 1                          | Θ(log n)   | full-history
  T(n + 1) = sum(k=0..n) T(k)                                    | Θ(2^n)     | full-history
  T(n) ≥ 1 + \sum\limits_{k=1}^{n-1} (T(k) + T(n-k) + 1)         | Ω(3^n)     | full-history
  T(n) ≤ 2/n Σ_{k=⌊n/2⌋}^{n-1} T(k) + O(n)                       | O(n)       | substitution
  T(n) = T(n/3) + 1/n Σ T(k) + n                                 | Θ(n)       | substitution
`)('%s is %s', (source, bound, method) => {
  const parsed = parseRecurrence(source);
  for (const form of [source, parsed.text, parsed.latex]) {
    expect(solveRecurrence(form)).toMatchObject({ text: bound, method });
  }
  for (const { latex } of solveRecurrence(source).steps) expect(() => katex.renderToString(latex)).not.toThrow();
  expect(closedForm(source)).toBeUndefined();
});

test.each(table`
  Σ_{k=0}^{n} T(k)                 | NO_SOLUTION | must end at
  Σ_{k=√n}^{n-1} T(k)              | NO_SOLUTION | must start at
  n Σ T(k)                         | NO_SOLUTION | factor of the sum grows
  T(n - 1) - Σ T(k)                | NO_SOLUTION | no method applies
  8/(3n) Σ_{k=n/2}^{n-1} T(k) + n  | NO_SOLUTION | does not outweigh
  2/n Σ T(k) - n                   | NO_SOLUTION | is negative
  Σ T(k), T(0) = 0                 | NO_SOLUTION | is zero
  Σ T(k) T(n - k - 1)              | PARSE_ERROR | a sum of calls
  Σ_{k=1}^{n-1} k T(k)             | PARSE_ERROR | its index nowhere else
  T(n - 1) + Σ_{i=1}^n i           | PARSE_ERROR | other sums are not read
  Σ_k T(k)                         | PARSE_ERROR | limits such as
  T(n - 1) + ... + T(0)            | PARSE_ERROR | in place of the dots
`)('%s is refused', (right, code, words) => {
  const error = failure(() => solveRecurrence(`T(n) = ${right}`));
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(words)]);
});

test('values and bounds keep in step with a running total', () => {
  const parts = fc.tuple(fc.constantFrom(0.5, 1, 2, 3), fc.constantFrom(1, 2), fc.integer({ min: -3, max: 3 }));
  const property = fc.property(parts, ([a, decay, power]) => {
    const text = `T(n) = ${a}/n^${decay} * Σ T(k) + n^(${power})`;
    const values = [1, 1];
    for (let n = 2, total = 2; n <= 40_000; total += values[n++]) values[n] = (a * total) / n ** decay + n ** power;
    expect(evaluate(text, [300, 7]).map((value, i) => value / values[[300, 7][i]])).toEqual([
      expect.closeTo(1, 10),
      expect.closeTo(1, 10),
    ]);
    const { growth } = solveRecurrence(text);
    const [near, far] = [4000, 40_000].map((n) => values[n] / n ** growth!.power / Math.log(n) ** growth!.logPower);
    // A wrong factor of log n would drift by 0.24.
    expect(Math.abs(Math.log(far / near)), text).toBeLessThan(0.1);
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

test("quicksort's average is exactly 2(n + 1)Hₙ − 4n", () => {
  const average = 'T(n) = n - 1 + 1/n Σ_{i=1}^{n} (T(i - 1) + T(n - i)), T(0) = 0';
  expect(evaluateExact(average, 5)).toEqual({ num: 37n, den: 5n });
  expect(evaluateExact(average, 300)).toEqual(evaluateExact('T(n) = 0*T(n/2) + 2(n + 1)H_n - 4n', 300));
  expect(evaluate(average, 300)).toBeCloseTo(evaluate('T(n) = 0*T(n/2) + 2(n + 1)H_n - 4n', 300), 9);
});

test('a sum may start at a fraction of n', () => {
  expect(evaluate('T(n) = Σ_{k=⌈n/2⌉}^{n-1} T(k) + 1', [2, 3, 4, 5, 6])).toEqual([2, 3, 6, 10, 20]);
});

test('a sum that cannot be evaluated or drawn says so', () => {
  expect(failure(() => evaluate('T(n) = Σ T(k)', 1e12)).code).toBe('LIMIT_EXCEEDED');
  expect(failure(() => evaluate('T(n) = Σ_{k=0}^{n} T(k)', 5)).code).toBe('NO_SOLUTION');
  expect(failure(() => evaluate('T(n) = Σ_{k=-3}^{n-1} T(k)', 5)).code).toBe('NO_SOLUTION');
  expect(failure(() => recursionTree('T(n) = Σ T(k)', 5)).code).toBe('NO_SOLUTION');
});
