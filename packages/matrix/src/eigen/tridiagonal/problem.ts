/** A real symmetric tridiagonal matrix of order n, whose entries are finite. */
export interface TridiagonalProblem {
  readonly diagonal: Float64Array;
  /** The n − 1 entries beside the diagonal. */
  readonly offDiagonal: Float64Array;
}

/** All of its eigenpairs. */
export interface TridiagonalSpectrum {
  /** In ascending order. */
  readonly values: Float64Array;
  /** Orthonormal eigenvectors, one after another: that of `values[j]` starts at j·n. */
  readonly vectors: Float64Array;
}

/** What a divide-and-conquer step of `eigenSymmetric` or `svd` notes in a trace. */
export type MergeDetail = {
  /** The row at which the matrix was divided. */
  readonly split: number;
  /** How many values came from the halves by deflation, with no secular equation to solve. */
  readonly deflated: number;
};
