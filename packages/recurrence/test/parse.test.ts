import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { closedForm, evaluate, formatGrowth, parseRecurrence, recursionTree, solveRecurrence } from '../src/index.js';
import { failure, SEEDED, table, unlessRefused } from './support.js';

const typeset = (latex: string) => katex.renderToString(latex, { strict: 'ignore' });

describe('spellings', () => {
  test.each(table`
    5nlgn                         | 5n log n
    c.n.logn                      | c n log n
    n ⋅ log₃n                     | n log₃ n
    n log3(n)                     | n log₃ n
    n log2 n                      | n log₂ n
    n\log_{10}{n}                 | n log₁₀ n
    nloglogn                      | n log log n
    log^2 n                       | log² n
    \lg_2^3 n                     | log₂³ n
    log(n)^2                      | log² n
    log n^2                       | log(n²)
    log 2n                        | log(2n)
    LN(n)                         | ln n
    n^lg3 log n                   | n^(log 3) log n
    n**3                          | n³
    n<sup>12</sup>                | n¹²
    n¹·⁵                          | n^1.5
    n^½                           | n^(1/2)
    Math.pow(n, 4)                | n⁴
    n2^n                          | n·2^n
    2ⁿ⁻¹                          | 2^(n − 1)
    3/4 n                         | (3/4)n
    \tfrac12n                     | (1/2)n
    {n - 1 \over 2}               | (n − 1)/2
    \binom n2                     | n (n − 1)/2
    nsqrt(n)                      | n √n
    \sqrt[3]{n}                   | n^(1/3)
    c1*n + c_{2}                  | c₁ n + c₂
    \varepsilon n                 | ε n
    Theta(n)                      | Θ(n)
    \operatorname{O}\bigl(n\bigr) | O(n)
    𝑛 log 𝑛                       | n log n
    nH_{n-1}                      | n H_(n − 1)
    H_1                           | H₁
    Big-O(n)                      | O(n)
    math.log(n)                   | log n
    n if n is a power of 3        | n
    cn for some constant c        | c n
    k, n = 3^k                    | log₃ n
    k, n = 2^(2^k)                | log log n
    f(n), f(n) = n^d and d = 2    | n²
    n (n > 1)                     | n
    n, where c > 0 and n = 2^k.   | n
  `)('%s reads as %s', (cost, shown) => {
    expect(parseRecurrence(`T(n) = 5T(n/3) + ${cost}`).text).toBe(`T(n) = 5T(n/3) + ${shown}`);
  });

  test.each(table`
    merge_sort(size) <= 2 merge_sort(size//2) + size | merge_sort(size) ≤ 2merge_sort(⌊size/2⌋) + size
    cost[m] \geq cost[\lceil m/3 \rceil] + 1         | cost(m) ≥ cost(⌈m/3⌉) + 1
    aₙ = 3aₙ₋₁ + 2; a₀ = 4                           | a(n) = 3a(n − 1) + 2, a(0) = 4
    F(0) = F(1) = 1, F(k) = F(k-1) + F(k-2)          | F(k) = F(k − 1) + F(k − 2), F(0) = 1, F(1) = 1
    T(n) = { T(n/3) + n if n > 2, 4 otherwise }      | T(n) = T(n/3) + n, T(n) = 4 for n ≤ 2
    T(n) = \left\{ \begin{array}{ll} 1 & n = 1 \\ T(n/3) & n > 1 \end{array} \right. | T(n) = T(n/3), T(1) = 1
    T(n) = T(n/3) + c'n                              | T(n) = T(n/3) + c_prime·n
    T(n) &= T(n/3) + n \\ T(1) &= 2 | T(n) = T(n/3) + n, T(1) = 2
    T(n) = T(n + 1 >> 2) + 1 if n > 2 else 7         | T(n) = T(⌊(n + 1)/4⌋) + 1, T(n) = 7 for n ≤ 2
    T(n) = aT(n/b), where a = 8, b = 2               | T(n) = 8T(n/2)
    T(2^k) = 2T(2^(k-1)) + k 2^k, T(1) = 0           | T(n) = 2T(n/2) + log n·n, T(1) = 0
    T(3^{n+1}) = T(3^n) + 1                          | T(3m) = T(m) + 1
    sum(n) = sum(n - 1) + n                          | sum(n) = sum(n − 1) + n
    cT(y/3) + y                                      | T(y) = c T(y/3) + y
    T(n) = T(n/3) + 1 if n > 4, T(n) = 7 if n < 5    | T(n) = T(n/3) + 1, T(n) = 7 for n ≤ 4
    W(n) = \begin{cases} 2 & \text{if } n = 1 \\ W(n/3) + n & \text{otherwise} \end{cases} | W(n) = W(n/3) + n, W(1) = 2
  `)('%s reads as %s', (source, shown) => expect(parseRecurrence(source).text).toBe(shown));

  test('a line break ends a clause unless the formula goes on', () => {
    expect(parseRecurrence('T(n) = T(n/2)\r\n + n\r\nT(1) = 3\r\n').text).toBe('T(n) = T(n/2) + n, T(1) = 3');
  });

  test('a left side other than T(n) is rewritten', () => {
    expect(evaluate('T(3n) = 3T(n) + 3n', 81)).toBe(evaluate('T(n) = 3T(n/3) + n', 81));
    expect(evaluate('T(n + 1) - T(n) = n, T(0) = 0', 10)).toBe(45);
    expect(evaluate('nT(n) = (n + 1)T(n - 1), T(0) = 1', 9)).toBeCloseTo(10);
  });

  test('the n of n = 2ᵏ is never taken for a constant', () => {
    expect(failure(() => parseRecurrence('T(2^k) = 2T(2^(k-1)) + n')).code).toBe('PARSE_ERROR');
    expect(solveRecurrence('T(2^k) = 2T(2^(k-1)) + n, n = 2^k').text).toBe('Θ(n log n)');
  });

  test('a condition under which sizes shrink is accepted', () => {
    expect(solveRecurrence('T(n) = T(n/b) + cn, b > 1, c > 1').text).toBe('Θ(n)');
    expect(solveRecurrence('T(n) = T(an) + n, 0 < a < 1').text).toBe('Θ(n)');
  });

  test('a parsed value serves in place of the text, even after cloning', () => {
    const parsed = structuredClone(parseRecurrence('T(n) = T(n/2) + cn + d'));
    expect(parsed.constants).toEqual(['c', 'd']);
    expect(solveRecurrence(parsed).text).toBe('Θ(n)');
  });
});

