import { type OverRing, overRing } from '@divconq/core';
import { section } from '@divconq/core/internal';
import { addInto, copyInto, difference, excerpt, noted, subtractFrom, sum } from '../../sequences.js';
import {
  type ConvolutionAlgorithm,
  type ConvolutionProblem,
  longerLength,
  productLength,
  shorterLength,
} from '../problem.js';
import { multiplyInBlocks } from './blocks.js';

/**
 * With a = a₀ + a₁xʰ and b = b₀ + b₁xʰ, the product is a₀b₀ + (a₀b₁ + a₁b₀)xʰ + a₁b₁x²ʰ. The middle term is
 * (a₀ + a₁)(b₀ + b₁) − a₀b₀ − a₁b₁, so three products of half the size do the work of four.
 */
export const karatsuba: ConvolutionAlgorithm<OverRing<ConvolutionProblem>> = {
  name: 'karatsuba',
  recurrence: 'T(n) = 3T(n/2) + n',
  cutoff: 8,
  supports: overRing,
  requires: 'a ring with subtraction',
  run(problem, context) {
    const { ring, a, b } = problem;
    const half = Math.ceil(longerLength(problem) / 2);
    if (shorterLength(problem) <= half) return multiplyInBlocks(problem, shorterLength(problem), context);

    const [a0, a1] = [section(a, 0, half), section(a, half)];
    const [b0, b1] = [section(b, 0, half), section(b, half)];
    const low = context.recurse({ ring, a: a0, b: b0 }, 'low');
    const high = context.recurse({ ring, a: a1, b: b1 }, 'high');
    const sums = context.recurse({ ring, a: sum(ring, a0, a1), b: sum(ring, b0, b1) }, 'sums');
    const middle = difference(ring, sums, low);
    subtractFrom(ring, middle, high);

    const product = excerpt(ring, low, 0, productLength(problem));
    copyInto(product, 2 * half, high, 0, high.length);
    addInto(ring, product, middle, half);
    context.annotate?.({ half, ...noted({ a, b, product }) });
    return product;
  },
};
