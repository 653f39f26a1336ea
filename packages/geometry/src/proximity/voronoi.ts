import { invalidArgument, readArrayLike, readInteger, readOptions } from '@divconq/core/internal';
import { adjacencyOf } from '../delaunay/adjacency.js';
import { type DelaunayOptions, triangulate } from '../delaunay/delaunay.js';
import { composite } from '../points/composite.js';
import { type Accessors, type Points, readCoordinate, readPointsToKeep } from '../points/read.js';
import { type Bounds, clippedCell, type Polygon } from './cell.js';
import { circumcenters } from './circumcenters.js';

/** The options of `voronoi`. */
export interface VoronoiOptions extends DelaunayOptions {
  /** The box to clip the cells to: `[xmin, ymin, xmax, ymax]`. */
  readonly bounds: Bounds | ArrayLike<number>;
}

/** A Voronoi diagram, clipped to its box. */
export interface Voronoi {
  /**
   * The corners of the part of the box that is nearest to point i: counter-clockwise, and not closed. It is empty if
   * there is no such part, or if the point repeats an earlier one. It works unbound, in time linear in its size.
   */
  cell(i: number): Polygon;
}

/**
 * The Voronoi diagram, clipped to a box. Adjacent cells share their corners exactly, so the cells add up to the box.
 * The other options are the triangulation's. O(n log n). At most 2^26 points.
 *
 * @example
 * voronoi([[1, 1], [3, 1]], { bounds: [0, 0, 4, 2] }).cell(0); // the square from (0, 0) to (2, 2)
 * @throws As `delaunay`, and `INVALID_ARGUMENT` unless the bounds are four finite numbers that enclose some area.
 */
export function voronoi(points: Points, options: VoronoiOptions): Voronoi;
export function voronoi<T>(points: ArrayLike<T>, options: VoronoiOptions & Accessors<T>): Voronoi;
export function voronoi(points: unknown, options: VoronoiOptions): Voronoi {
  const caller = 'voronoi';
  const input = readPointsToKeep(caller, points, options);
  const bounds = readBounds(caller, readOptions(caller, options).bounds);
  const { coordinates } = input;
  const count = input.indices.length;
  const { adjacency, centers } = composite(caller, input, options, () => {
    const { mesh } = triangulate(caller, input, options);
    return { adjacency: adjacencyOf(mesh, count), centers: circumcenters(coordinates, mesh) };
  });
  return {
    cell(i) {
      readInteger('cell', 'i', i, 0, count - 1);
      const isAlone = i === 0 && adjacency.neighbors.length === 0;
      return isAlone ? wholeBox(bounds) : clippedCell(coordinates, adjacency, centers, i, bounds);
    },
  };
}

const wholeBox = ([xmin, ymin, xmax, ymax]: Bounds): Polygon => [
  [xmin, ymin],
  [xmax, ymin],
  [xmax, ymax],
  [xmin, ymax],
];

function readBounds(caller: string, value: unknown): Bounds {
  if ((value as ArrayLike<unknown> | undefined)?.length !== 4) {
    throw invalidArgument(caller, 'bounds', '[xmin, ymin, xmax, ymax]', value);
  }
  const list = readArrayLike(caller, 'bounds', value, 4);
  const [xmin, ymin, xmax, ymax] = [0, 1, 2, 3].map((k) => readCoordinate(caller, `bounds[${k}]`, list[k]));
  if (xmax <= xmin) throw invalidArgument(caller, 'bounds[2]', `above xmin, ${xmin}`, xmax);
  if (ymax <= ymin) throw invalidArgument(caller, 'bounds[3]', `above ymin, ${ymin}`, ymax);
  return [xmin, ymin, xmax, ymax];
}
