import { hasConjugation } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { entryAt, tabulate } from '../../entrywise.js';
import type { AnyMatrix } from '../../matrix.js';
import { solveFactored } from '../algorithms/recursive-lu.js';
import type { Echelon } from '../echelon.js';
import type { Workspace } from '../workspace.js';
import { type RoundingField, scalerIn } from './scalars.js';
import { binaryScale } from '../../powers-of-two.js';

/** The row and the column of A whose removal does most for its condition. */
export interface Weakness {
  readonly row: number;
  readonly col: number;
}

/**
 * Whether A is within `distance` of a singular matrix in the 1-norm, which is to say ‖A⁻¹‖ ≥ 1 / distance, and if so
 * where. Small pivots alone would not tell. As in Hager's estimate, solving with A and then with its adjoint points to
 * the largest column of A⁻¹, and a third solve measures it: O(n²) in all. It allocates one vector.
 */
export function findWeakness(workspace: Workspace, echelon: Echelon, distance: number): Weakness | undefined {
  const { packed, permutation, pivots } = echelon;
  const field = workspace.field as RoundingField;
  const n = packed.rows;
  if (pivots.length < n) {
    const skipped = pivots.findIndex((col, k) => col !== k);
    return { row: permutation[n - 1], col: skipped < 0 ? pivots.length : skipped };
  }
  if (n === 0 || distance === 0) return undefined;

  const quietly = { ...workspace, trace: undefined };
  const x = workspace.allocate(n, 1);
  // A regular starting vector would be orthogonal to the null vectors of just the matrices that people type.
  const random = seededRandom(n);
  solveFactored(
    quietly,
    echelon,
    tabulate(field, n, 1, () => field.fromInteger(Math.floor((random() - 0.5) * 2 ** 21) | 1)),
    x,
  );
  const first = measure(field, x);

  const [times, scale] = [scalerIn(field), binaryScale(first.largest)];
  if (!(first.sum < Infinity)) return { row: permutation[first.at], col: first.at };
  for (let at = x.offset; at < x.offset + n; at++)
    x.data[at] = times(hasConjugation(field) ? field.conjugate(x.data[at]) : x.data[at], scale);
  solveFromLeft(workspace, packed, x);
  const row = permutation[measure(field, x).at];

  solveFactored(
    quietly,
    echelon,
    tabulate(field, n, 1, (i) => (i === row ? field.one : field.zero)),
    x,
  );
  const column = measure(field, x);
  return column.sum * distance < 1 ? undefined : { row, col: column.at };
}

/** The 1-norm of a vector, and its largest entry. */
function measure(field: RoundingField, x: AnyMatrix): { sum: number; largest: number; at: number } {
  const found = { sum: 0, largest: 0, at: 0 };
  for (let i = 0; i < x.rows; i++) {
    const size = field.magnitude(entryAt(x, i, 0));
    found.sum += size;
    if (size <= found.largest || Number.isNaN(size)) continue;
    found.largest = size;
    found.at = i;
  }
  return found;
}

/** x ← x·(L·U)⁻¹, reading x as a row. */
function solveFromLeft(
  { field, arithmetic }: Workspace,
  { data, offset, stride, rows: n }: AnyMatrix,
  x: AnyMatrix,
): void {
  for (let k = 0; k < n; k++) {
    const diagonal = offset + k * stride + k;
    const entry = (x.data[x.offset + k] = field.div(x.data[x.offset + k], data[diagonal]));
    arithmetic.subtractMultiple(x.data, x.offset + k + 1, entry, data, diagonal + 1, n - k - 1);
  }
  for (let k = n - 1; k > 0; k--)
    arithmetic.subtractMultiple(x.data, x.offset, x.data[x.offset + k], data, offset + k * stride, k);
}
