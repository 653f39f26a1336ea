import { range } from '../indices.js';
import type { AnyMatrix } from '../matrix.js';

/** The outcome of elimination: P·A = L·U, with U in row echelon form. */
export interface Echelon {
  /** U on and above the diagonal. Below it, column k holds the multipliers of pivot k. */
  readonly packed: AnyMatrix;
  /** Row i came from row `permutation[i]` of A. */
  readonly permutation: number[];
  /** The column of each pivot. Their number is the rank. */
  readonly pivots: number[];
  /** Whether the permutation is odd. */
  odd: boolean;
}

export const startEchelon = (packed: AnyMatrix): Echelon => ({
  packed,
  permutation: range(packed.rows),
  pivots: [],
  odd: false,
});

/** Records a pivot that was found in this row and column, once its row has been exchanged with the next in order. */
export function recordPivot(echelon: Echelon, row: number, col: number): void {
  const { permutation, pivots } = echelon;
  const next = pivots.push(col) - 1;
  if (row === next) return;
  [permutation[next], permutation[row]] = [permutation[row], permutation[next]];
  echelon.odd = !echelon.odd;
}

/** The rows and columns of an invertible submatrix whose order is the rank. */
export interface Skeleton {
  readonly rows: number[];
  readonly cols: number[];
}

export const skeletonOf = ({ permutation, pivots }: Echelon): Skeleton => ({
  rows: permutation.slice(0, pivots.length),
  cols: pivots,
});
