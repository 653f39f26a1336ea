import { DivconqError } from '@divconq/core';
import { allocate, invalidArgument, readArrayLike, readOptions, readSize } from '@divconq/core/internal';
import { allIndices, type SpatialSet } from './point-set.js';

const MAX_POINTS = 2 ** 26;
const MAX_COORDINATES = 2 ** 28;
const MAX_DIMENSIONS = 1024;
const AXIS_NAMES = ['x', 'y', 'z'] as const;

/** Points that need no accessors: `[x, y]` rows, `{ x, y }` objects, or flat `x0, y0, x1, y1, …`. */
export type Points =
  ArrayLike<ArrayLike<number>> | ArrayLike<{ readonly x: number; readonly y: number }> | ArrayLike<number>;

/** How to get the coordinates of any other objects. Each is called once for each point. */
export interface Accessors<T> {
  readonly x: (point: T, index: number) => number;
  readonly y: (point: T, index: number) => number;
}

type Accessor = (point: unknown, index: number) => unknown;
type Layout = Partial<Record<'x' | 'y' | 'z' | 'dimensions', unknown>>;

/** Checks points of the plane, in any of their forms. */
export function readPlanarPoints(caller: string, points: unknown, options: object | undefined): SpatialSet {
  const { x, y, dimensions = 2 } = readOptions<Layout>(caller, options);
  if (dimensions !== 2) throw invalidArgument(caller, 'dimensions', '2', dimensions);
  return readPoints(caller, points, { x, y, dimensions });
}

/**
 * Checks points of any dimension. Unless the options say, rows have their own and other forms have two. A flat
 * `Float64Array` is used as it is.
 */
export function readPoints(caller: string, points: unknown, options: object | undefined): SpatialSet {
  const layout = readOptions<Layout>(caller, options);
  const list = readArrayLike(caller, 'points', points, MAX_COORDINATES);
  const accessors = readAccessors(caller, layout);
  const first = list.length > 0 ? list[0] : 0;
  const flat = !accessors && typeof first === 'number';
  const rows = !accessors && isRow(first);
  const natural = accessors?.length ?? ((rows && first.length) || 2);
  const given = layout.dimensions === undefined ? natural : layout.dimensions;
  const dimensions = readSize(caller, 'dimensions', given, 1, MAX_DIMENSIONS);

  if (flat && list.length % dimensions !== 0) {
    throw invalidArgument(
      caller,
      'the length of a flat array',
      `a multiple of ${dimensions}`,
      list.length,
      'SHAPE_MISMATCH',
    );
  }
  if (accessors && dimensions !== natural) {
    throw invalidArgument(caller, 'dimensions', `${natural}, the number of accessors`, dimensions, 'SHAPE_MISMATCH');
  }
  if (!flat && !rows && !accessors && (!isObject(first) || dimensions > AXIS_NAMES.length)) {
    throw invalidArgument(caller, 'points[0]', `a number or a point with ${dimensions} coordinates`, first);
  }
  const count = flat ? list.length / dimensions : list.length;
  const limit = Math.min(MAX_POINTS, Math.floor(MAX_COORDINATES / dimensions));
  if (count > limit) throw invalidArgument(caller, 'the number of points', `at most ${limit}`, count, 'LIMIT_EXCEEDED');

  const isReady = flat && list instanceof Float64Array;
  const coordinates = isReady ? list : allocate(caller, () => new Float64Array(count * dimensions));
  if (isReady) checkFlat(caller, coordinates);
  else if (flat) copyFlat(caller, list, coordinates);
  else if (rows) copyRows(caller, list, coordinates, dimensions);
  else copyObjects(caller, list, coordinates, dimensions, accessors);
  return { coordinates, dimensions, indices: allocate(caller, () => allIndices(count)) };
}

/** As `readPlanarPoints`, for a result that reads the coordinates later, when the caller may have changed them. */
export function readPointsToKeep(caller: string, points: unknown, options: object | undefined): SpatialSet {
  const input = readPlanarPoints(caller, points, options);
  if (input.coordinates !== points) return input;
  return { ...input, coordinates: allocate(caller, () => input.coordinates.slice()) };
}

/** A finite number. */
export function readCoordinate(caller: string, argument: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  throw notFinite(caller, argument, value);
}

/** Refuses a set that holds no pair. */
export function requirePair(caller: string, count: number): void {
  if (count < 2) throw invalidArgument(caller, 'the number of points', 'at least 2', count);
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Vector classes often have a `length` beside `x` and `y`. */
const isRow = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (isObject(value) && typeof value.length === 'number' && 0 in value);

function readAccessors(caller: string, layout: Layout): Accessor[] | undefined {
  if (layout.x === undefined && layout.y === undefined && layout.z === undefined) return undefined;
  return AXIS_NAMES.slice(0, layout.z === undefined ? 2 : 3).map((name) => {
    if (typeof layout[name] === 'function') return layout[name] as Accessor;
    throw invalidArgument(caller, `options.${name}`, 'a function from a point to its coordinate', layout[name]);
  });
}

const notFinite = (caller: string, argument: string, value: unknown): DivconqError =>
  invalidArgument(caller, argument, 'a finite number', value);

function checkFlat(caller: string, coordinates: Float64Array): void {
  for (let k = 0; k < coordinates.length; k++) {
    if (!Number.isFinite(coordinates[k])) throw notFinite(caller, `points[${k}]`, coordinates[k]);
  }
}

function copyFlat(caller: string, list: ArrayLike<unknown>, coordinates: Float64Array): void {
  for (let k = 0; k < coordinates.length; k++) {
    const value = list[k];
    if (!Number.isFinite(value)) throw notFinite(caller, `points[${k}]`, value);
    coordinates[k] = value as number;
  }
}

function copyRows(caller: string, list: ArrayLike<unknown>, coordinates: Float64Array, dimensions: number): void {
  for (let i = 0, at = 0; at < coordinates.length; i++) {
    const row = list[i];
    if (!isRow(row)) throw invalidArgument(caller, `points[${i}]`, 'an array, as points[0] is', row);
    if (row.length !== dimensions) {
      const problem = `points[${i}] must have ${dimensions} coordinates, got ${row.length}`;
      throw new DivconqError('SHAPE_MISMATCH', `${caller}: ${problem}`);
    }
    for (let k = 0; k < dimensions; k++) {
      const value = row[k];
      if (!Number.isFinite(value)) throw notFinite(caller, `points[${i}][${k}]`, value);
      coordinates[at++] = value as number;
    }
  }
}

function copyObjects(
  caller: string,
  list: ArrayLike<unknown>,
  coordinates: Float64Array,
  dimensions: number,
  accessors: Accessor[] | undefined,
): void {
  for (let i = 0, at = 0; at < coordinates.length; i++) {
    const point = list[i] as Layout | null | undefined;
    if (point === undefined || point === null) throw invalidArgument(caller, `points[${i}]`, 'a point', point);
    for (let k = 0; k < dimensions; k++) {
      const value = accessors ? accessors[k](point, i) : k === 0 ? point.x : k === 1 ? point.y : point.z;
      if (!Number.isFinite(value)) throw notFinite(caller, `the ${AXIS_NAMES[k]} of points[${i}]`, value);
      coordinates[at++] = value as number;
    }
  }
}
