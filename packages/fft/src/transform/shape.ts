// Shapes of row-major arrays, and the axes to transform.
import { DivconqError } from '@divconq/core';
import { invalidArgument, readArrayLike, readInteger } from '@divconq/core/internal';
import { MAX_POINTS, readLength } from './input.js';

const MAX_DIMENSIONS = 64;

export interface AxesOption {
  /** The axes to transform, all by default; −1 is the last. The others are batches of separate signals. */
  readonly axes?: ArrayLike<number>;
}

export const countOf = (shape: readonly number[]): number => shape.reduce((count, length) => count * length, 1);

/** One or more positive lengths, with at most `MAX_POINTS` in all. */
export function readShape(caller: string, value: unknown): number[] {
  const given = readArrayLike(caller, 'shape', value, MAX_DIMENSIONS);
  if (given.length === 0) throw invalidArgument(caller, 'shape', 'a list of at least one length', value);
  const shape = Array.from(given, (length, axis) => readLength(caller, `shape[${axis}]`, length));
  if (countOf(shape) <= MAX_POINTS) return shape;
  const message = `${caller}: shape must have at most ${MAX_POINTS} points, got ${shape.join(' × ')}`;
  throw new DivconqError('LIMIT_EXCEEDED', message);
}

/** One or more different axes, counted from 0. */
export function readAxes(caller: string, value: unknown, { length: rank }: readonly number[]): number[] {
  if (value === undefined) return Array.from({ length: rank }, (_, axis) => axis);
  const axes = Array.from(
    readArrayLike(caller, 'axes', value, MAX_DIMENSIONS),
    (axis, i) => (readInteger(caller, `axes[${i}]`, axis, -rank, rank - 1) + rank) % rank,
  );
  if (axes.length > 0 && new Set(axes).size === axes.length) return axes;
  throw invalidArgument(caller, 'axes', 'a list of at least one axis, with none repeated', value);
}

/** How many lines lie before an axis and after it, so that the array is [outer, shape[axis], inner]. */
export function around(shape: readonly number[], axis: number): { outer: number; inner: number } {
  return { outer: countOf(shape.slice(0, axis)), inner: countOf(shape.slice(axis + 1)) };
}

/** The reason for a length, as an error gives it. */
export const forShape = (shape: readonly number[]): string => `for the shape ${shape.join(' × ')}`;
