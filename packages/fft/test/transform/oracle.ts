import { seededRandom } from '@divconq/core/internal';
import { expect } from 'vitest';

const random = seededRandom(3);

export const range = (n: number, from = 0) => Array.from({ length: n }, (_, i) => from + i);
export const noise = (n: number) => new Float64Array(n).map(() => 2 * random() - 1);
export const complexNoise = (n: number) => ({ re: noise(n), im: noise(n) });
export const someIndices = (n: number, most: number) =>
  n <= most ? range(n) : [0, n >> 1, n - 1, ...range(most - 3).map(() => Math.floor(random() * n))];

type Values = ArrayLike<number> | { re: ArrayLike<number>; im: ArrayLike<number> };
const partsOf = (x: Values) => ('re' in x ? [x.re, x.im] : [x]);

/** Asserts a relative error in the 2-norm. */
export function expectClose(actual: Values, expected: Values, tolerance: number, label = '') {
  let [error, norm] = [0, 0];
  partsOf(expected).forEach((wanted, part) => {
    const got = partsOf(actual)[part];
    expect(got.length, label).toBe(wanted.length);
    for (let i = 0; i < wanted.length; i++) {
      error += (got[i] - wanted[i]) ** 2;
      norm += wanted[i] ** 2;
    }
  });
  expect(Math.sqrt(error / (norm || 1)), label).toBeLessThan(tolerance);
}

export const expectCode = (code: string, call: () => unknown) =>
  expect(call).toThrow(expect.objectContaining({ name: 'DivconqError', code }));

/** The sum of `term(j)` for j < n, pairwise, so that its own error stays near one rounding. */
export function sum(n: number, term: (j: number) => number, from = 0): number {
  return n <= 1 ? (n ? term(from) : 0) : sum(n >> 1, term, from) + sum(n - (n >> 1), term, from + (n >> 1));
}

/** cos(2π · turn/order), from an angle of at most π/4. */
export function cosTurn(turn: number, order: number): number {
  const quarters = Math.round((4 * (turn % order)) / order);
  const angle = ((4 * (turn % order) - quarters * order) / order) * (Math.PI / 2);
  return (quarters & 1 ? Math.sin(angle) : Math.cos(angle)) * ((quarters + 1) & 2 ? -1 : 1);
}
export const sinTurn = (turn: number, order: number) => cosTurn(4 * (turn % order) + 3 * order, 4 * order);

/** Bins of the transform, by its definition. */
export function dft({ re, im }: { re: ArrayLike<number>; im: ArrayLike<number> }, bins = range(re.length)) {
  const n = re.length;
  const cos = new Float64Array(n).map((_, j) => cosTurn(j, n));
  const sin = new Float64Array(n).map((_, j) => sinTurn(j, n));
  return {
    re: bins.map((k) => sum(n, (j) => re[j] * cos[(j * k) % n] + im[j] * sin[(j * k) % n])),
    im: bins.map((k) => sum(n, (j) => im[j] * cos[(j * k) % n] - re[j] * sin[(j * k) % n])),
  };
}

export const pick = ({ re, im }: { re: ArrayLike<number>; im: ArrayLike<number> }, bins: number[]) => ({
  re: bins.map((k) => re[k]),
  im: bins.map((k) => im[k]),
});

/** The flat indices of each line along one axis of a row-major array. */
export function lines(shape: number[], axis: number) {
  const inner = shape.slice(axis + 1).reduce((a, b) => a * b, 1);
  return range(shape.reduce((a, b) => a * b))
    .filter((at) => Math.floor(at / inner) % shape[axis] === 0)
    .map((first) => range(shape[axis]).map((k) => first + k * inner));
}
