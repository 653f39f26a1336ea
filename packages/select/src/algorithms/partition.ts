import type { Context } from '@divconq/core';
import { type Range, type RangeDetail, snapshot, swap } from '../range.js';

/** Where the elements equal to the pivot lie. The lesser ones come before them, the greater ones after. */
export interface Parts {
  readonly equalStart: number;
  readonly equalEnd: number;
}

/** What a step that partitions notes in a trace. */
export interface PartitionDetail<T = unknown> extends RangeDetail<T>, Parts {
  readonly pivot: T;
  /** Where the pivot stood just before the partition. */
  readonly pivotIndex: number;
  /** The range just after the partition. */
  readonly partitioned?: T[];
}

/** Splits the range in three around one of its elements, which is compared once with each of the others. */
export function partition(range: Range, pivotIndex: number, annotate?: Context<never, never>['annotate']): Parts {
  const { values, start, end, compare } = range;
  const pivot = values[pivotIndex];
  swap(values, start, pivotIndex);
  // The range is [ equal | less | greater | unseen ]. Only a tie is branched on, since the side cannot be predicted.
  let lessStart = start + 1;
  let equalEnd = start + 1;
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    const order = compare(value, pivot);
    const isGreater = +(order > 0);
    values[i] = values[equalEnd];
    values[equalEnd] = value;
    if (isGreater === +(order < 0)) swap(values, lessStart++, equalEnd);
    equalEnd += 1 - isGreater;
  }
  const equalStart = start + equalEnd - lessStart;
  for (let i = start; i < Math.min(lessStart, equalStart); i++) swap(values, i, start + equalEnd - 1 - i);
  annotate?.({ pivot, pivotIndex, equalStart, equalEnd, partitioned: snapshot(range) });
  return { equalStart, equalEnd };
}

/** Whether a part kept so much of its range that the partition made no real progress. */
export const isStall = (part: number, whole: number): boolean => part > 0.875 * whole;
