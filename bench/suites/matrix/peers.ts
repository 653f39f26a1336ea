import { Matrix } from '@divconq/matrix';
import { Matrix as MlMatrix } from 'ml-matrix';
import * as np from 'numpy-ts';
import { randomFloats } from '../../src/data.js';

/** A peer's matrix. */
export type Theirs = MlMatrix | { readonly data: unknown; dispose(): void };

export const randomMatrix = (rows: number, cols = rows): Matrix =>
  Matrix.fromFlat(randomFloats(rows * cols), rows, cols);

export const toNumpy = (matrix: Matrix): np.NDArray => np.array(matrix.toArray());

/** Row by row. numpy-ts interleaves the parts of complex entries. */
export const entriesOf = (theirs: Theirs): ArrayLike<number> =>
  theirs instanceof MlMatrix ? theirs.to1DArray() : (theirs.data as Float64Array);

export function release(theirs: Theirs): void {
  if (!(theirs instanceof MlMatrix)) theirs.dispose();
}
