import { type Elements, noted, tabulate } from '../../sequences.js';
import { type ConvolutionAlgorithm, type ConvolutionProblem, productLength } from '../problem.js';

/** The definition: cₖ = Σ aᵢ · bₖ₋ᵢ. */
export function plainProduct(problem: ConvolutionProblem): Elements {
  const { ring, a, b } = problem;
  return tabulate(ring, productLength(problem), (k) => {
    const first = Math.max(0, k - b.length + 1);
    const last = Math.min(k, a.length - 1);
    let c = ring.mul(a[first], b[k - first]);
    for (let i = first + 1; i <= last; i++) c = ring.add(c, ring.mul(a[i], b[k - i]));
    return c;
  });
}

export const schoolbook: ConvolutionAlgorithm = {
  name: 'schoolbook',
  recurrence: 'T(n) = T(n - 1) + n',
  cutoff: Infinity,
  run(problem, context) {
    const product = plainProduct(problem);
    context.annotate?.(noted({ a: problem.a, b: problem.b, product }));
    return product;
  },
};
