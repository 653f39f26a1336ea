import type { OperationOptions } from '@divconq/core';
import { recurrenceBound } from './operation.js';
import type { BoundProblem, Solution } from './problem.js';
import { onBehalfOf } from './refusal.js';
import { problemOf } from './solver/summary.js';
import { readRecurrence, type Recurrence } from './syntax/parse.js';

/** The built-in methods. */
type MethodName =
  | 'master-theorem'
  | 'akra-bazzi'
  | 'summation'
  | 'characteristic-roots'
  | 'change-of-variable'
  | 'iteration'
  | 'full-history'
  | 'substitution';

/** The options of `solveRecurrence`. */
export type SolveOptions = OperationOptions<BoundProblem, Solution, MethodName>;

/**
 * The order of growth of a recurrence, with the reasoning. Borderline cases are decided exactly. Named constants are
 * taken to be positive, and so are the base values unless they are given. The time depends on the text alone.
 *
 * @example
 * solveRecurrence('T(n) = 2T(n/2) + n').text; // 'Θ(n log n)'
 * @throws `PARSE_ERROR` with the `position`; `NO_SOLUTION` with the condition that failed; `UNSUPPORTED_RING` if the
 * method named as `algorithm` does not apply; `NOT_INVERTIBLE` for a division by zero; `LIMIT_EXCEEDED`.
 */
export function solveRecurrence(recurrence: string | Recurrence, options?: SolveOptions): Solution {
  const parsed = readRecurrence('solveRecurrence', recurrence);
  return onBehalfOf('solveRecurrence', () => recurrenceBound.solve(problemOf(parsed), options, 'solveRecurrence'));
}
