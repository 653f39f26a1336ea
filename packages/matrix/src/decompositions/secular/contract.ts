import { DivconqError, type Operation, type OperationOptions } from '@divconq/core';
import { readArrayLike, readTrace } from '@divconq/core/internal';
import { EPSILON, largestOf } from '../scalars.js';
import { multiplyRows } from './multiply-rows.js';

interface Diagonals {
  readonly diagonal: Float64Array;
  readonly offDiagonal: Float64Array;
}

/** One array of an outside algorithm's result. */
export function adoptFloats(algorithm: string, result: object, member: string, length: number): Float64Array {
  const caller = `algorithm "${algorithm}"`;
  const values = readArrayLike(caller, `result.${member}`, Reflect.get(Object(result), member), Infinity);
  if (values.length === length) return Float64Array.from(values as ArrayLike<number>);
  const message = `${caller}: result.${member} must have ${length} elements, got ${values.length}`;
  throw new DivconqError('SHAPE_MISMATCH', message);
}

/** Whether the rows of a square array are orthonormal, to within rounding. */
export function isOrthonormal(rows: Float64Array, size: number): boolean {
  const columns = rows.map((_, p) => rows[(p % size) * size + Math.floor(p / size)]);
  const gram = multiplyRows(rows, columns, size, size, size);
  return gram.every((x, p) => Math.abs(x - (p % (size + 1) === 0 ? 1 : 0)) <= 64 * size * EPSILON);
}

/** The residual that rounding excuses in a matrix with these two diagonals. */
export function roundingBound(diagonal: Float64Array, offDiagonal: Float64Array): number {
  return 64 * diagonal.length * EPSILON * (largestOf(diagonal) + largestOf(offDiagonal));
}

/** Refuses bad options in a call that has no use for the operation, by giving it a problem of order 1. */
export function checkOptions<Result>(
  caller: string,
  operation: Operation<Diagonals, Result>,
  options: OperationOptions<Diagonals, Result> = {},
): void {
  const { algorithm, cutoff, trace } = options;
  readTrace(caller, trace);
  operation.solve({ diagonal: new Float64Array(1), offDiagonal: new Float64Array(0) }, { algorithm, cutoff }, caller);
}
