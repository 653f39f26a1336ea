import { fromPieces, splitAt } from '../../bits.js';
import { noted, type ProductAlgorithm } from '../problem.js';
import { whenBalanced } from './lopsided.js';

/**
 * With a = a₀ + a₁x and b = b₀ + b₁x at x = 2^width, ab = a₀b₀ + (a₀b₁ + a₁b₀)x + a₁b₁x². Four products of half the
 * size are still quadratic: dividing alone gains nothing.
 */
export const fourWay: ProductAlgorithm = {
  name: 'four-way',
  recurrence: 'T(n) = 4T(n/2) + n',
  cutoff: 512,
  run: whenBalanced((problem, context, bits) => {
    const width = Math.ceil(bits / 2);
    const [a0, a1] = splitAt(problem.a, width);
    const [b0, b1] = splitAt(problem.b, width);

    const low = context.recurse({ a: a0, b: b0 }, 'a0·b0');
    const middle = context.recurse({ a: a0, b: b1 }, 'a0·b1') + context.recurse({ a: a1, b: b0 }, 'a1·b0');
    const high = context.recurse({ a: a1, b: b1 }, 'a1·b1');

    const product = fromPieces([low, middle, high], width);
    return noted(problem, context, product, { width, aPieces: [a0, a1], bPieces: [b0, b1] });
  }),
};
