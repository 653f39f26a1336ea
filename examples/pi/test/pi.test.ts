import { expect, test } from 'vitest';
import { pi } from '../src/index.js';

/** Machin's formula, π = 16 arctan(1/5) − 4 arctan(1/239), on the engine's arithmetic. */
function machin(decimals) {
  const arctanOfInverse = (x) => {
    let sum = 0n;
    for (let k = 1n, power = 10n ** BigInt(decimals + 20) / x; power !== 0n; k += 2n, power /= -x * x) sum += power / k;
    return sum;
  };
  return `3.${String(16n * arctanOfInverse(5n) - 4n * arctanOfInverse(239n)).slice(1, decimals + 1)}`;
}

test("the decimals agree with Machin's formula, wherever they are cut off", () => {
  const expected = machin(30_000);
  // Six nines follow decimal 761.
  for (const decimals of [1, 2, 14, 15, 100, 761, 767, 30_000]) {
    expect(pi(decimals) === expected.slice(0, decimals + 2), `${decimals} decimals`).toBe(true);
  }
});

test('progress rises from 0 to 1 through every stage', () => {
  const reports = [];
  pi(5000, { onProgress: (progress) => reports.push(progress) });
  const fractions = reports.map(({ fraction }) => fraction);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
  expect([...new Set(reports.map(({ stage }) => stage))]).toEqual([
    'series',
    'square root',
    'division',
    'digits',
    'done',
  ]);
});

test('a bad count of decimals is refused', () => {
  for (const decimals of [0, 1.5, NaN, '9', 1e9]) expect(() => pi(decimals)).toThrow(/decimals must be/);
});
