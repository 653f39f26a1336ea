import { encloses, turn } from '../exact/predicates.js';
import { type Axis, precedes } from '../points/point-set.js';
import type { Mesh } from './mesh.js';
import type { Stitch } from './problem.js';

/*
 * The float filter. Seen from a point p, the ends of the base edge lie along vectors u and v. Then p is above the base
 * if u × v > 0, and q is inside the circle through the base and p if dot(p)·cross(q) − dot(q)·cross(p) > 0: from q the
 * base fills a wider angle. So each candidate's dot and cross are computed once, and serve every test.
 *
 * With ε = 2^−53, each is off by at most 4ε|u||v|, and |u||v| ≤ |dot| + |cross|, here called the size. The determinant
 * is therefore off by at most 10ε times the product of the two sizes. `UNDERFLOW` in a size covers the digits lost near
 * zero. After an overflow the bound is infinite or NaN, and the exact predicate decides.
 */

/**
 * Merges two Delaunay triangulations, given by rim edges, the first wholly before the second along `axis`. Returns a
 * rim edge of the whole. Linear time.
 */
export function sew(mesh: Mesh, firstRim: number, secondRim: number, axis: Axis, log?: Stitch[]): number {
  const tangent = connectTangent(mesh, firstRim, secondRim, axis);
  zip(mesh, tangent, log);
  return tangent;
}

/**
 * Closes the gap above a base edge. A circle through both ends of the base rises until it meets a neighbour of one of
 * them. That point and the other end are the next base; the edges that the new triangle crosses are removed on the way.
 *
 *         p ·   · q
 *            ╲   ╲
 *           a ●───● b      the base
 */
export function zip(mesh: Mesh, base: number, log?: Stitch[]): void {
  const { xy, origin, left, right } = mesh;
  // Declared here because bundlers turn a module's constants into variables, which are loaded at every use.
  const ERROR = 2 ** -49;
  const UNDERFLOW = 1e-140;
  for (;;) {
    const a = origin[base];
    const b = origin[base ^ 1];
    log?.push({ action: 'add', from: a, to: b });
    const ax = xy[2 * a];
    const ay = xy[2 * a + 1];
    const bx = xy[2 * b];
    const by = xy[2 * b + 1];

    // The candidate p is a's first neighbour above the base whose circle does not hold the next one.
    let toP = left[base];
    let p = origin[toP ^ 1];
    let x = xy[2 * p];
    let y = xy[2 * p + 1];
    let pDot = (ax - x) * (bx - x) + (ay - y) * (by - y);
    let pCross = (ax - x) * (by - y) - (ay - y) * (bx - x);
    let pSize = Math.abs(pDot) + Math.abs(pCross) + UNDERFLOW;
    const hasP = pCross > ERROR * pSize || (!(pCross < -ERROR * pSize) && turn(xy, a, b, p) > 0);
    while (hasP) {
      const toNext = left[toP];
      const next = origin[toNext ^ 1];
      x = xy[2 * next];
      y = xy[2 * next + 1];
      const dot = (ax - x) * (bx - x) + (ay - y) * (by - y);
      const cross = (ax - x) * (by - y) - (ay - y) * (bx - x);
      const size = Math.abs(dot) + Math.abs(cross) + UNDERFLOW;
      const inside = pDot * cross - dot * pCross;
      const bound = ERROR * (pSize * size);
      if (inside < -bound || !(inside > bound || (next !== b && encloses(xy, a, b, p, next)))) break;
      log?.push({ action: 'remove', from: a, to: p });
      mesh.remove(toP);
      toP = toNext;
      p = next;
      pDot = dot;
      pCross = cross;
      pSize = size;
    }

    // Its mirror image q, round b. It is written out because a function could not return four numbers in registers.
    let toQ = right[base ^ 1];
    let q = origin[toQ ^ 1];
    x = xy[2 * q];
    y = xy[2 * q + 1];
    let qDot = (ax - x) * (bx - x) + (ay - y) * (by - y);
    let qCross = (ax - x) * (by - y) - (ay - y) * (bx - x);
    let qSize = Math.abs(qDot) + Math.abs(qCross) + UNDERFLOW;
    const hasQ = qCross > ERROR * qSize || (!(qCross < -ERROR * qSize) && turn(xy, a, b, q) > 0);
    while (hasQ) {
      const toNext = right[toQ];
      const next = origin[toNext ^ 1];
      x = xy[2 * next];
      y = xy[2 * next + 1];
      const dot = (ax - x) * (bx - x) + (ay - y) * (by - y);
      const cross = (ax - x) * (by - y) - (ay - y) * (bx - x);
      const size = Math.abs(dot) + Math.abs(cross) + UNDERFLOW;
      const inside = qDot * cross - dot * qCross;
      const bound = ERROR * (qSize * size);
      if (inside < -bound || !(inside > bound || (next !== a && encloses(xy, a, b, q, next)))) break;
      log?.push({ action: 'remove', from: b, to: q });
      mesh.remove(toQ);
      toQ = toNext;
      q = next;
      qDot = dot;
      qCross = cross;
      qSize = size;
    }

    if (!hasP && !hasQ) return;
    let takeQ = hasQ;
    if (hasP && hasQ) {
      const inside = pDot * qCross - qDot * pCross;
      takeQ = Math.abs(inside) > ERROR * (pSize * qSize) ? inside > 0 : encloses(xy, a, b, p, q);
    }
    base = mesh.connect(takeQ ? base : toP ^ 1, takeQ ? toQ ^ 1 : base ^ 1);
  }
}

/** Adds the lower tangent, found by walking down both hulls from the points at which they face each other. */
function connectTangent(mesh: Mesh, firstRim: number, secondRim: number, axis: Axis): number {
  const { xy, origin, left, right } = mesh;
  let clockwise = right[extremeRim(mesh, firstRim, axis, true)];
  let rim = extremeRim(mesh, secondRim, axis, false);
  for (;;) {
    const a = origin[clockwise];
    const b = origin[rim];
    if (turn(xy, a, b, origin[clockwise ^ 1]) < 0) clockwise = right[clockwise ^ 1];
    else if (turn(xy, a, b, origin[rim ^ 1]) < 0) rim = left[rim ^ 1];
    else return mesh.connect(clockwise, rim);
  }
}

/** The rim edge that leaves the least point along an axis, or the greatest. A hull has no other local extreme. */
export function extremeRim({ xy, origin, left, right }: Mesh, rim: number, axis: Axis, greatest: boolean): number {
  while (precedes(xy, origin[rim], origin[rim ^ 1], axis) === greatest) rim = left[rim ^ 1];
  while (precedes(xy, origin[rim], origin[right[rim] ^ 1], axis) === greatest) rim = right[rim] ^ 1;
  return rim;
}
