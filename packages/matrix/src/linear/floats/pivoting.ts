// Complete pivoting, for where partial pivoting is not enough.
import { range } from '../../indices.js';
import type { AnyMatrix } from '../../matrix.js';
import { MOST_GROWTH_PER_ROW } from '../../thresholds.js';
import { load } from '../algorithms/recursive-lu.js';
import type { Echelon, Skeleton } from '../echelon.js';
import type { Job } from '../job.js';
import { openWorkspace } from '../kernels/open.js';
import type { Workspace } from '../workspace.js';
import type { RoundingField } from './scalars.js';

/**
 * Whether U has outgrown a square matrix whose entries are about `size`, and the rounding with it. Partial pivoting
 * nearly never allows that, but on matrices such as Wilkinson's it doubles the entries at every step.
 */
export function hasGrown({ field, arithmetic }: Workspace, { packed }: Echelon, size = 1): boolean {
  const { data, offset, stride, rows: n } = packed;
  for (let i = 0, at = offset; i < n; i++, at += stride + 1) {
    const largest = data[at + Math.max(0, arithmetic.findPivot(data, at, 1, n - i))];
    if ((field as RoundingField).magnitude(largest) > MOST_GROWTH_PER_ROW * n * size) return true;
  }
  return false;
}

/** Eliminates by the largest entry that is left, for as long as it is greater than `threshold`. */
export function pivotCompletely(a: AnyMatrix, threshold: number, job: Job): Skeleton & { sizes: number[] } {
  const field = a.ring as RoundingField;
  const workspace = openWorkspace(field, job, [[a.rows, a.cols]]);
  const { arithmetic } = workspace;
  const { data, offset, stride } = load(workspace, a);
  const [rows, cols, sizes] = [range(a.rows), range(a.cols), [] as number[]];
  for (let k = 0; k < Math.min(a.rows, a.cols); k++) {
    let [largest, row, col] = [threshold, -1, -1];
    for (let i = k; i < a.rows; i++) {
      const j = k + arithmetic.findPivot(data, offset + i * stride + k, 1, a.cols - k);
      const size = j < k ? 0 : field.magnitude(data[offset + i * stride + j]);
      if (size > largest) [largest, row, col] = [size, i, j];
    }
    if (row < 0) break;
    arithmetic.swap(data, offset + k * stride, offset + row * stride, a.cols);
    for (let i = k; i < a.rows; i++) arithmetic.swap(data, offset + i * stride + k, offset + i * stride + col, 1);
    [rows[k], rows[row], cols[k], cols[col]] = [rows[row], rows[k], cols[col], cols[k]];
    sizes.push(largest);
    arithmetic.eliminateBelow(data, offset + k * stride + k, stride, a.rows - k - 1, a.cols - k - 1, 0);
  }
  return { rows, cols, sizes };
}
