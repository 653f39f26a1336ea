import type { Adjacency } from '../delaunay/adjacency.js';
import { type Axis, otherAxis } from '../points/point-set.js';

export type Bounds = readonly [xmin: number, ymin: number, xmax: number, ymax: number];
export type Polygon = [x: number, y: number][];

/** A corner of a cell, and the neighbour on whose bisector the next side lies, or −1 if it runs along the box. */
type Corner = [x: number, y: number, neighbor: number];

/** The signs of x and y in the eight directions of the compass, counter-clockwise from east. */
const COMPASS = ['1,0', '1,1', '0,1', '-1,1', '-1,0', '-1,-1', '0,-1', '1,-1'];
const FAR_CORNERS = [
  [Infinity, Infinity],
  [-Infinity, Infinity],
  [-Infinity, -Infinity],
  [Infinity, -Infinity],
];

/**
 * The Voronoi cell of a point that has neighbours, clipped to the box, in time linear in their number.
 *
 * An open cell is closed at infinity, so that clipping only ever compares coordinates. Where a side crosses the box,
 * the crossing is computed from the two points that it separates. Both cells thus get the same numbers, and however
 * those are rounded, the cells fit together with no gap.
 */
export function clippedCell(
  xy: Float64Array,
  adjacency: Adjacency,
  centers: Float64Array,
  site: number,
  bounds: Bounds,
): Polygon {
  let corners = wholeCell(xy, adjacency, centers, site);
  const isOutside = ([x, y]: Corner): boolean => x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3];
  if (corners.some(isOutside)) {
    for (const side of [0, 2, 1, 3]) corners = clip(xy, site, corners, (side % 2) as Axis, bounds[side], side > 1);
  }
  const polygon: Polygon = [];
  corners.forEach(([x, y], k) => {
    const next = corners[(k + 1) % corners.length];
    if (x !== next[0] || y !== next[1]) polygon.push([x, y]);
  });
  const onlyTouches = [0, 1].some((axis) => polygon.every((corner) => corner[axis] === polygon[0][axis]));
  return polygon.length < 3 || onlyTouches ? [] : polygon;
}

function wholeCell(
  xy: Float64Array,
  { starts, neighbors, faces }: Adjacency,
  centers: Float64Array,
  site: number,
): Corner[] {
  const corners: Corner[] = [];
  for (let k = starts[site]; k < starts[site + 1]; k++) {
    const next = neighbors[k + 1 < starts[site + 1] ? k + 1 : starts[site]];
    if (faces[k] >= 0) {
      corners.push([centers[2 * faces[k]], centers[2 * faces[k] + 1], next]);
      continue;
    }
    const leaving = rayEnd(xy, site, neighbors[k]);
    const returning = rayEnd(xy, next, site);
    corners.push([leaving.x, leaving.y, -1]);
    const turn = (returning.heading - leaving.heading + 8) % 8;
    for (let heading = leaving.heading + 1; heading < leaving.heading + turn; heading++) {
      const [x, y] = FAR_CORNERS[(heading % 8) >> 1];
      if (heading % 2 === 1) corners.push([x, y, -1]);
    }
    corners.push([returning.x, returning.y, next]);
  }
  return corners;
}

const midpoint = (xy: Float64Array, a: number, b: number, axis: Axis): number =>
  xy[2 * a + axis] / 2 + xy[2 * b + axis] / 2;

/** The end at infinity of the bisector of two points, on the left of the way from one to the other. */
function rayEnd(xy: Float64Array, from: number, to: number): { x: number; y: number; heading: number } {
  const dx = Math.sign(xy[2 * from + 1] - xy[2 * to + 1]);
  const dy = Math.sign(xy[2 * to] - xy[2 * from]);
  return {
    x: dx === 0 ? midpoint(xy, from, to, 0) : dx * Infinity,
    y: dy === 0 ? midpoint(xy, from, to, 1) : dy * Infinity,
    heading: COMPASS.indexOf(`${dx},${dy}`),
  };
}

/** Sutherland and Hodgman's step: keeps what lies on one side of the line on which `axis` equals `limit`. */
function clip(
  xy: Float64Array,
  site: number,
  corners: Corner[],
  axis: Axis,
  limit: number,
  keepBelow: boolean,
): Corner[] {
  const along = otherAxis(axis);
  const isKept = (corner: Corner): boolean => (keepBelow ? corner[axis] <= limit : corner[axis] >= limit);
  const kept: Corner[] = [];
  corners.forEach((from, k) => {
    const to = corners[(k + 1) % corners.length];
    if (isKept(from)) kept.push(from);
    if (isKept(from) === isKept(to)) return;
    const [, , neighbor] = from;
    const low = Math.min(from[along], to[along]);
    const high = Math.max(from[along], to[along]);
    const onLine = [from, to].find((corner) => corner[axis] === limit);
    const estimate = onLine ? onLine[along] : neighbor < 0 ? low : bisectorAt(xy, site, neighbor, axis, limit);
    const crossing: Corner = [limit, limit, isKept(from) ? -1 : neighbor];
    crossing[along] = estimate > low ? Math.min(estimate, high) : low;
    kept.push(crossing);
  });
  return kept;
}

/** The other coordinate of the point on the bisector of two points at which `axis` equals `value`. */
function bisectorAt(xy: Float64Array, i: number, j: number, axis: Axis, value: number): number {
  const [a, b] = [2 * Math.min(i, j), 2 * Math.max(i, j)];
  const along = otherAxis(axis);
  // Halves do not overflow, and offsets from a keep the digits that a midpoint far from the origin would lose.
  const across = xy[b + axis] / 2 - xy[a + axis] / 2;
  const rise = xy[b + along] / 2 - xy[a + along] / 2;
  return xy[a + along] + (rise - (value - xy[a + axis] - across) * (across / rise));
}
