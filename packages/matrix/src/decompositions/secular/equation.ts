import { DivconqError } from '@divconq/core';
import { EPSILON } from '../scalars.js';

/** Interpolation takes about four steps a root. The bisection that guards it needs fewer than this at worst. */
const MAX_STEPS = 300;

/**
 * The eigenpairs of P + z·zᵀ, where P is diagonal with the `poles` or, if `squared`, their squares. The poles ascend
 * strictly and no z is zero. The eigenvalues are the roots of the secular equation
 *
 *     f(λ) = 1 + Σᵢ zᵢ² / (pᵢ − λ) = 0,
 *
 * one above each pole, and the eigenvector of λ has the components zᵢ / (pᵢ − λ). With the given z those vectors lose
 * their orthogonality where roots cluster. Gu and Eisenstat use instead the z of which the computed roots are the
 * exact roots, by Löwner's formula. The vectors come in rows, and are not normalised.
 */
export function solveSecular(
  poles: Float64Array,
  z: Float64Array,
  squared: boolean,
): { roots: Float64Array; vectors: Float64Array } {
  const n = poles.length;
  const weights = z.map((x) => x * x);
  const roots = new Float64Array(n);
  const vectors = new Float64Array(n * n);
  const gaps = new Float64Array(n);
  const exactZ = new Float64Array(n).fill(1);

  for (let j = 0; j < n; j++) {
    // A root is held as an offset from the nearer pole, so that every pᵢ − λ has full relative accuracy.
    const distances = vectors.subarray(j * n, (j + 1) * n);
    measureFrom(j, poles, squared, gaps);
    const origin = j < n - 1 && secularValue(gaps, weights, gaps[j + 1] / 2) < 0 ? j + 1 : j;
    if (origin === j) distances.set(gaps);
    else measureFrom(origin, poles, squared, distances);
    const offset = findOffset(distances, weights, j, origin);
    roots[j] = (squared ? poles[origin] ** 2 : poles[origin]) + offset;

    // Löwner: zᵢ² = (λᵢ − pᵢ) · Π (λⱼ − pᵢ) / (pⱼ − pᵢ) over j ≠ i.
    gaps[j] = -1;
    for (let i = 0; i < n; i++) exactZ[i] *= (distances[i] -= offset) / gaps[i];
  }

  for (let i = 0; i < n; i++) exactZ[i] = Math.sign(z[i]) * Math.sqrt(exactZ[i]);
  for (let start = 0; start < n * n; start += n) {
    for (let i = 0; i < n; i++) vectors[start + i] = exactZ[i] / vectors[start + i];
  }
  return { roots, vectors };
}

/** Writes each pᵢ − p[origin], without the cancellation of subtracting squares. */
function measureFrom(origin: number, poles: Float64Array, squared: boolean, gaps: Float64Array): void {
  const from = poles[origin];
  if (squared) for (let i = 0; i < poles.length; i++) gaps[i] = (poles[i] - from) * (poles[i] + from);
  else for (let i = 0; i < poles.length; i++) gaps[i] = poles[i] - from;
}

function secularValue(gaps: Float64Array, weights: Float64Array, offset: number): number {
  let sum = 1;
  for (let i = 0; i < gaps.length; i++) sum += weights[i] / (gaps[i] - offset);
  return sum;
}

/**
 * Root j, as an offset μ from the pole `origin`. Each step fits c − p/μ + q/(g − μ), with g the neighbouring pole,
 * to the value and slope of f, and moves to that model's root. Where p is the origin's own weight, the fit is the
 * "fixed weight" method; where it also stands for the poles behind the origin, the "middle way".
 */
function findOffset(gaps: Float64Array, weights: Float64Array, j: number, origin: number): number {
  const n = gaps.length;
  if (n === 1) return weights[0];
  const isLast = j === n - 1;
  const g = gaps[origin === j && !isLast ? origin + 1 : origin - 1];
  let offset = isLast ? weights.reduce((sum, weight) => sum + weight) : g / 2;
  // The root may lie on the starting point, which the bracket therefore holds well inside.
  let low = Math.min(0, 1.5 * offset);
  let high = Math.max(0, 1.5 * offset);
  let middleWay = false;
  let previous = 0;

  for (let step = 0; step < MAX_STEPS; step++) {
    let below = 0;
    let belowSlope = 0;
    for (let i = 0; i < origin; i++) {
      const reciprocal = 1 / (gaps[i] - offset);
      const term = weights[i] * reciprocal;
      below += term;
      belowSlope += term * reciprocal;
    }
    let above = 0;
    let aboveSlope = 0;
    for (let i = n - 1; i > origin; i--) {
      const reciprocal = 1 / (gaps[i] - offset);
      const term = weights[i] * reciprocal;
      above += term;
      aboveSlope += term * reciprocal;
    }
    const own = weights[origin] / offset;
    const value = 1 + below + above - own;
    if (Math.abs(value) <= 2 * EPSILON * (1 + above - below + Math.abs(own))) return offset;
    if (value < 0) low = offset;
    else high = offset;
    if (value * previous > 0 && Math.abs(value) > Math.abs(previous) / 10) middleWay = !middleWay;
    previous = value;

    const behind = g > 0 ? belowSlope : aboveSlope;
    const originSlope = middleWay ? behind : 0;
    const neighbourSlope = (g > 0 ? aboveSlope : belowSlope) + (middleWay ? 0 : behind);
    const p = weights[origin] + offset * offset * originSlope;
    const q = (g - offset) * (g - offset) * neighbourSlope;
    const c = 1 + below + above + offset * originSlope - (g - offset) * neighbourSlope;
    let next = g * modelRoot(c * g, p, q, isLast);

    if (Math.abs(next - offset) <= EPSILON * Math.abs(offset)) return offset;
    if (!(next > low && next < high) || (step > 16 && step % 2 === 0)) next = bisect(low, high);
    if (next === low || next === high) return offset;
    offset = next;
  }
  throw new DivconqError('NO_CONVERGENCE', `the secular equation did not converge in ${MAX_STEPS} steps`);
}

/** The root t of c − p/t + q/(1 − t) that lies between the two poles or, if `outside`, below zero. */
function modelRoot(c: number, p: number, q: number, outside: boolean): number {
  const b = c + p + q;
  const root = (outside ? -1 : 1) * Math.sqrt((c - p + q) * (c - p + q) + 4 * p * q);
  return b * root > 0 ? (2 * p) / (b + root) : (b - root) / (2 * c);
}

/** An offset can be many orders of magnitude below its bracket, so a wide bracket is halved on a log scale. */
function bisect(low: number, high: number): number {
  const [near, far] = low < 0 ? [high, low] : [low, high];
  if (near === 0) return far / 16;
  return near / far < 0.25 ? far * Math.sqrt(near / far) : (low + high) / 2;
}
