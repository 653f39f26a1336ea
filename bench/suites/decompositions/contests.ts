import {
  eigen,
  eigenSymmetric,
  type GeneralEigenpairs,
  leastSquares,
  type LeastSquaresFit,
  Matrix,
  type SingularValueDecomposition,
  svd,
  type SymmetricEigenpairs,
} from '@divconq/matrix';
import * as ml from 'ml-matrix';
import * as np from 'numpy-ts';
import { randomFloats } from '../../src/data.js';
import type { Contest } from '../../src/rows.js';
import { type Dense, isDiagonalised, isEigenbasis, isLeastSquares, transposed } from './residuals.js';

type NpArray = Parameters<typeof np.linalg.eigh>[0];

/** A peer's result. It is converted only to be checked, outside the timing. */
export interface Answer {
  isRight(): boolean;
  readonly arrays?: readonly NpArray[];
}

/** The same matrix in each library's own form. */
function operands(
  rows: number,
  cols: number,
  data = randomFloats(rows * cols),
): { a: Matrix; mlA: ml.Matrix; npA: NpArray } {
  const a = Matrix.fromFlat(data, rows, cols);
  return { a, mlA: new ml.Matrix(a.toArray()), npA: np.array(a.toArray()) };
}

const fromMl = (matrix: ml.Matrix): Dense => ({ data: matrix.to1DArray(), rows: matrix.rows, cols: matrix.columns });
const listOf = (array: NpArray): number[] => (array.toArray() as number[] | number[][]).flat();
const fromNp = (array: NpArray): Dense => ({ data: listOf(array), rows: array.shape[0], cols: array.shape[1] });
const diagonal = (values: number[]): Dense => fromMl(ml.Matrix.diag(values));

/** The part of a contest that is the same in every row. */
const judging = {
  agree: (_: unknown, theirs: Answer): boolean => theirs.isRight(),
  release: (theirs: Answer): void => theirs.arrays?.forEach((array) => array.dispose()),
};

function symmetric(n: number): Contest<SymmetricEigenpairs<number, Float64Array>, Answer> {
  const half = randomFloats(n * n);
  const { a, mlA, npA } = operands(
    n,
    n,
    half.map((x, p) => x + half[(p % n) * n + Math.floor(p / n)]),
  );
  const holds = (values: ArrayLike<number>, vectors: Dense): boolean => isDiagonalised(a, vectors, values, vectors);
  return {
    ...judging,
    ours: () => eigenSymmetric(a),
    isRight: ({ values, vectors }) => holds(values, vectors),
    peers: {
      'ml-matrix'(): Answer {
        const result = new ml.EigenvalueDecomposition(mlA, { assumeSymmetric: true });
        return { isRight: () => holds(result.realEigenvalues, fromMl(result.eigenvectorMatrix)) };
      },
      'numpy-ts'(): Answer {
        const { w, v } = np.linalg.eigh(npA);
        return { isRight: () => holds(listOf(w), fromNp(v)), arrays: [w, v] };
      },
    },
  };
}

function fit(rows: number, cols: number): Contest<LeastSquaresFit<Float64Array>, Answer> {
  const { a, mlA, npA } = operands(rows, cols);
  const b = randomFloats(rows);
  const [mlB, npB] = [ml.Matrix.columnVector(b), np.array([...b])];
  return {
    ...judging,
    ours: () => leastSquares(a, b),
    isRight: ({ solution }) => isLeastSquares(a, b, solution),
    peers: {
      'ml-matrix'(): Answer {
        const x = ml.solve(mlA, mlB);
        return { isRight: () => isLeastSquares(a, b, x.to1DArray()) };
      },
      'numpy-ts'(): Answer {
        const { x, residuals, s } = np.linalg.lstsq(npA, npB);
        return { isRight: () => isLeastSquares(a, b, listOf(x)), arrays: [x, residuals, s] };
      },
    },
  };
}

function singular(n: number): Contest<SingularValueDecomposition<number, Float64Array>, Answer> {
  const { a, mlA, npA } = operands(n, n);
  return {
    ...judging,
    ours: () => svd(a),
    isRight: ({ u, values, v }) => isDiagonalised(a, u, values, v),
    peers: {
      'ml-matrix'(): Answer {
        const result = new ml.SingularValueDecomposition(mlA);
        return {
          isRight: () =>
            isDiagonalised(a, fromMl(result.leftSingularVectors), result.diagonal, fromMl(result.rightSingularVectors)),
        };
      },
      'numpy-ts'(): Answer {
        const { u, s, vt } = np.linalg.svd(npA, false) as Record<'u' | 's' | 'vt', NpArray>;
        return { isRight: () => isDiagonalised(a, fromNp(u), listOf(s), transposed(fromNp(vt))), arrays: [u, s, vt] };
      },
    },
  };
}

/** Complex eigenpairs in the real form that the peers use: a pair's two columns are the parts of one vector. */
function realForm({ values, vectors }: GeneralEigenpairs): [Dense, Dense] {
  const n = values.length;
  const [v, d] = [Matrix.zeros(n, n), Matrix.zeros(n, n)];
  values.forEach(({ re, im }, j) => {
    for (let i = 0; i < n; i++) v.set(i, j, vectors.get(i, j)[im > 0 ? 'im' : 're']);
    d.set(j, j, re);
    if (im !== 0) d.set(j - Math.sign(im), j, im);
  });
  return [v, d];
}

function general(n: number): Contest<GeneralEigenpairs, Answer> {
  const { a, mlA, npA } = operands(n, n);
  return {
    ...judging,
    ours: () => eigen(a),
    isRight: (pairs) => isEigenbasis(a, ...realForm(pairs)),
    peers: {
      'ml-matrix'(): Answer {
        const result = new ml.EigenvalueDecomposition(mlA);
        return { isRight: () => isEigenbasis(a, fromMl(result.eigenvectorMatrix), fromMl(result.diagonalMatrix)) };
      },
      'numpy-ts'(): Answer {
        const { w, v } = np.linalg.eig(npA);
        return { isRight: () => isEigenbasis(a, fromNp(v), diagonal(listOf(w))), arrays: [w, v] };
      },
    },
  };
}

export type Job = 'symmetric eigenvectors' | 'least squares' | 'SVD' | 'general eigenvectors';

/** Each job on a random matrix of this shape. */
export const contests: Record<Job, (rows: number, cols: number) => Contest<unknown, Answer>> = {
  'symmetric eigenvectors': symmetric,
  'least squares': fit,
  SVD: singular,
  'general eigenvectors': general,
};
