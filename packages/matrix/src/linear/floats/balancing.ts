import type { Block } from '../../block.js';
import { MOST_EXPONENT, powerOfTwo } from '../../powers-of-two.js';

/** The exponents are rounded to integers, so a rough solution will do. */
const RESIDUAL_SQUARED = 1e-6;

/**
 * The row factors of Curtis and Reid's scaling, or `undefined` if they would overflow. It minimises
 * Σ (log₂ |a[i][j]| + r[i] + c[j])² over the entries that are not zero, so scaling A beforehand does not change the
 * matrix that it leads to.
 */
export function balancedRows({ data, offset, stride, rows, cols }: Block): Float64Array | undefined {
  // The unknowns are r and then c. Each entry links one of each.
  const degrees = new Float64Array(rows + cols);
  const rightSide = new Float64Array(rows + cols);
  const links = Array.from({ length: rows }, (_, i) => {
    const linked: number[] = [];
    for (let j = 0; j < cols; j++) {
      const size = Math.abs(data[offset + i * stride + j]);
      if (size === 0) continue;
      const exponent = Math.log2(size);
      linked.push(rows + j);
      rightSide[i] -= exponent;
      rightSide[rows + j] -= exponent;
      degrees[i]++;
      degrees[rows + j]++;
    }
    return Int32Array.from(linked);
  });
  const normalEquations = (x: Float64Array): Float64Array => {
    const y = x.map((value, i) => degrees[i] * value);
    links.forEach((linked, i) => {
      for (const j of linked) {
        y[i] += x[j];
        y[j] += x[i];
      }
    });
    return y;
  };
  const exponents = conjugateGradients(normalEquations, degrees, rightSide).subarray(0, rows).map(Math.round);
  return exponents.every((exponent) => Math.abs(exponent) <= MOST_EXPONENT) ? exponents.map(powerOfTwo) : undefined;
}

/** Preconditioned by the diagonal. A dense matrix takes two steps, and a chain as many as it is long. */
function conjugateGradients(
  apply: (x: Float64Array) => Float64Array,
  diagonal: Float64Array,
  residual: Float64Array,
): Float64Array {
  const dot = (x: Float64Array, y: Float64Array): number => x.reduce((sum, value, i) => sum + value * y[i], 0);
  const solution = new Float64Array(residual.length);
  let direction = new Float64Array(residual.length);
  for (let step = 0, previous = 1; step <= 2 * residual.length; step++) {
    const descent = residual.map((value, i) => value / (diagonal[i] || 1));
    const size = dot(residual, descent);
    if (!(size > RESIDUAL_SQUARED)) break;
    direction = direction.map((value, i) => descent[i] + (size / previous) * value);
    const image = apply(direction);
    const length = size / dot(direction, image);
    for (let i = 0; i < solution.length; i++) {
      solution[i] += length * direction[i];
      residual[i] -= length * image[i];
    }
    previous = size;
  }
  return solution;
}
