import { type Matrix, zeroMatrix } from '../../matrix.js';
import { MOST_GROWTH_PER_ROW, SMALL_ORDER } from '../../thresholds.js';
import { binaryScale } from '../../powers-of-two.js';

const factors = new Float64Array(SMALL_ORDER.solve ** 2);
const bounds = new Float64Array(SMALL_ORDER.solve);

/**
 * A⁻¹·B for a small system of doubles, by plain elimination with scaled rows, which allocates only the result. It gives
 * `undefined` unless A is finite, grows little, and is clearly further than `tolerance` from singular.
 */
export function solveSmall(a: Matrix, b: Matrix, tolerance: number): Matrix | undefined {
  const { rows: n, cols: width } = b;
  const solution = zeroMatrix(a.ring, n, width);
  const [lu, x] = [factors, solution.data];
  for (let i = 0; i < n; i++) {
    const [inA, inB] = [a.offset + i * a.stride, b.offset + i * b.stride];
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(a.data[inA + j]));
    if (!(largest < Infinity)) return undefined;
    const scale = binaryScale(largest);
    for (let j = 0; j < n; j++) lu[i * n + j] = scale * a.data[inA + j];
    for (let j = 0; j < width; j++) x[i * width + j] = scale * b.data[inB + j];
  }

  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(lu[i * n + k]) > Math.abs(lu[best * n + k])) best = i;
    swapRows(lu, n, k, best);
    swapRows(x, width, k, best);
    for (let j = k; j < n; j++) if (Math.abs(lu[k * n + j]) > MOST_GROWTH_PER_ROW * n) return undefined;
    for (let i = k + 1; i < n; i++) {
      const multiplier = (lu[i * n + k] /= lu[k * n + k]);
      for (let j = k + 1; j < n; j++) lu[i * n + j] -= multiplier * lu[k * n + j];
      for (let j = 0; j < width; j++) x[i * width + j] -= multiplier * x[k * width + j];
    }
  }
  // Scaling the columns too would only shrink the inverse, and leaves a 1-norm of at most 4n.
  if (!(4 * n * inverseBound(lu, n) * Math.max(tolerance, Number.EPSILON) < 1)) return undefined;

  for (let i = n - 1; i >= 0; i--) {
    for (let j = 0; j < width; j++) {
      let rest = x[i * width + j];
      for (let p = i + 1; p < n; p++) rest -= lu[i * n + p] * x[p * width + j];
      x[i * width + j] = rest / lu[i * n + i] + 0;
    }
  }
  return solution;
}

function swapRows(data: Float64Array, width: number, i: number, k: number): void {
  for (let p = i * width, q = k * width, end = p + width; i !== k && p < end; p++, q++) {
    const kept = data[p];
    data[p] = data[q];
    data[q] = kept;
  }
}

/** At least the sum of the sizes of all entries of (L·U)⁻¹: substitution on a vector of ones in which nothing cancels. */
function inverseBound(lu: Float64Array, n: number): number {
  const y = bounds;
  let total = 0;
  for (let i = 0; i < n; i++) {
    y[i] = 1;
    for (let p = 0; p < i; p++) y[i] += Math.abs(lu[i * n + p]) * y[p];
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let p = i + 1; p < n; p++) y[i] += Math.abs(lu[i * n + p]) * y[p];
    total += y[i] /= Math.abs(lu[i * n + i]);
  }
  return total;
}
