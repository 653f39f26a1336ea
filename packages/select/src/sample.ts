import type { ProblemSource } from '@divconq/core/internal';
import { ascending } from './order.js';
import { copyOf, type Range } from './range.js';

/** Random numbers with ties: an even count in their own order, an odd count under a comparator that reverses it. */
export function sampleRange({ random, size }: ProblemSource): Range {
  const values = Array.from({ length: size }, () => Math.floor(random() * size));
  return size % 2 === 0
    ? { values: Float64Array.from(values), start: 0, end: size, compare: ascending }
    : { values, start: 0, end: size, compare: (a, b) => ascending(b, a) };
}

/** The range in order, by the engine's sort. */
export const sortedCopy = ({ values, start, end, compare }: Range): unknown[] =>
  copyOf(values, start, end).sort(compare);

/** Algorithms rearrange `values`, and change nothing else. */
export const bounds = ({ start, end }: Range): number[] => [start, end];
