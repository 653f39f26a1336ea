// The solver against plain loops that share no code with it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closedForm, evaluate, type Growth, solveRecurrence } from '../src/index.js';
import { SEEDED, unlessRefused } from './support.js';

const between = (min: number, max: number) => fc.integer({ min, max });
const logOf = ({ base, power, logPower, logLogPower }: Growth, lnN: number) =>
  (base === 1 ? 0 : Math.exp(lnN) * Math.log(base)) +
  power * lnN +
  logPower * Math.log(lnN) +
  logLogPower * Math.log(Math.log(lnN));

function logOfSum(logs: number[]) {
  const top = Math.max(...logs);
  return top + Math.log(logs.reduce((sum, log) => sum + Math.exp(log - top), 0));
}

/** ln T at each level up to `last`, where T(m) = Σ count·T(m − drop) + e^cost(m). */
function logValues(calls: [count: number, drop: number][], cost: (m: number) => number, last: number) {
  const logs = [0, 0];
  for (let m = 2; m <= last; m++)
    logs[m] = logOfSum([cost(m), ...calls.map(([a, drop]) => Math.log(a) + (logs[m - drop] ?? 0))]);
  return logs;
}

const calls = fc.array(fc.tuple(fc.constantFrom(0.5, 1, 1, 2, 2, 3, 4, 8), between(1, 3)), {
  minLength: 1,
  maxLength: 3,
});
const [NEAR, FAR] = [6000, 24_000];
// A wrong factor of log log n would drift by 0.15 or more.
const DRIFT = 0.05;

test('dividing recurrences keep in step with their bound, out to n = 2^24000', () => {
  const property = fc.property(calls, between(-2, 6), between(-2, 2), (terms, halves, logs) => {
    const text = `${terms.map(([a, drop]) => `${a}T(n/${2 ** drop})`).join(' + ')} + n^(${halves}/2) (log n)^(${logs})`;
    const values = logValues(terms, (m) => (halves / 2) * m * Math.LN2 + logs * Math.log(m), FAR);
    const { growth } = solveRecurrence(text);
    const [near, far] = [NEAR, FAR].map((m) => values[m] - logOf(growth!, m * Math.LN2));
    expect(Math.abs(far - near), text).toBeLessThan(growth!.logLogPower ? 2 * DRIFT : DRIFT);
  });
  fc.assert(property, { ...SEEDED, numRuns: 120 });
});

test('subtracting recurrences keep in step with their bound', () => {
  const property = fc.property(calls, between(1, 4), between(-2, 2), (terms, base, power) => {
    const text = `${terms.map(([a, drop]) => `${a}T(n - ${drop})`).join(' + ')} + ${base}^n n^(${power})`;
    const values = logValues(terms, (n) => n * Math.log(base) + power * Math.log(n), FAR);
    const { growth } = solveRecurrence(text);
    const [near, far] = [NEAR, FAR].map((n) => values[n] - logOf(growth!, Math.log(n)));
    expect(Math.abs(far - near), text).toBeLessThan(2 * DRIFT);
  });
  fc.assert(property, { ...SEEDED, numRuns: 120 });
});

test('with negative coefficients, the bound follows the roots that the base cases leave', () => {
  const property = fc.property(
    fc.tuple(between(1, 3), between(-2, 3), between(0, 4), between(0, 9), between(0, 2), between(1, 3)),
    ([r, s, t0, t1, c, base]) => {
      const text = `T(n) = ${r + s}T(n-1) - ${r * s}*T(n-2) + ${c}*${base}^n, T(0) = ${t0}, T(1) = ${t1}`.replace(
        '= 0T',
        '= 0*T',
      );
      const values = [BigInt(t0), BigInt(t1)];
      for (let n = 2; n <= 400; n++)
        values[n] =
          BigInt(r + s) * values[n - 1] - BigInt(r * s) * values[n - 2] + BigInt(c) * BigInt(base) ** BigInt(n);
      const solution = unlessRefused(() => solveRecurrence(text));
      if (!solution) return void expect(values[399] <= 0n || values[400] <= 0n, text).toBe(true);
      const [near, far] = [200, 400].map(
        (n) => Math.log(Math.abs(Number(values[n]))) - logOf(solution.growth!, Math.log(n)),
      );
      expect((solution.notation === 'O' ? far - near : Math.abs(far - near)) || 0, text).toBeLessThan(0.3);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test('evaluate, with its floors and ceilings, keeps in step with the bound', () => {
  const property = fc.property(between(1, 9), between(2, 5), between(0, 3), (a, b, power) => {
    const text = `T(n) = ${a}T(ceil(n/${b})) + T(n/${b}) + n^${power}`;
    const { growth } = solveRecurrence(text);
    const [near, far] = [40, 80].map(
      (m) => Math.log(evaluate(text, 7 * b ** m)) - logOf(growth!, Math.log(7 * b ** m)),
    );
    expect(Math.abs(far - near), text).toBeLessThan(0.1);
  });
  fc.assert(property, { ...SEEDED, numRuns: 60 });
});

/** The value of a printed formula in n. */
const valueOf = (formula: string, n: number) => evaluate(`T(n) = 0*T(0) + (${formula}), T(0) = 0`, n);

test('closed forms agree with the recurrence at exact powers', () => {
  const cost = fc.constantFrom('1', 'n - 1', '3n^2 + n', 'n log n', 'ln^2 n', '√n', '1/n', 'n log_3 n + 2');
  const property = fc.property(between(1, 9), between(2, 4), cost, between(0, 2), (a, b, f, start) => {
    const text = `T(n) = ${a}T(n/${b}) + ${f}, T(${start || 1}) = ${start}`;
    const n = (start || 1) * b ** 5;
    expect(valueOf(closedForm(text)!.text, n) / evaluate(text, n), text).toBeCloseTo(1, 8);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

test('closed forms of first-order recurrences agree at every size', () => {
  const cost = fc.constantFrom('1', 'n^3', '2^n', 'n 3^n - n', '1/2^n', 'n(n + 1)/2');
  const property = fc.property(
    fc.constantFrom('1', '2', '3', '1/2', '-2'),
    cost,
    between(0, 3),
    between(4, 12),
    (a, f, start, n) => {
      const text = `T(n) = ${a} T(n - 1) + ${f}, T(${start}) = 5`;
      expect(valueOf(closedForm(text)!.text, n) / evaluate(text, n), text).toBeCloseTo(1, 8);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});
