import type { OperationOptions } from '@divconq/core';

/** A real upper bidiagonal matrix of n rows, whose entries are finite. */
export interface BidiagonalProblem {
  readonly diagonal: Float64Array;
  /** The entries above the diagonal: n − 1 of them, or n if the matrix has n + 1 columns. */
  readonly offDiagonal: Float64Array;
}

/** Its singular value decomposition. */
export interface BidiagonalSpectrum {
  /** The n singular values, in descending order. */
  readonly values: Float64Array;
  /** The n left singular vectors, one after another. */
  readonly left: Float64Array;
  /** The right singular vectors, one after another. With n + 1 columns, a null vector follows them. */
  readonly right: Float64Array;
}

export type BidiagonalOptions = OperationOptions<BidiagonalProblem, BidiagonalSpectrum, 'gu-eisenstat' | 'golub-kahan'>;
