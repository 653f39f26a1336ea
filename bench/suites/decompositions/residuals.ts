// Checks of a decomposition in O(n²): each identity is tried on one random vector.
import { randomFloats, relativeError } from '../../src/data.js';

/** A result counts as right if its relative residual is below this, which is far above rounding. */
const TOLERANCE = 1e-9;

/** A real matrix, row by row. */
export interface Dense {
  readonly data: ArrayLike<number>;
  readonly rows: number;
  readonly cols: number;
}

function apply({ data, rows, cols }: Dense, x: ArrayLike<number>): Float64Array {
  const y = new Float64Array(rows);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) y[i] += data[i * cols + j] * x[j];
  return y;
}

export function transposed({ data, rows, cols }: Dense): Dense {
  return {
    data: new Float64Array(rows * cols).map((_, p) => data[(p % rows) * cols + Math.floor(p / rows)]),
    rows: cols,
    cols: rows,
  };
}

const agree = (actual: ArrayLike<number>, expected: ArrayLike<number>): boolean =>
  relativeError(actual, expected) < TOLERANCE;

/** A·V = U·diag(values), where U and V have orthonormal columns. */
export function isDiagonalised(a: Dense, u: Dense, values: ArrayLike<number>, v: Dense): boolean {
  const x = randomFloats(values.length);
  const isOrthonormal = (q: Dense): boolean => agree(apply(transposed(q), apply(q, x)), x);
  const stretched = x.map((weight, j) => weight * values[j]);
  return isOrthonormal(u) && isOrthonormal(v) && agree(apply(a, apply(v, x)), apply(u, stretched));
}

/** The residual of x is orthogonal to the columns of A. */
export function isLeastSquares(a: Dense, b: ArrayLike<number>, x: ArrayLike<number>): boolean {
  const flat = transposed(a);
  return agree(apply(flat, apply(a, x)), apply(flat, b));
}

/** Eigenpairs in real form: A·V = V·D, where D is diagonal but for a 2 × 2 block for each conjugate pair. */
export function isEigenbasis(a: Dense, v: Dense, d: Dense): boolean {
  const x = randomFloats(a.cols);
  const image = apply(a, apply(v, x));
  return image.some((entry) => entry !== 0) && agree(apply(v, apply(d, x)), image);
}
