import type { Growth } from './asymptotics/growth.js';
import type { Notation } from './syntax/expression.js';
import type { Recurrence } from './syntax/parse.js';
import type { Formula } from './syntax/print.js';

/** One recursive call in numbers. A member is `undefined` where the call is not of that form. */
export interface CallSummary {
  /** The constant that multiplies the call. */
  readonly count: number | undefined;
  /** r, for a size of about r·n. */
  readonly ratio: number | undefined;
  /** k, for a size of n − k. */
  readonly shift: number | undefined;
}

/** The problem of `recurrenceBound`: the recurrence itself, and a summary that is enough for most methods. */
export interface BoundProblem {
  readonly recurrence: Recurrence;
  /** Empty if the recurrence is not a sum of calls on smaller sizes and a cost. */
  readonly calls: readonly CallSummary[];
  /** The growth of the cost outside the calls, if that is positive and of the usual family. */
  readonly cost: Growth | undefined;
  /** The kind of bound that the recurrence can give: `'O'` if it has `≤` or `O(…)`, `'Ω'` for `≥` or `Ω(…)`. */
  readonly notation: Notation;
}

/** One line of reasoning: a sentence, to be shown as plain text, and the formula that follows it. */
export interface Step {
  readonly text: string;
  readonly formula: string;
  readonly latex: string;
}

/** Which part of the recursion tree holds a fixed share of the work: `'all'` if no single level does. */
export type Dominant = 'root' | 'leaves' | 'all';

/** A bound and the reason for it. */
export interface Solution extends Formula {
  readonly notation: Notation;
  readonly method: string;
  readonly steps: readonly Step[];
  /** `undefined` for a bound outside that family, such as n! or one with a named constant in an exponent. */
  readonly growth: Growth | undefined;
  readonly dominant?: Dominant;
}

export const step = (text: string, formula: Formula): Step => ({ text, formula: formula.text, latex: formula.latex });