describe('errors', () => {
  // The text before | is followed by the text at which reading must stop.
  test.each(table`
    T(n) = 3T(n/4 +      | )
    T(n) = 3T(n/4) +     | nlong
    T(n) = 3T(n/4) +     | f(n)
    T(n) = 3T(n/4) +     | S(n/2)
    T(n) = 3T(n/4) +     | α(n)
    T(n) = 3T(n/4) +     | N
    T(n) = 3T(n/4) +     | tan n
    T(n) = 3T(n/4) + 0   | (n)
    T(n) = 3T(n/4) + n   | 2
    T(n) = 3T(n/4) + n^1/ | 2
    T(n) = 3T(n/4) + 2^2 | n
    T(n) = 3T(n/4) + √2  | n
    T(n) = 3T(n/4) + 1/n | logn
    T(n) = 3T(n/4) + log 2 | (n)
    T(n) = 3T(n/4) + G_  | n
    T(n) = 1 +           | max(T(n/2), T(n/3))
    T(n                  | , m) = T(n/2, m)
    T(n) = T(n >> 1      | + 1)
    T(n) = T(n/2) + a,   | a = b, b = a
    T(n) = T(n/2) + a, a = 1, | a = 2
    T(n + 1) = { 2T(n) if n > 0, | 1 if n = 0 }
    T(n) = 3T(n/4), T(1) = 1, | T(1) = 2
    T(n) = 3T(n/4) + c,  | c < 0
    T(n) = T(bn) + n,    | b > 1
    T(n) = T(n^a) + 1,   | 1 ≤ a < 2
    T(n) = T(n/b) + n,   | 0 < b < 1
  `)('%s stops at %s', (before, rest) => {
    expect(failure(() => parseRecurrence(before + rest))).toMatchObject({
      code: 'PARSE_ERROR',
      position: before.length,
    });
  });

  test('the message says what was expected', () => {
    expect(failure(() => parseRecurrence('T(n) = T(n/2')).message).toMatch(
      /^parseRecurrence: expected "\)" at position 12/,
    );
  });

  test('definitions cannot multiply a formula without limit', () => {
    const doubling = Array.from({ length: 60 }, (_, i) => `c_${i} = c_${i + 1} + c_${i + 1}`);
    expect(failure(() => parseRecurrence(`T(n) = T(n/2) + c_0, ${doubling}`)).code).toBe('PARSE_ERROR');
  });

  test.each([
    'n'.repeat(2001),
    `T(n/2) + ${'('.repeat(500)}n`,
    `T(n/2) + ${'√'.repeat(500)}n`,
    `T(n/2) + ${'-'.repeat(500)}n`,
  ])('length and nesting are limited (%#)', (text) =>
    expect(failure(() => parseRecurrence(text)).code).toBe('LIMIT_EXCEEDED'),
  );
});

