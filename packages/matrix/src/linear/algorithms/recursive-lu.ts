import { copyBlock } from '../../block.js';
import { type AnyMatrix, view } from '../../matrix.js';
import { type Echelon, recordPivot, startEchelon } from '../echelon.js';
import { traced, type Workspace } from '../workspace.js';
import { midpoint, solveUnitLower, solveUpper } from './triangular.js';

/** Factors a matrix of any shape and rank in place. */
export function factorInPlace(workspace: Workspace, matrix: AnyMatrix): Echelon {
  const echelon = startEchelon(matrix);
  factorColumns(workspace, echelon, 0, matrix.cols);
  return echelon;
}

/**
 * Toledo's recursion: factor the left half of the columns, bring the right half up to date, and factor that. Each
 * pivot is sought in its whole column, so a singular leading block is no obstacle, and nearly all the work is the one
 * product: T(n) = 2T(n/2) + n^ω.
 *
 *     A11 A12     L11  0     U11 U12        U12 = L11⁻¹ · A12
 *     A21 A22  =  L21  I  ·   0   S           S = A22 − L21·U12
 */
function factorColumns(workspace: Workspace, echelon: Echelon, col: number, width: number): void {
  const { packed, pivots } = echelon;
  const top = pivots.length;
  if (top === packed.rows) return;
  if (width <= workspace.leaf) {
    traced(workspace.trace, 'elimination', width, 'base', () => eliminate(workspace, echelon, col, col + width));
    return;
  }
  traced(workspace.trace, 'recursive-lu', width, 'step', () => {
    const half = midpoint(width, workspace.leaf);
    factorColumns(workspace, echelon, col, half);

    const found = pivots.length - top;
    const below = packed.rows - pivots.length;
    const U12 = view(packed, top, col + half, found, width - half);
    const A22 = view(packed, top + found, col + half, below, width - half);
    if (found > 1) solveUnitLower(workspace, view(packed, top, top, found, found), U12);
    if (found > 0 && below > 0) workspace.subtractProduct(A22, view(packed, top + found, top, below, found), U12);

    factorColumns(workspace, echelon, col + half, width - half);
  });
}

/** Gaussian elimination within a few columns. Whole rows are exchanged, and a column of zeros is passed over. */
function eliminate({ arithmetic }: Workspace, echelon: Echelon, start: number, end: number): void {
  const { data, offset, stride, rows, cols } = echelon.packed;
  for (let col = start; col < end && echelon.pivots.length < rows; col++) {
    const next = echelon.pivots.length;
    const row = offset + next * stride;
    const best = arithmetic.findPivot(data, row + col, stride, rows - next);
    if (best < 0) continue;
    if (best > 0) arithmetic.swap(data, row, row + best * stride, cols);
    recordPivot(echelon, next + best, col);
    arithmetic.eliminateBelow(data, row + col, stride, rows - next - 1, end - col - 1, col - next);
  }
}

/** A⁻¹·B in the workspace, from the factors of a square matrix of full rank. */
export function solveFactored(
  workspace: Workspace,
  { packed, permutation }: Echelon,
  b: AnyMatrix,
  x = workspace.allocate(b.rows, b.cols),
): AnyMatrix {
  if (b.cols === 1)
    permutation.forEach((from, i) => (x.data[x.offset + i * x.stride] = b.data[b.offset + from * b.stride]));
  else permutation.forEach((from, i) => copyBlock(view(x, i, 0, 1, b.cols), view(b, from, 0, 1, b.cols)));
  solveUnitLower(workspace, packed, x);
  solveUpper(workspace, packed, x);
  return x;
}

/** A copy inside the workspace. */
export function load(workspace: Workspace, matrix: AnyMatrix): AnyMatrix {
  const copy = workspace.allocate(matrix.rows, matrix.cols);
  copyBlock(copy, matrix);
  return copy;
}
