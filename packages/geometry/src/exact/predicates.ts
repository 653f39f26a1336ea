// Each predicate takes indices into x0, y0, x1, y1, … and is exact for any finite doubles. A float filter settles most
// calls, robust-predicates the rest, and bigints those whose coordinates no one scale can hold.
import { incircle, orient2d } from 'robust-predicates';
import { precedes } from '../points/point-set.js';
import { productSumSign } from './product-sum.js';
import { scaleInto, type Sign, signOf, toIntegers } from './range.js';
import { wideCircleSide } from './wide-filter.js';

/** Within this range, robust-predicates' products of four differences neither overflow nor underflow. */
export const SAFE_FOR_FOURTH_POWERS = 2 ** 180;

/**
 * The sign of left − right, or 0 if rounding may have changed it. With ε = 2^−53, a product of two differences is off
 * by 3ε of its size, and the difference of two such products by 4ε of their summed sizes. Underflow adds less than
 * 1e−300. After an overflow the bound is infinite or NaN, and so decides nothing.
 */
function filter(left: number, right: number): Sign {
  const bound = 2 ** -50 * (Math.abs(left) + Math.abs(right)) + 1e-300;
  return left - right > bound ? 1 : right - left > bound ? -1 : 0;
}

/** 1 if a, b, c turn counter-clockwise, −1 if clockwise, 0 on one line. */
export function turnOf(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Sign {
  return filter((bx - ax) * (cy - ay), (by - ay) * (cx - ax)) || exactTurn([ax, ay, bx, by, cx, cy]);
}

/** `turnOf` for three indices. */
export const turn = (xy: Float64Array, a: number, b: number, c: number): Sign =>
  turnOf(xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1]);

function exactTurn(v: number[]): Sign {
  if ((v[0] === v[2] && v[0] === v[4]) || (v[1] === v[3] && v[1] === v[5])) return 0;
  // robust-predicates' y axis points down.
  if (scaleInto(v, SAFE_FOR_FOURTH_POWERS)) return signOf(-orient2d(v[0], v[1], v[2], v[3], v[4], v[5]));
  // The filter may succeed from another corner, if the first is far larger than the others.
  const fromB = filter((v[4] - v[2]) * (v[1] - v[3]), (v[5] - v[3]) * (v[0] - v[2]));
  if (fromB) return fromB;
  const [ax, ay, bx, by, cx, cy] = toIntegers(v).integers;
  return signOf((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
}

/** 1 if the direction from c to d points to the left of that from a to b, −1 if to the right, 0 if parallel. */
export function crossSign(xy: Float64Array, a: number, b: number, c: number, d: number): Sign {
  const ax = xy[2 * a];
  const ay = xy[2 * a + 1];
  const bx = xy[2 * b];
  const by = xy[2 * b + 1];
  const cx = xy[2 * c];
  const cy = xy[2 * c + 1];
  const dx = xy[2 * d];
  const dy = xy[2 * d + 1];
  return filter((bx - ax) * (dy - cy), (by - ay) * (dx - cx)) || productSumSign([bx, ax, dy, cy, ay, by, dx, cx]);
}

/** 1 if d is inside the circle through the counter-clockwise a, b, c, −1 if outside, 0 if on it. */
export function circleSide(xy: Float64Array, a: number, b: number, c: number, d: number): Sign {
  // The cells of a grid, which would otherwise take the slowest path.
  if (isBox(xy, a, b, c, d) || isBox(xy, b, c, a, d) || isBox(xy, c, a, b, d)) return 0;
  const v = [xy[2 * a], xy[2 * a + 1], xy[2 * b], xy[2 * b + 1], xy[2 * c], xy[2 * c + 1], xy[2 * d], xy[2 * d + 1]];
  if (scaleInto(v, SAFE_FOR_FOURTH_POWERS)) return signOf(incircle(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]));
  return wideCircleSide(v) || integerCircleSide(v);
}

function integerCircleSide(v: number[]): Sign {
  const [ax, ay, bx, by, cx, cy] = toIntegers(v).integers.map((value, k, all) => value - all[6 + (k % 2)]);
  return signOf(
    (ax * ax + ay * ay) * (bx * cy - by * cx) +
      (bx * bx + by * by) * (cx * ay - cy * ax) +
      (cx * cx + cy * cy) * (ax * by - ay * bx),
  );
}

/** Whether the counter-clockwise a, b, c and then d go round an upright rectangle. */
function isBox(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const k = +(xy[2 * a] !== xy[2 * b]);
  return (
    xy[2 * a + k] === xy[2 * b + k] &&
    xy[2 * c + k] === xy[2 * d + k] &&
    xy[2 * b + 1 - k] === xy[2 * c + 1 - k] &&
    xy[2 * a + 1 - k] === xy[2 * d + 1 - k]
  );
}

/**
 * Whether d is inside the circle through the counter-clockwise a, b, c. Of four points on one circle, the greatest by
 * x, then y, counts as just outside the others' circle. That leaves one Delaunay triangulation, however it is built.
 */
export function encloses(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  const side = circleSide(xy, a, b, c, d);
  if (side !== 0) return side > 0;
  let greatest = d;
  if (precedes(xy, greatest, a)) greatest = a;
  if (precedes(xy, greatest, b)) greatest = b;
  if (precedes(xy, greatest, c)) greatest = c;
  if (greatest === d) return false;
  // Moving a corner outwards widens the circle on that corner's side of the opposite edge.
  return turn(xy, greatest === a ? d : a, greatest === b ? d : b, greatest === c ? d : c) > 0;
}
