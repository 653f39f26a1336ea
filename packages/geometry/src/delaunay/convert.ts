// Between the mesh, whose edges can come and go, and the triangle arrays that results are made of.
import type { Mesh } from './mesh.js';
import { nextEdge, previousEdge, type Triangulation } from './problem.js';
import { extremeRim } from './seam.js';

const OUTSIDE = -1;
const UNSEEN = -2;

/** The triangulation of points that are in order along one line. */
export const pathThrough = (boundary: Uint32Array): Triangulation => ({
  triangles: new Uint32Array(0),
  halfedges: new Int32Array(0),
  boundary,
});

/** Reads out a finished mesh of `count` points, and ruins it. `names` gives its points' indices, if they differ. */
export function toTriangulation(mesh: Mesh, rim: number, count: number, names?: Uint32Array): Triangulation {
  const { origin, left, right, end } = mesh;
  const start = extremeRim(mesh, rim, 0, false);
  const rims = [start];
  for (let e = left[start ^ 1]; e !== start; e = left[e ^ 1]) rims.push(e);
  // Points on one line are passed twice, there and back, which leaves no triangle in Euler's formula.
  const size = 3 * (2 * count - 2 - rims.length);
  const boundary = new Uint32Array(Math.min(rims.length, count));
  for (let k = 0; k < boundary.length; k++) boundary[k] = names ? names[origin[rims[k]]] : origin[rims[k]];
  if (size === 0) return pathThrough(boundary);

  // The faces need only `right`, so `left` can hold each edge's place in the result.
  const place = left.fill(UNSEEN, 0, end);
  for (const e of rims) place[e ^ 1] = OUTSIDE;
  for (let e = mesh.spare; e >= 0; e = origin[e]) place[e] = place[e ^ 1] = OUTSIDE;
  const triangles = new Uint32Array(size);
  for (let e = 0, at = 0; at < size; e++) {
    if (place[e] !== UNSEEN) continue;
    const f = right[e ^ 1];
    const g = right[f ^ 1];
    triangles[at] = origin[e];
    triangles[at + 1] = origin[f];
    triangles[at + 2] = origin[g];
    place[e] = at++;
    place[f] = at++;
    place[g] = at++;
  }
  if (names) for (let at = 0; at < size; at++) triangles[at] = names[triangles[at]];
  const halfedges = new Int32Array(size);
  for (let e = 0; e < end; e++) if (place[e] >= 0) halfedges[place[e]] = place[e ^ 1];
  return { triangles, halfedges, boundary };
}

/** Copies a triangulation of two or more points into a mesh, and returns a rim edge. */
export function addToMesh(mesh: Mesh, { triangles, halfedges, boundary }: Triangulation): number {
  if (triangles.length === 0) {
    let last = mesh.segment(boundary[0], boundary[1]);
    for (let k = 2; k < boundary.length; k++) last = mesh.extend(last, boundary[k]);
    return last;
  }
  const edges = new Int32Array(triangles.length);
  halfedges.forEach((twin, e) => {
    edges[e] = twin >= 0 && twin < e ? edges[twin] ^ 1 : mesh.create(triangles[e], triangles[nextEdge(e)]);
  });
  halfedges.forEach((twin, e) => {
    mesh.link(edges[e], edges[previousEdge(e)] ^ 1);
    if (twin >= 0) return;
    // Close the ring of a boundary point across the outside.
    let arriving = previousEdge(e);
    while (halfedges[arriving] >= 0) arriving = previousEdge(halfedges[arriving]);
    mesh.link(edges[arriving] ^ 1, edges[e]);
  });
  return edges[halfedges.indexOf(OUTSIDE)];
}

/** Each edge once, as two point indices. */
export function edgesOf({ triangles, halfedges, boundary }: Triangulation): Uint32Array {
  if (triangles.length === 0) {
    return Uint32Array.from({ length: 2 * boundary.length - 2 }, (_, k) => boundary[(k + 1) >> 1]);
  }
  const edges = new Uint32Array(triangles.length + boundary.length);
  for (let e = 0, at = 0; e < triangles.length; e++) {
    if (halfedges[e] > e) continue;
    edges[at++] = triangles[e];
    edges[at++] = triangles[nextEdge(e)];
  }
  return edges;
}
