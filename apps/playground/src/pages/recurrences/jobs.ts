import { closedForm, type ClosedForm, parseRecurrence, type Solution, solveRecurrence } from '@divconq/recurrence';
import { blame, toJobError } from '../../work/job.js';
import { type Curve, curveOf } from './curve.js';
import type { State } from './state.js';
import { type Unfolding, unfold } from './unfold.js';

/** A recurrence with no bound may still have a tree, and the other way round, so each part fails by itself. */
export type Outcome<T> =
  { readonly value: T; readonly reason?: never } | { readonly value?: never; readonly reason: string };

export interface Analysis {
  readonly latex: string;
  readonly name: string;
  readonly variable: string;
  readonly constants: Record<string, number>;
  readonly solution: Outcome<Solution>;
  readonly closedForm?: ClosedForm;
  readonly tree: Outcome<Unfolding>;
  readonly curve: Outcome<Curve>;
}

function attempt<T>(work: () => T): Outcome<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { reason: toJobError(error).message.replace(/^\w+: /, '') };
  }
}

export function analyse({ recurrence: text, size, constants: given }: State): Analysis {
  const recurrence = blame('recurrence', () => parseRecurrence(text));
  const { latex, name, variable } = recurrence;
  const constants = Object.fromEntries(recurrence.constants.map((c) => [c, Object.hasOwn(given, c) ? given[c] : 1]));
  const solution = attempt(() => solveRecurrence(recurrence));
  return {
    latex,
    name,
    variable,
    constants,
    solution,
    closedForm: attempt(() => closedForm(recurrence)).value,
    tree: attempt(() => unfold(recurrence, size, constants)),
    curve: attempt(() => curveOf(recurrence, solution.value?.growth, constants)),
  };
}
