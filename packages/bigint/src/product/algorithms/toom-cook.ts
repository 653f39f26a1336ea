import { fromPieces, toPieces } from '../../bits.js';
import { noted, type ProductAlgorithm } from '../problem.js';
import { whenBalanced } from './lopsided.js';

/**
 * Toom–Cook: k pieces are the coefficients of a polynomial, whose value at 2^width is the operand. The product has
 * degree 2k − 2, so its values at 0, ±1, ±2, … and ∞, which are 2k − 1 smaller products, determine it.
 * Θ(n^log_k(2k − 1)).
 */
export function toomCookStep(k: number): ProductAlgorithm {
  const points = Array.from({ length: 2 * k - 2 }, (_, i) => BigInt(i % 2 === 1 ? (i + 1) / 2 : -i / 2));
  /** About how many bits longer a value is than a piece. */
  const growth = Math.ceil((k - 1) * Math.log2(k - 1)) + 1;
  return {
    name: `toom${k}`,
    recurrence: `T(n) = ${2 * k - 1}T(n/${k}) + n`,
    cutoff: 512,
    run: whenBalanced((problem, context, bits) => {
      const width = Math.ceil(bits / k);
      const aPieces = toPieces(problem.a, width, k);
      const bPieces = toPieces(problem.b, width, k);
      // Values that are mostly growth shrink by a few bits a level, which a wide split would branch on without end.
      const stalls = k > 6 && width < growth;
      const multiply: typeof context.recurse = stalls ? ({ a, b }) => a * b : context.recurse;

      const values = points.map((x) => multiply({ a: evaluate(aPieces, x), b: evaluate(bPieces, x) }, `x = ${x}`));
      const leading = multiply({ a: aPieces[k - 1], b: bPieces[k - 1] }, 'x = ∞');

      const product = fromPieces(interpolate(points, values, leading), width);
      return noted(problem, context, product, { width, aPieces, bPieces });
    }),
  };
}

const evaluate = (coefficients: readonly bigint[], x: bigint): bigint =>
  coefficients.reduceRight((value, coefficient) => value * x + coefficient);

/**
 * The coefficients of the polynomial with these values and this leading coefficient, by Newton's form. The divided
 * differences of an integer polynomial at integer points are integers, so every division is exact, and the highest
 * of them is the leading coefficient.
 */
function interpolate(points: readonly bigint[], values: readonly bigint[], leading: bigint): bigint[] {
  const degree = points.length;
  const c = [...values, leading];
  for (let order = 1; order < degree; order++) {
    for (let i = degree - 1; i >= order; i--) c[i] = (c[i] - c[i - 1]) / (points[i] - points[i - order]);
  }
  // Multiplies out c₀ + (x − x₀)(c₁ + (x − x₁)(c₂ + …)) from the inside. The first point is 0 and changes nothing.
  for (let j = degree - 1; j > 0; j--) {
    for (let i = j; i < degree; i++) c[i] -= points[j] * c[i + 1];
  }
  return c;
}
