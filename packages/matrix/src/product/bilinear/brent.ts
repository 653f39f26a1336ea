import { DivconqError, type Rational, rationals } from '@divconq/core';
import { gcd } from '@divconq/core/internal';
import { CALLER, type Shape, type Terms } from './tables.js';

/** Each term of each equation is one product of fractions, and more than this would take minutes. */
const MAX_TERMS = 2 ** 26;

/**
 * Brent's equations say that a scheme computes the product: summed over all products, u·v·w is 1 for the blocks
 * A[i][p], B[p][j] and C[i][j], and 0 for any other three. Throws an error that names the first to fail.
 */
export function checkBrentEquations([m, k, n]: Shape, { u, v, w }: Terms, characteristic: bigint): void {
  const terms = u.reduce((total, _, r) => total + u[r].length * v[r].length * w[r].length, 0);
  if (terms > MAX_TERMS) {
    throw new DivconqError(
      'LIMIT_EXCEEDED',
      `${CALLER}: Brent's equations must have at most ${MAX_TERMS} terms in all, got ${terms}`,
    );
  }
  const vanishes = ({ num, den }: Rational): boolean =>
    num === 0n || (characteristic > 0n && num % characteristic === 0n && gcd(den, characteristic) === 1n);

  for (let a = 0; a < m * k; a++) {
    const [i, p] = [Math.floor(a / k), a % k];
    // The equations for this block of A that have any term, by their blocks of B and C.
    const required = new Set(Array.from({ length: n }, (_, j) => (p * n + j) * m * n + i * n + j));
    const sums = new Map<number, Rational>([...required].map((key) => [key, rationals.zero]));
    u.forEach((left, r) => {
      const factor = left.find(({ block }) => block === a)?.coefficient;
      if (!factor) return;
      for (const b of v[r]) {
        for (const c of w[r]) {
          const key = b.block * m * n + c.block;
          const term = rationals.mul(factor, rationals.mul(b.coefficient, c.coefficient));
          sums.set(key, rationals.add(sums.get(key) ?? rationals.zero, term));
        }
      }
    });
    for (const [key, sum] of sums) {
      const expected = required.has(key) ? rationals.one : rationals.zero;
      if (vanishes(rationals.sub(sum, expected))) continue;
      const name = (block: number): string => `[${Math.floor(block / n)}][${block % n}]`;
      const equation = `A[${i}][${p}]·B${name(Math.floor(key / (m * n)))} in C${name(key % (m * n))}`;
      throw new DivconqError(
        'INVALID_ARGUMENT',
        `${CALLER}: Brent's equation fails: the coefficient of ${equation} must be ${expected.num}, got ${rationals.format(sum)}`,
      );
    }
  }
}
