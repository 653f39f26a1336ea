import { describe, expect, test } from 'vitest';
import { closedForm, evaluate, evaluateExact, recursionTree } from '../src/index.js';
import { failure, table } from './support.js';

const integer = (num: bigint) => ({ num, den: 1n });

describe('evaluate', () => {
  test('follows floors and ceilings', () => {
    const comparisons = (n: number) => n * Math.ceil(Math.log2(n)) - 2 ** Math.ceil(Math.log2(n)) + 1;
    const sizes = [1, 2, 3, 77, 123_456_789];
    expect(evaluate('C(n) = C(⌊n/2⌋) + C(⌈n/2⌉) + n - 1; C(1) = 0', sizes)).toEqual(sizes.map(comparisons));
  });

  test('rounds sizes exactly where doubles would not', () => {
    expect(evaluate('T(n) = T(0.7n) + 1, T(n) = n for n ≤ 89', 90)).toBe(64);
    expect(evaluate('T(n) = T(n^(1/3)), T(n) = n for n ≤ 999', 1000)).toBe(10);
    expect(evaluate('T(n) = T(0) + floor(log_3 n), T(0) = 0', [242, 243])).toEqual([4, 5]);
  });

  test('is not limited by the call stack', () => expect(evaluate('T(n) = T(n - 1) + 2', 200_001)).toBe(400_001));
  test('follows calls inside calls', () => expect(evaluate('G(n) = n - G(G(n - 1)), G(0) = 0', 100)).toBe(62));
  test('overflows to Infinity', () => expect(evaluate('T(n) = 2T(n - 1)', 2000)).toBe(Infinity));

  test('gives a size below every base case the least one', () => {
    expect(evaluate('T(n) = T(n/3) + 1, T(1) = 10', 2)).toBe(11);
  });

  test('needs values for named constants, and counts a bound as its argument', () => {
    expect(evaluate('T(n) = T(n/2) + c + O(n)', 4, { constants: { c: 0.5 } })).toBe(8);
    expect(failure(() => evaluate('T(n) = T(n/2) + c', 4)).code).toBe('INVALID_ARGUMENT');
  });
});

describe('evaluateExact', () => {
  test('keeps fractions and large integers exact', () => {
    expect(evaluateExact('H(n) = H(n - 1) + 1/n, H(0) = 0', 10)).toEqual({ num: 7381n, den: 2520n });
    expect(evaluateExact('T(n) = 7T(n/2) + n^2', 2n ** 200n)).toEqual(integer((7n ** 201n - 4n ** 201n) / 3n));
    expect(evaluateExact('T(n) = T(√n) + 1', 2n ** 256n - 1n)).toEqual(integer(9n));
    expect(evaluateExact('T(n) = T(√n) + 1', 2n ** 256n)).toEqual(integer(10n));
  });

  test('keeps only the values that it still needs', () => {
    expect(evaluateExact('T(n) = 2T(n - 1) + 1', 60_000)).toEqual(integer(2n ** 60_000n - 1n));
    let [a, b] = [0n, 1n];
    for (let i = 0; i < 9000; i++) [a, b] = [b, a + b];
    expect(evaluateExact('F(n) = F(n - 2) + F(n - 1), F(0) = 0, F(1) = 1', 9000)).toEqual(integer(a));
  });

  test('takes a logarithm or root only where it is rational', () => {
    expect(evaluateExact('T(n) = T(n/4) + log n + √n', 16)).toEqual(integer(13n));
    expect(failure(() => evaluateExact('T(n) = T(n/4) + log n', 12)).message).toMatch(
      /^evaluateExact: at T\(3\).*irrational/,
    );
  });
});

