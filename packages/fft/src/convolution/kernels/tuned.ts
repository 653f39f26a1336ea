import { type Elements, noted } from '../../sequences.js';
import type { ConvolutionAlgorithm, ConvolutionProblem } from '../problem.js';

type Engine = 'webassembly' | 'typescript';

/** A kernel as an algorithm, which notes its engine in a trace. Neither operand is empty. */
export function tuned(
  name: string,
  engine: () => Engine,
  multiply: (problem: ConvolutionProblem) => Elements,
): ConvolutionAlgorithm & { readonly multiply: typeof multiply } {
  return {
    name,
    multiply,
    kernel: true,
    run(problem, context) {
      const product = multiply(problem);
      context.annotate?.({ engine: engine(), ...noted({ a: problem.a, b: problem.b, product }) });
      return product;
    },
  };
}
