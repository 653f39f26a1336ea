import { noted, type ProductAlgorithm } from '../problem.js';

/** The base case: the engine's own `*`. */
export const engine: ProductAlgorithm = {
  name: 'native',
  run: (problem, context) => noted(problem, context, problem.a * problem.b),
};
