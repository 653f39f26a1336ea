import { fromPieces, splitAt } from '../../bits.js';
import { noted, type ProductAlgorithm } from '../problem.js';
import { whenBalanced } from './lopsided.js';

/**
 * Three products in place of four, since a₀b₁ + a₁b₀ = a₀b₀ + a₁b₁ − (a₀ − a₁)(b₀ − b₁). Unlike a sum, the difference
 * of two halves has no carry, so no subproblem is longer than a half. Θ(n^1.585).
 */
export const karatsuba: ProductAlgorithm = {
  name: 'karatsuba',
  recurrence: 'T(n) = 3T(n/2) + n',
  cutoff: 512,
  run: whenBalanced((problem, context, bits) => {
    const width = Math.ceil(bits / 2);
    const [a0, a1] = splitAt(problem.a, width);
    const [b0, b1] = splitAt(problem.b, width);

    const low = context.recurse({ a: a0, b: b0 }, 'a0·b0');
    const high = context.recurse({ a: a1, b: b1 }, 'a1·b1');
    const cross = context.recurse({ a: a0 - a1, b: b0 - b1 }, '(a0−a1)·(b0−b1)');

    const product = fromPieces([low, low + high - cross, high], width);
    return noted(problem, context, product, { width, aPieces: [a0, a1], bPieces: [b0, b1] });
  }),
};