describe.each([evaluate, evaluateExact, recursionTree])('$name refuses', (compute) => {
  test.each(table`
    T(n) = T(n) + 1              | 9    | NO_SOLUTION
    T(n) = T(2n^2) + 1           | 9    | NO_SOLUTION
    T(n) = T(3n) + 1             | 9    | NO_SOLUTION
    T(n) = T(n^n) + 1            | 9    | NO_SOLUTION LIMIT_EXCEEDED
    T(n) = T(n/2 + 4) + 1        | 99   | NO_SOLUTION
    T(n) = T(n - 2), T(0) = 1    | 9    | NO_SOLUTION
    T(n) = T(n - 1) + 1/(n - 5)  | 9    | NOT_INVERTIBLE
    T(n) = T(n - 1) + √(5 - n)   | 9    | NO_SOLUTION
    T(n) = T(n - 1) + 1          | 1e14 | LIMIT_EXCEEDED
  `)('%s at %s', (text, n, codes) => expect(codes).toContain(failure(() => compute(text, Number(n))).code));

  test.each([undefined, null, '4', NaN, -1, 1.5, Infinity, [[]]])('the size %s', (n) => {
    expect(failure(() => compute('T(n) = T(n/2) + 1', n)).code).toBe('INVALID_ARGUMENT');
  });

  test.each([undefined, null, 4, {}, { source: 4 }])('the recurrence %s', (text) => {
    expect(failure(() => compute(text, 4)).code).toBe('INVALID_ARGUMENT');
  });
});

test('an exact value that explodes is refused', () => {
  expect(failure(() => evaluateExact('T(n) = T(n - 1)^2 + 1', 60)).code).toBe('LIMIT_EXCEEDED');
  expect(failure(() => evaluateExact('T(n) = T(0) + 9^n/7^n', 500_000)).code).toBe('LIMIT_EXCEEDED');
});

describe('recursionTree', () => {
  test('lists the subproblems, sizes and work of each level', () => {
    const { levels, total } = recursionTree('T(n) = 2T(n/4) + T(n/2) + n', 4);
    expect(levels.map(({ subproblems, work }) => [subproblems, work])).toEqual([
      [1, 4],
      [3, 4],
      [3, 3],
    ]);
    expect(levels[1].sizes).toEqual([
      { size: 2, count: 1, work: 2, leaf: false },
      { size: 1, count: 2, work: 1, leaf: true },
    ]);
    expect(total).toBe(11);
  });

  test.each(table`
    3T(n/3) + n^2          | root
    3T(n/3) + n            | all
    4T(n/3) + n            | leaves
    T(n - 1) + n           | all
    T(n/2) + T(n/3) + 1    | leaves
    T(n - 1) + T(n/2) + 1  | leaves
  `)('in %s, %s dominate', (right, dominant) => {
    const { levels, total, ...tree } = recursionTree(`T(n) = ${right}`, 100);
    expect(tree.dominant).toBe(dominant);
    expect(levels.reduce((sum, { work }) => sum + work, 0)).toBe(total);
  });
});

describe('closedForm', () => {
  test.each(table`
    T(n) = 3T(n/2) + n, T(1) = 1               | 3n^(log₂ 3) − 2n | n = 2^k
    T(n) = T(⌊n/2⌋) + T(⌈n/2⌉) + 2, T(2) = 1   | (3/2)n − 2       | n = 2·2^k
    T(n) = T(n/3) + 1, T(0) = 0                | log₃ n + 1       | n = 3^k
    T(n) = 2T(n - 1) + 1, T(0) = 0             | 2^n − 1          | n ≥ 0
    T(n) = T(n - 1) + c, T(0) = d              | c n + d          | n ≥ 0
  `)('%s gives %s', (text, formula, validFor) => {
    expect(closedForm(text)).toMatchObject({ text: formula, validFor: { text: validFor } });
  });

  test.each([
    'T(n/2) + O(n)',
    'T(n/2 + 1) + 1',
    'T(n/2) + T(n/4)',
    'T(n/2) + 1/log n',
    'T(n - 1) + 1/n',
    'aT(n - 1) + 1',
    'T(n)',
  ])('%s has none', (right) => expect(closedForm(`T(n) = ${right}`)).toBeUndefined());
});
