import { previousEdge, type Triangulation } from '../delaunay/problem.js';
import { circleSide } from '../exact/predicates.js';
import { toIntegers } from '../exact/range.js';

/** Below this share of its two products, a cross product has lost too many digits to cancellation. */
const WELL_CONDITIONED = 2 ** -8;
/** Between this and its reciprocal, squared lengths and their quotients stay clear of overflow and underflow. */
const SAFE_SQUARE = 1e250;

/**
 * The centre of each triangle's circle, as x0, y0, x1, y1, … Triangles on one circle get the very same numbers, so that
 * rounding leaves no tiny edge between them. A centre too far off for a double is infinite.
 */
export function circumcenters(xy: Float64Array, { triangles, halfedges }: Triangulation): Float64Array {
  const count = triangles.length / 3;
  const centers = new Float64Array(2 * count);
  const placed = new Uint8Array(count);
  const pending: number[] = [];
  for (let first = 0; first < count; first++) {
    if (placed[first]) continue;
    const a = triangles[3 * first];
    const b = triangles[3 * first + 1];
    const c = triangles[3 * first + 2];
    const [x, y] = circumcenter(xy, a, b, c);
    placed[first] = 1;
    for (let t: number | undefined = first; t !== undefined; t = pending.pop()) {
      centers[2 * t] = x;
      centers[2 * t + 1] = y;
      for (let e = 3 * t; e < 3 * t + 3; e++) {
        const twin = halfedges[e];
        const beyond = (twin / 3) | 0;
        if (twin < 0 || placed[beyond] || circleSide(xy, a, b, c, triangles[previousEdge(twin)]) !== 0) continue;
        placed[beyond] = 1;
        pending.push(beyond);
      }
    }
  }
  return centers;
}

const squaredLength = (xy: Float64Array, a: number, b: number): number =>
  (xy[2 * a] - xy[2 * b]) ** 2 + (xy[2 * a + 1] - xy[2 * b + 1]) ** 2;

function circumcenter(xy: Float64Array, a: number, b: number, c: number): [number, number] {
  const ab = squaredLength(xy, a, b);
  const ac = squaredLength(xy, a, c);
  const bc = squaredLength(xy, b, c);
  // Measured from the corner opposite the longest side, only the cross product can cancel.
  if (bc < ab || bc < ac) return circumcenter(xy, b, c, a);
  const bx = xy[2 * b] - xy[2 * a];
  const by = xy[2 * b + 1] - xy[2 * a + 1];
  const cx = xy[2 * c] - xy[2 * a];
  const cy = xy[2 * c + 1] - xy[2 * a + 1];
  const cross = bx * cy - by * cx;
  const isSafe = bc < SAFE_SQUARE && Math.min(ab, ac, cross) * SAFE_SQUARE > 1 && cross * SAFE_SQUARE > bc;
  if (!isSafe || cross < WELL_CONDITIONED * (Math.abs(bx * cy) + Math.abs(by * cx))) return exactCenter(xy, a, b, c);
  const u = ab / (2 * cross);
  const v = ac / (2 * cross);
  const x = xy[2 * a] + (cy * u - by * v);
  const y = xy[2 * a + 1] + (bx * v - cx * u);
  return Number.isFinite(x + y) ? [x, y] : exactCenter(xy, a, b, c);
}

function exactCenter(xy: Float64Array, a: number, b: number, c: number): [number, number] {
  const { integers, exponent } = toIntegers([a, b, c].flatMap((i) => [xy[2 * i], xy[2 * i + 1]]));
  const [ax, ay] = integers;
  const [, , bx, by, cx, cy] = integers.map((value, k) => value - integers[k % 2]);
  const [ab, ac, divisor] = [bx * bx + by * by, cx * cx + cy * cy, 2n * (bx * cy - by * cx)];
  return [
    quotient(ax * divisor + cy * ab - by * ac, divisor, exponent),
    quotient(ay * divisor + bx * ac - cx * ab, divisor, exponent),
  ];
}

/** dividend / divisor · 2^exponent, to within a unit in the last place. */
function quotient(dividend: bigint, divisor: bigint, exponent: number): number {
  if (dividend === 0n) return 0;
  const shift = 4 * (divisor.toString(16).length - dividend.toString(16).length) + 80;
  const digits = shift > 0 ? (dividend << BigInt(shift)) / divisor : dividend / (divisor << BigInt(-shift));
  // In two steps, since the whole power may lie outside the doubles when the result does not.
  const half = (exponent - shift) >> 1;
  return Number(digits) * 2 ** half * 2 ** (exponent - shift - half);
}
