import type { Range } from '../range.js';

/** Count the pairs in the range whose earlier element is the greater. The result is their number. */
export type InversionProblem = Range;
