import type { AlgorithmDefinition } from '@divconq/core';
import { type Range, snapshot } from './range.js';

/** The same algorithm, noting in a trace where its range lies and how it looked before and after. */
export function traced<Problem extends Range & { readonly rank?: number }, Result>(
  algorithm: AlgorithmDefinition<Problem, Result>,
): AlgorithmDefinition<Problem, Result> {
  return {
    ...algorithm,
    run(problem, context) {
      const { start, end, rank } = problem;
      context.annotate?.({ start, end, before: snapshot(problem), ...(rank !== undefined && { rank }) });
      const result = algorithm.run(problem, context);
      context.annotate?.({ after: snapshot(problem) });
      return result;
    },
  };
}
