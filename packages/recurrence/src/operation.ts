import type { AlgorithmDefinition, Operation } from '@divconq/core';
import { defineOperation, invalidArgument } from '@divconq/core/internal';
import { akraBazzi } from './algorithms/akra-bazzi.js';
import { changeOfVariable } from './algorithms/change-of-variable.js';
import { characteristicRoots } from './algorithms/characteristic-roots.js';
import { fullHistory } from './algorithms/full-history.js';
import { iteration } from './algorithms/iteration.js';
import { masterTheorem } from './algorithms/master-theorem.js';
import { substitution } from './algorithms/substitution.js';
import { summation } from './algorithms/summation.js';
import { isGrowth } from './asymptotics/growth.js';
import { contract } from './contract.js';
import type { BoundProblem, Solution, Step } from './problem.js';
import { refuse } from './refusal.js';
import { analyse } from './solver/analysis.js';

/** The most specific first. */
const METHODS = [
  masterTheorem,
  akraBazzi,
  summation,
  characteristicRoots,
  changeOfVariable,
  iteration,
  fullHistory,
  substitution,
];

/** The first method whose conditions hold. If none, it refuses with the conditions of those that came nearest. */
function firstThatApplies({ recurrence }: BoundProblem): AlgorithmDefinition<BoundProblem, Solution> {
  const analysis = analyse(recurrence);
  const method = METHODS.find(({ obstacle }) => !obstacle(analysis));
  if (method) return method;
  const nearest = {
    fraction: akraBazzi,
    shift: characteristicRoots,
    root: changeOfVariable,
    history: fullHistory,
    other: akraBazzi,
  };
  const tried = [
    nearest[analysis.subproblems[0].shape.kind],
    ...(analysis.subproblems[1] || analysis.subproblems[0].written.from ? [] : [iteration]),
    substitution,
  ];
  return refuse(`no method applies: ${[...new Set(tried.map(({ obstacle }) => obstacle(analysis)))].join('; ')}`);
}

const isStep = (step: Step): boolean =>
  [step?.text, step?.formula, step?.latex].every((part) => typeof part === 'string');

function adopt(result: Solution, _problem: BoundProblem, algorithm: string): Solution {
  const { notation, text, latex, steps, growth } = result ?? {};
  const isSolution =
    ['Θ', 'O', 'Ω'].includes(notation) &&
    typeof text === 'string' &&
    typeof latex === 'string' &&
    Array.isArray(steps) &&
    steps.every(isStep) &&
    (growth === undefined || isGrowth(growth));
  if (isSolution) return { ...result, method: typeof result.method === 'string' ? result.method : algorithm, growth };
  throw invalidArgument(
    'solveRecurrence',
    `the result of "${algorithm}"`,
    '{ notation, text, latex, steps, growth }',
    result,
  );
}

/**
 * The operation behind `solveRecurrence`. Give it to `defineAlgorithm` to add a method. A problem's size is its number
 * of recursive calls, and `context.recurse` hands a problem that has no fewer to the built-in methods.
 */
export const recurrenceBound: Operation<BoundProblem, Solution> = defineOperation({
  name: 'recurrenceBound',
  size: ({ calls }) => Math.max(calls.length, 1),
  smallest: 0,
  algorithms: METHODS.map(({ obstacle, ...algorithm }) => algorithm),
  base: firstThatApplies,
  crossover: () => 0,
  choose: firstThatApplies,
  adopt,
  contract,
});
