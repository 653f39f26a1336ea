import * as v from 'valibot';
import { MAX_CELL_LENGTH, MAX_LOADED_SIDE, MAX_TYPED_SIDE } from './grid/grid.js';

export const MAX_DEGREE = 8;

const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const name = v.pipe(v.string(), v.maxLength(200));
const side = <T>(item: v.GenericSchema<T>): v.GenericSchema<T[]> =>
  v.pipe(v.array(item), v.minLength(1), v.maxLength(MAX_TYPED_SIDE));
const grid = v.pipe(
  side(side(v.pipe(v.string(), v.maxLength(MAX_CELL_LENGTH)))),
  v.check((rows) => rows.every((row) => row.length === rows[0].length)),
);
/** The cells, or the description of a matrix that is too large for a link. */
const matrix = v.union([grid, name]);

/** A grid from rows such as `'1 2; 3 4'`. */
export const typed = (rows: string): string[][] => rows.split('; ').map((row) => row.split(' '));

export const schema = v.object({
  view: v.optional(v.picklist(['multiply', 'solve', 'factor', 'eigen', 'fit']), 'multiply'),
  ring: v.optional(name, 'rationals'),
  a: v.optional(matrix, typed('4 2 0 1; 2 5 1 0; 0 1 3 2; 1 0 2 6')),
  b: v.optional(matrix, typed('1 3 2 0; 2 1 0 4; 5 0 1 2; 3 2 4 1')),
  /** The right-hand side of A·x = b. */
  rhs: v.optional(matrix, typed('9; 11; 1; 5')),
  algorithm: v.optional(name, 'strassen'),
  cutoff: v.optional(whole(1, MAX_LOADED_SIDE), 1),
  /** Whether the player steps through the products of the first level, or through every call. */
  pace: v.optional(v.picklist(['level', 'calls']), 'level'),
  factorisation: v.optional(v.picklist(['lu', 'qr', 'cholesky', 'svd']), 'lu'),
  /** The points to fit, as a table of x and y. */
  points: v.optional(v.string(), '0, 1.2\n1, 1.9\n2, 3.4\n3, 3.6\n4, 5.3\n5, 5.4\n6, 7.5\n7, 7.7'),
  degree: v.optional(whole(0, MAX_DEGREE), 1),
  exactFit: v.optional(v.boolean(), false),
});

export type State = v.InferOutput<typeof schema>;
export type Slot = 'a' | 'b' | 'rhs';
