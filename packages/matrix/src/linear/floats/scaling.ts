import type { AnyField } from '@divconq/core';
import type { Block } from '../../block.js';
import { entryAt } from '../../entrywise.js';
import type { AnyMatrix, Matrix } from '../../matrix.js';
import { type ColumnTally, tallyInKernel } from '../kernels/resident.js';
import type { Workspace } from '../workspace.js';
import { balancedRows } from './balancing.js';
import { scalerIn, sizesOf } from './scalars.js';
import { binaryScale } from '../../powers-of-two.js';

/** Powers of two for the rows and columns of A, which take its units away. */
export interface Scaling {
  readonly rows: Float64Array;
  readonly cols: Float64Array;
  /** The 1-norm of the scaled matrix. It is not finite if an entry of A is not. */
  readonly norm: number;
}

/** Row factors within this ratio of each other lead to much the same pivots and verdict. */
const ALIKE = 16;
/** A smaller row factor may flush a column of small entries to zero before that column is scaled. */
const LEAST_SAFE_FACTOR = 2 ** -64;

export const leastOf = (factors: Float64Array): number => factors.reduce((a, b) => Math.min(a, b), Infinity);

export function areAlike(factors: Float64Array): boolean {
  const least = leastOf(factors);
  return factors.every((factor) => factor <= ALIKE * least);
}

/**
 * The scalings to try, until one shows A to have full rank. The first brings the largest entry of each row, and then
 * of each column, near 1. Where there are zeros, that can be misled by the units, so the second does not depend on
 * them at all. That in turn is misled by a few negligible entries, so the third is the first with the columns first.
 */
export function* scalingsOf(a: AnyMatrix): Generator<Scaling> {
  const sizes = sizesOf(a);
  const first = equilibrate(sizes);
  yield first;
  const mayHaveUnderflowed = leastOf(first.rows) < LEAST_SAFE_FACTOR;
  for (const findRows of [balancedRows, rowsAfterColumns]) {
    const rows = findRows(sizes);
    if (rows && (mayHaveUnderflowed || !areAlike(rows.map((factor, i) => factor / first.rows[i]))))
      yield equilibrate(sizes, rows);
  }
}

function rowsAfterColumns(sizes: Block): Float64Array {
  const cols = tallyColumns(sizes, () => 1).largest.map(binaryScale);
  return new Float64Array(sizes.rows).map((_, i) => {
    let largest = 0;
    for (let j = 0; j < sizes.cols; j++)
      largest = Math.max(largest, Math.abs(sizes.data[sizes.offset + i * sizes.stride + j]) * cols[j]);
    return binaryScale(largest);
  });
}

/** Scales the rows by `given`, or else by their largest entries, and then the columns by theirs. */
function equilibrate(sizes: Block, given?: Float64Array): Scaling {
  const rows = given ?? new Float64Array(sizes.rows);
  const factorFor = (i: number, largest: number): number => (given ? rows[i] : (rows[i] = binaryScale(largest)));
  const { largest, sums } = tallyInKernel(sizes, factorFor) ?? tallyColumns(sizes, factorFor);
  let norm = 0;
  for (let j = 0; j < sizes.cols; j++) {
    largest[j] = binaryScale(largest[j]);
    norm = Math.max(norm, sums[j] * largest[j]);
  }
  return { rows, cols: largest, norm };
}

function tallyColumns(
  { data, offset, stride, rows, cols }: Block,
  factorFor: (i: number, largest: number) => number,
): ColumnTally {
  const [largest, sums] = [new Float64Array(cols), new Float64Array(cols)];
  for (let i = 0, start = offset; i < rows; i++, start += stride) {
    let inRow = 0;
    for (let j = 0; j < cols; j++) if (Math.abs(data[start + j]) > inRow) inRow = Math.abs(data[start + j]);
    const factor = factorFor(i, inRow);
    for (let j = 0; j < cols; j++) {
      const size = Math.abs(data[start + j]) * factor;
      sums[j] += size;
      if (size > largest[j]) largest[j] = size;
    }
  }
  return { largest, sums };
}

/** The scaled matrix, inside the workspace. */
export const loadScaled = (workspace: Workspace, a: AnyMatrix, rows: Float64Array, cols: Float64Array): AnyMatrix =>
  workspace.loadScaled?.(a, rows, cols) ?? scaleInto(workspace.allocate(a.rows, a.cols), a, rows, cols);

/** target[i][j] ← source[i][j] · rows[i] · cols[j]. Without `cols`, only the rows are scaled. */
export function scaleInto(
  target: AnyMatrix,
  source: AnyMatrix,
  rows: Float64Array,
  cols: Float64Array = new Float64Array(source.cols).fill(1),
): AnyMatrix {
  const times = scalerIn(target.ring as AnyField);
  for (let i = 0; i < source.rows; i++) {
    const to = target.offset + i * target.stride;
    if (target.ring.storage === 'float64')
      scaleRow((target as Matrix).data, to, (source as Matrix).data, source.offset + i * source.stride, rows[i], cols);
    else
      for (let j = 0; j < source.cols; j++) target.data[to + j] = times(times(entryAt(source, i, j), rows[i]), cols[j]);
  }
  return target;
}

function scaleRow(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  factor: number,
  cols: Float64Array,
): void {
  // Adding zero turns −0 into 0.
  for (let j = 0; j < cols.length; j++) target[to + j] = source[from + j] * factor * cols[j] + 0;
}
