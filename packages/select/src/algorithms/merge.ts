import type { Context } from '@divconq/core';
import { copyOf, type Range, type RangeDetail, sizeOf, snapshot } from '../range.js';
import { insertionSort } from './insertion-sort.js';

/** Above this size, one more comparison is worth the chance that two runs are already in order. */
const CHECK_ORDER_ABOVE = 32;
const FIRST_RUN = 8;

/** What a step that merges notes in a trace. */
export interface MergeDetail<T = unknown> extends RangeDetail<T> {
  /** Where the right half starts. */
  readonly middle: number;
  /** The range just before the merge, each half in order. */
  readonly halves?: T[];
  /** The inversions that have one element in each half. */
  readonly crossing: number;
}

/** Merges the sorted runs on both sides of `middle` stably, and returns the inversions between them. */
export function merge(range: Range, middle: number, annotate?: Context<never, never>['annotate']): number {
  const { values, start, end, compare } = range;
  annotate?.({ middle, halves: snapshot(range), crossing: 0 });
  if (sizeOf(range) > CHECK_ORDER_ABOVE && !(compare(values[middle - 1], values[middle]) > 0)) return 0;

  const left = copyOf(values, start, middle);
  let crossing = 0;
  for (let i = 0, j = middle, out = start; i < left.length; out++) {
    if (j < end && compare(left[i], values[j]) > 0) {
      values[out] = values[j++];
      crossing += left.length - i;
    } else {
      values[out] = left[i++];
    }
  }
  annotate?.({ crossing });
  return crossing;
}

/** The base case of sorting and counting: insertion sort, then merges of doubling width if the range is long. */
export function sortInRuns(range: Range): number {
  const { values, start, end, compare } = range;
  let inversions = 0;
  for (let at = start; at < end; at += FIRST_RUN) inversions += insertionSort(range, at, Math.min(at + FIRST_RUN, end));
  for (let width = FIRST_RUN; width < end - start; width *= 2) {
    for (let at = start; at + width < end; at += 2 * width) {
      inversions += merge({ values, start: at, end: Math.min(at + 2 * width, end), compare }, at + width);
    }
  }
  return inversions;
}
