import type { Delaunay } from '@divconq/geometry';
import { orientation } from '@divconq/geometry';

const nextEdge = (e: number): number => (e % 3 === 2 ? e - 2 : e + 1);

/** Whether counter-clockwise triangles join all of these distinct points, by Euler's formula. */
export function joinsAll(xy: Float64Array, { triangles, boundary }: Delaunay): boolean {
  for (let e = 0; e < triangles.length; e += 3) {
    const [a, b, c] = [2 * triangles[e], 2 * triangles[e + 1], 2 * triangles[e + 2]];
    if (orientation(xy[a], xy[a + 1], xy[b], xy[b + 1], xy[c], xy[c + 1]) <= 0) return false;
  }
  return triangles.length / 3 === xy.length - 2 - boundary.length;
}

/** A checksum that depends on neither the order of the triangles nor that of their corners. */
export function checksum(triangles: Uint32Array): number {
  let sum = 0;
  for (let e = 0; e < triangles.length; e++) sum = (sum + Math.imul(triangles[e] + 1, triangles[nextEdge(e)] + 1)) | 0;
  return sum;
}

export function shortestEdge(xy: Float64Array, triangles: Uint32Array): number {
  let shortest = Infinity;
  for (let e = 0; e < triangles.length; e++) {
    const [a, b] = [2 * triangles[e], 2 * triangles[nextEdge(e)]];
    shortest = Math.min(shortest, (xy[a] - xy[b]) ** 2 + (xy[a + 1] - xy[b + 1]) ** 2);
  }
  return Math.sqrt(shortest);
}
