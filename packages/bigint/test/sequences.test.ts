import fc from 'fast-check';
import { expect, test } from 'vitest';
import { binomial, factorial, fibonacci, pow, product } from '../src/index.js';
import { bits, expectCode, expectSame, holds, integers } from './support.js';

test('product agrees with a running product', () => {
  holds(fc.property(fc.array(integers(200)), (values) => product(values) === values.reduce((a, b) => a * b, 1n)));
  expect(product(BigInt64Array.of(9n, -2n, 3n, 9n).subarray(1, 3))).toBe(-6n);
  const [a, b, c] = [bits(70_000), -bits(90_000), bits(200_000)];
  expectSame(product([a, b, c]), a * b * c);
});

test('factorial agrees with a running product', () => {
  let expected = 1n;
  for (let n = 0; n <= 12_000; expected *= BigInt(++n)) {
    if (n < 520 || n % 3000 === 0) expectSame(factorial(n), expected, `${n}!`);
  }
  expect(factorial(5n)).toBe(120n);
});

test("binomial gives Pascal's triangle", () => {
  let row = [1n];
  for (let n = 0; n <= 130; n++) {
    expect(Array.from({ length: n + 2 }, (_, k) => binomial(n, k))).toEqual([...row, 0n]);
    row = [...row, 0n].map((value, k) => value + (row[k - 1] ?? 0n));
  }
});

test('binomial takes an n of any size', () => {
  for (const n of [20_011n, 2n ** 53n - 1n, 2n ** 53n, 10n ** 400n]) {
    let expected = 1n;
    for (let k = 0n; k <= 100n; expected = (expected * (n - k)) / ++k) {
      if (k % 20n < 2n) expect([binomial(n, k), binomial(n, n - k)]).toEqual([expected, expected]);
    }
  }
  expectSame(binomial(20_000, 7000) * factorial(7000) * factorial(13_000), factorial(20_000));
});

test('fibonacci agrees with adding up', () => {
  for (let [n, a, b] = [0, 0n, 1n]; n <= 20_001; [n, a, b] = [n + 1, b, a + b]) {
    if (n < 700 || n > 19_997) expectSame(fibonacci(n), a, `F(${n})`);
  }
});

test('pow agrees with **', () => {
  holds(fc.property(integers(100), fc.nat(2000), (a, n) => pow(a, n) === a ** BigInt(n)));
  expect([pow(0n, 0), pow(0n, 1e300), pow(1n, 10n ** 400n), pow(-1n, 10n ** 400n + 1n)]).toEqual([1n, 0n, 1n, -1n]);
  expectSame(pow(-12n, 100_001n), (-12n) ** 100_001n);
});

test('a result that no bigint can hold is refused before any work', () => {
  const huge = 1n << (2n ** 26n);
  for (const call of [
    () => factorial(5e7),
    () => factorial(10n ** 400n),
    () => fibonacci(2e9),
    () => pow(3n, 1e9),
    () => pow(2n, 10n ** 400n),
    () => binomial(1.1e9, 5.5e8),
    () => binomial(10n ** 900n, 10n ** 400n),
    () => binomial(10n ** 900n, 1e6),
    () => product(Array(17).fill(huge)),
  ]) {
    expectCode('LIMIT_EXCEEDED', call);
  }
  expect(product([...Array(17).fill(huge), 0n])).toBe(0n);
});
