import { countBits, fromPieces, splitAt } from '../../bits.js';
import { type IntegerProductProblem, noted, type ProductContext } from '../problem.js';

/**
 * Gives a step the bit length of the longer operand. If the shorter is no more than half as long, padding it would
 * waste the step's products, so the longer alone is halved instead.
 */
export function whenBalanced(
  step: (problem: IntegerProductProblem, context: ProductContext, bits: number) => bigint,
): (problem: IntegerProductProblem, context: ProductContext) => bigint {
  return (problem, context) => {
    const { a, b } = problem;
    const [aBits, bBits] = [countBits(a), countBits(b)];
    const bits = Math.max(aBits, bBits);
    if (2 * Math.min(aBits, bBits) > bits) return step(problem, context, bits);

    const width = Math.ceil(bits / 2);
    const [aPieces, bPieces] = aBits > bBits ? [splitAt(a, width), [b]] : [[a], splitAt(b, width)];
    const low = context.recurse({ a: aPieces[0], b: bPieces[0] }, 'low');
    const high = context.recurse({ a: aPieces[1] ?? a, b: bPieces[1] ?? b }, 'high');
    return noted(problem, context, fromPieces([low, high], width), { width, aPieces, bPieces });
  };
}
