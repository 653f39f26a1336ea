import type { Trace, TraceNode } from '@divconq/core';
import { interpolate } from '../../roots/interpolate.js';
import { rootsEvaluation } from '../../roots/operation.js';
import type { RootRing } from '../../roots/problem.js';
import { type Elements, excerpt, MAX_NOTED_LENGTH, noted, tabulate } from '../../sequences.js';
import { type ConvolutionAlgorithm, type ConvolutionProblem, longerLength, productLength } from '../problem.js';
import { multiplyInBlocks } from './blocks.js';
import { blockLengthOf, pointsNeeded, transformOrder } from './transform-order.js';

/**
 * A polynomial of degree below n is fixed by its values at n points, and there a product takes n multiplications.
 * So evaluate both operands at the n-th roots of unity, multiply the values, and interpolate. The roots are central,
 * so this holds where multiplication does not commute.
 */
export const fft: ConvolutionAlgorithm<ConvolutionProblem & { readonly ring: RootRing }> = {
  name: 'fft',
  recurrence: 'T(n) = 2T(n/2) + n',
  cutoff: 1,
  supports: (problem) => transformOrder(problem.ring, pointsNeeded(problem)) !== undefined,
  requires: (problem) => `a root of unity of order ${pointsNeeded(problem)} or more, and division by that order`,
  run(problem, context) {
    const { ring, a, b } = problem;
    const blockLength = blockLengthOf(problem);
    if (blockLength < longerLength(problem)) return multiplyInBlocks(problem, blockLength, context);

    const { trace } = context;
    const order = transformOrder(ring, pointsNeeded(problem))!;
    const aValues = evaluate(ring, excerpt(ring, a, 0, order), 'a', trace);
    const bValues = a === b ? aValues : evaluate(ring, excerpt(ring, b, 0, order), 'b', trace);
    const productValues = tabulate(ring, order, (k) => ring.mul(aValues[k], bValues[k]));
    const coefficients = interpolate(ring, productValues, { trace }, 'convolve', 'product');
    const product = excerpt(ring, coefficients, 0, productLength(problem));

    context.annotate?.({
      order,
      ...noted({ a, b, aValues, bValues, productValues, product }),
      ...(order <= MAX_NOTED_LENGTH && { points: Array.from(aValues, (_, k) => ring.rootOfUnity(order, k)) }),
    });
    return product;
  },
};

function evaluate(ring: RootRing, coefficients: Elements, role: string, trace: Trace | undefined): Elements {
  const work = (node?: TraceNode): Elements => {
    const values = rootsEvaluation.solve({ ring, coefficients }, { trace });
    if (node) node.detail = noted({ coefficients, values });
    return values;
  };
  return trace ? trace.record({ label: 'evaluate', size: coefficients.length, kind: 'step', role }, work) : work();
}
