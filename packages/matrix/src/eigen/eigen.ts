import { type Complex, complex } from '@divconq/core';
import { readOptions, readSize } from '@divconq/core/internal';
import { readSquare } from '../arguments.js';
import { type FloatEntry, readFloatMatrix, readVectorsOption } from '../decompositions/input.js';
import { load, unload } from '../decompositions/workspace/transfer.js';
import { withWorkspace } from '../decompositions/workspace/workspace.js';
import { type AnyMatrix, type Matrix, zeroMatrix } from '../matrix.js';
import { findEigenpairs } from './eigenpairs.js';

/** The working copies of a larger matrix would not fit in WebAssembly memory. */
const MAX_ORDER = 4096;

export interface EigenOptions {
  /** False for the values alone. */
  readonly vectors?: boolean;
}

/** A · vectors = vectors · diag(values). */
export interface GeneralEigenpairs {
  /** In ascending order of the real part, then of the imaginary part. */
  readonly values: Complex[];
  /** In columns, each of unit length and with its largest component real and positive. */
  readonly vectors: Matrix<Complex, Complex[]>;
}

/**
 * The eigenvalues and right eigenvectors of a real or complex square matrix of order up to 4096, in O(n³): balancing,
 * reduction to Hessenberg form, then shifted QR. For a real matrix, real values have real vectors, and the others come
 * in exactly conjugate pairs. A defective matrix has too few eigenvectors, so some of its columns are nearly parallel.
 *
 * @example
 * eigen(Matrix.from([[0, -1], [1, 0]])).values; // [{ re: 0, im: -1 }, { re: 0, im: 1 }]
 * @throws `INVALID_ARGUMENT` for a NaN or an infinity; `SHAPE_MISMATCH` unless the matrix is square;
 * `UNSUPPORTED_RING` unless it is over `float64`, `float32` or `complex`; `NO_CONVERGENCE` if one eigenvalue resists
 * 1000 sweeps.
 */
export function eigen<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options?: { readonly vectors?: true },
): GeneralEigenpairs;
export function eigen<T extends FloatEntry, A>(
  a: Matrix<T, A>,
  options: EigenOptions,
): { readonly values: Complex[]; readonly vectors?: Matrix<Complex, Complex[]> };
export function eigen(a: AnyMatrix, options?: EigenOptions): { values: Complex[]; vectors?: AnyMatrix } {
  const caller = 'eigen';
  const n = readSize(caller, 'the order of a', readSquare(caller, 'a', a).rows, 0, MAX_ORDER);
  readFloatMatrix(caller, a);
  const wantsVectors = readVectorsOption(caller, readOptions(caller, options).vectors);
  if (n === 0) return { values: [], ...(wantsVectors && { vectors: zeroMatrix(complex, 0, 0) }) };

  return withWorkspace(caller, (space) => {
    const { values, vectors } = findEigenpairs(load(space, a), wantsVectors);
    return { values: unload(values, complex).data, ...(vectors && { vectors: unload(vectors, complex) }) };
  });
}
