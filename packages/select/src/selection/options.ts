import type { OperationOptions } from '@divconq/core';
import type { OrderOptions } from '../order.js';
import type { SelectionProblem } from './problem.js';

/** How a selection is made. */
export interface SelectionMethod extends OperationOptions<
  SelectionProblem,
  unknown,
  'quickselect' | 'median-of-medians' | 'floyd-rivest' | 'heap'
> {
  /** An integer that fixes the random choices. By default 0. */
  readonly seed?: number;
}

/** The options of `select`, `selectInPlace`, `smallest` and `largest`. */
export interface SelectOptions<T, Key = T> extends OrderOptions<T, Key>, SelectionMethod {}
