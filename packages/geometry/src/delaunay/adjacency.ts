import { nextEdge, previousEdge, type Triangulation } from './problem.js';

/** Each point's neighbours, counter-clockwise: those of point i are at `starts[i]` up to `starts[i + 1]`. */
export interface Adjacency {
  readonly starts: Uint32Array;
  readonly neighbors: Uint32Array;
  /** The triangle between each neighbour and the next one round, or −1 where the outside lies between them. */
  readonly faces: Int32Array;
}

/** `count` is the number of points in the input, copies included. */
export function adjacencyOf({ triangles, halfedges, boundary }: Triangulation, count: number): Adjacency {
  const starts = new Uint32Array(count + 1);
  const flat = triangles.length === 0;
  for (let e = 0; e < triangles.length; e++) starts[triangles[e] + 1]++;
  boundary.forEach((i, k) => (starts[i + 1] += flat ? +(k > 0) + +(k < boundary.length - 1) : 1));
  for (let i = 0; i < count; i++) starts[i + 1] += starts[i];
  const neighbors = new Uint32Array(starts[count]);
  const faces = new Int32Array(starts[count]).fill(-1);

  if (flat) {
    boundary.forEach((i, k) => {
      if (k > 0) neighbors[starts[i]] = boundary[k - 1];
      if (k < boundary.length - 1) neighbors[starts[i + 1] - 1] = boundary[k + 1];
    });
  }
  const done = new Uint8Array(count);
  const walkRound = (first: number): void => {
    const i = triangles[first];
    if (done[i]) return;
    done[i] = 1;
    for (let e = first, at = starts[i]; e >= 0 && at < starts[i + 1]; at++) {
      neighbors[at] = triangles[nextEdge(e)];
      faces[at] = (e / 3) | 0;
      const arriving = previousEdge(e);
      e = halfedges[arriving];
      if (e < 0) neighbors[at + 1] = triangles[arriving];
    }
  };
  // A boundary point's walk must start at its boundary edge, so as to end at the other one.
  for (let e = 0; e < triangles.length; e++) if (halfedges[e] < 0) walkRound(e);
  for (let e = 0; e < triangles.length; e++) walkRound(e);
  return { starts, neighbors, faces };
}
