import { productSumSign } from './product-sum.js';
import type { Sign } from './range.js';

/** Far above the relative error of `distance`, which is below (dimensions + 8) · 2^−54. */
const DISTANCE_ERROR = 2 ** -40;
/** A sum of squares below this may have lost digits to underflow. */
const LEAST_SAFE_SQUARE = 1e-280;

/** The distance between two points, with no overflow or underflow on the way. It is 0 only for equal points. */
export function distance(coordinates: Float64Array, dimensions: number, i: number, j: number): number {
  let sum = 0;
  for (let k = 0; k < dimensions; k++) {
    const gap = coordinates[i * dimensions + k] - coordinates[j * dimensions + k];
    sum += gap * gap;
  }
  return sum > LEAST_SAFE_SQUARE && sum < Infinity ? Math.sqrt(sum) : scaledDistance(coordinates, dimensions, i, j);
}

function scaledDistance(coordinates: Float64Array, dimensions: number, i: number, j: number): number {
  const gap = (k: number): number => Math.abs(coordinates[i * dimensions + k] - coordinates[j * dimensions + k]);
  let widest = 0;
  for (let k = 0; k < dimensions; k++) widest = Math.max(widest, gap(k));
  if (widest === 0 || widest === Infinity) return widest;
  let sum = 0;
  for (let k = 0; k < dimensions; k++) sum += (gap(k) / widest) ** 2;
  return widest * Math.sqrt(sum);
}

/** A bound on a true distance, and on any other computed `distance` of that size, from its computed value. */
export const upperBound = (length: number): number => length * (1 + DISTANCE_ERROR) + 2 * Number.MIN_VALUE;

/** The order of two true distances from their computed values, or 0 if those are too close to tell. */
export const roughOrder = (first: number, second: number): Sign =>
  first > upperBound(second) ? 1 : second > upperBound(first) ? -1 : 0;

/** The exact sign of |ab| − |cd|. */
export function exactOrder(
  coordinates: Float64Array,
  dimensions: number,
  a: number,
  b: number,
  c: number,
  d: number,
): Sign {
  const terms: number[] = [];
  for (let k = 0; k < dimensions; k++) {
    const p = coordinates[a * dimensions + k];
    const q = coordinates[b * dimensions + k];
    const r = coordinates[c * dimensions + k];
    const s = coordinates[d * dimensions + k];
    if (p !== q) terms.push(p, q, p, q);
    if (r !== s) terms.push(r, s, s, r);
  }
  return productSumSign(terms);
}

/** Negative if the pair a, b has lower indices than c, d: first by the lower of each, then by the higher. */
export const indexOrder = (a: number, b: number, c: number, d: number): number =>
  Math.min(a, b) - Math.min(c, d) || Math.max(a, b) - Math.max(c, d);
