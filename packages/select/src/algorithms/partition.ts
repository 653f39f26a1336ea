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
  let equalStart = start;
  let equalEnd = end;
  for (let i = start + 1; i < equalEnd;) {
    const order = compare(values[i], pivot);
    if (order < 0) swap(values, equalStart++, i++);
    else if (order > 0) swap(values, i, --equalEnd);
    else i++;
  }
  annotate?.({ pivot, pivotIndex, equalStart, equalEnd, partitioned: snapshot(range) });
  return { equalStart, equalEnd };
}

/** Whether a part kept so much of its range that the partition made no real progress. */
export const isStall = (part: number, whole: number): boolean => part > 0.875 * whole;