const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('n', 'n', 'n', '1', '2', '3', '0.5', 'c', 'α', 'e', 'k_1', '0', '1e9'),
    fc.tuple(tie('formula'), fc.constantFrom(...'+-*/^*/'), tie('formula')).map(([a, op, b]) => `((${a})${op}(${b}))`),
    fc
      .tuple(fc.constantFrom('log', 'ln', 'log_3', 'sqrt', 'floor', 'ceil', 'cos', 'O', 'Θ', '-'), tie('formula'))
      .map(([name, x]) => `${name}(${x})`),
    tie('formula').map((x) => `(${x})!`),
  ),
}));

describe('any text', () => {
  function useEverywhere(text: string) {
    const parsed = unlessRefused(() => parseRecurrence(text));
    if (!parsed) return;
    const solution = unlessRefused(() => solveRecurrence(parsed));
    [parsed, solution, closedForm(parsed), ...(solution?.steps ?? [])].forEach(
      (shown) => shown && typeset(shown.latex),
    );
    unlessRefused(() => recursionTree(parsed, 20, { constants: { c: 2 } }));
  }

  test('gives a value that KaTeX accepts, or a clean error', () => {
    const pieces = String.raw`T( T(n/2) T(n-1) n ) ( { } + - / ^ _ 2 0 , = ≤ log \frac √ ⌊ ⌋ ! O( if c ² ₁ \ % # < ß 名 . Σ T(k) _{k=0} >> H_n f(n)`;
    const soup = fc
      .array(fc.constantFrom(...pieces.split(' '), ' ', '\n'), { maxLength: 9 })
      .map((parts) => parts.join(''));
    const text = fc.tuple(
      fc.constantFrom('', 'T(n) = ', 'T(n) = 2T(n/2) + '),
      fc.oneof(soup, fc.string({ unit: 'binary' })),
    );
    fc.assert(
      fc.property(text, (parts) => useEverywhere(parts.join(''))),
      { ...SEEDED, numRuns: 2000 },
    );
  });

  test('so does any well-formed recurrence', () => {
    const size = fc.oneof(fc.constantFrom('n/2', 'n-1', '√n', 'n/3) + T(n/2', 'n-1) - T(n-2'), formula);
    const parts = fc.tuple(
      fc.oneof(fc.constantFrom('1', '2'), formula),
      size,
      formula,
      fc.constantFrom('', ', T(1) = 2'),
    );
    const property = fc.property(parts, ([a, m, f, base]) => useEverywhere(`T(n) = (${a})*T(${m}) + ${f}${base}`));
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  test('formatting and parsing again gives the same values', () => {
    const constants = { c: 3, α: 0.25, k_1: 2 };
    const property = fc.property(formula, (cost) => {
      const parsed = parseRecurrence(`T(n) = T(n/7) + ${cost}`);
      const [value, ...again] = [parsed, parsed.text, parsed.latex].map((form) =>
        unlessRefused(() => evaluate(form, 5, { constants })),
      );
      for (const other of again) expect(other?.toPrecision(9)).toBe(value?.toPrecision(9));
    });
    fc.assert(property, { ...SEEDED, numRuns: 500 });
  });

  test('a name never becomes a command', () => {
    expect(parseRecurrence(String.raw`\href(m) = \href(m/2) + m`).latex).toContain(String.raw`\mathit{href}(m)`);
    const growth = { base: 1, power: 1, logPower: 0, logLogPower: 0 };
    expect(formatGrowth(growth, { variable: String.raw`}\def<b>` }).latex).toBe(String.raw`\Theta(\mathit{defb})`);
  });
});
