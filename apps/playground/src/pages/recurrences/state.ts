import * as v from 'valibot';

export const MAX_SIZE = 65_536;
export const MAX_CONSTANT = 1000;

export const schema = v.object({
  recurrence: v.optional(v.pipe(v.string(), v.maxLength(4000)), 'T(n) = 3T(n/2) + n'),
  /** The n at the root of the tree. */
  size: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_SIZE)), 16),
  /** The values of named constants; any other is 1. */
  constants: v.optional(v.record(v.string(), v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_CONSTANT))), {}),
});

export type State = v.InferOutput<typeof schema>;

export const PRESETS: Record<string, Partial<State>> = {
  Karatsuba: { recurrence: 'T(n) = 3T(n/2) + n', size: 16 },
  Mergesort: { recurrence: 'T(n) = 2T(n/2) + n', size: 32 },
  'Binary search': { recurrence: 'T(n) = T(n/2) + 1', size: 64 },
  Strassen: { recurrence: 'T(n) = 7T(n/2) + n^2', size: 16 },
  'Median of medians': { recurrence: 'T(n) <= T(n/5) + T(7n/10) + cn', size: 100, constants: { c: 1 } },
  'Uneven quicksort': { recurrence: 'T(n) = T(n/3) + T(2n/3) + n', size: 81 },
  'Towers of Hanoi': { recurrence: 'T(n) = 2T(n-1) + 1, T(1) = 1', size: 6 },
  Fibonacci: { recurrence: 'F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1', size: 7 },
  'Square roots': { recurrence: 'T(n) = 2T(\\sqrt n) + \\lg n, T(2) = 1', size: 65_536 },
};
