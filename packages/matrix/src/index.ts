export { type AnyMatrix, Matrix } from './matrix.js';
export { add, dot, scale, subtract, transpose } from './arithmetic.js';
export {
  type BilinearAlgorithm,
  bilinearAlgorithm,
  type BilinearDefinition,
} from './product/bilinear/bilinear-algorithm.js';
export { characteristicPolynomial } from './linear/characteristic-polynomial.js';
export { determinant, type LogDeterminant, logDeterminant } from './linear/determinant.js';
export type { LinearOptions } from './linear/job.js';
export { lu, type LuFactors } from './linear/lu.js';
export { nullSpace, rank } from './linear/null-space.js';
export { inverse, solve } from './linear/solve.js';
export { matrices } from './matrices.js';
export { power } from './power.js';
export type { ProductDetail, Scheme } from './product/detail.js';
export { multiply, type MultiplyOptions } from './product/multiply.js';
export { matrixProduct } from './product/operation.js';
export type { ProductOptions, ProductProblem } from './product/problem.js';
export { cholesky, type CholeskyFactors } from './decompositions/cholesky.js';
export { qr, type QrFactors, type QrOptions } from './decompositions/qr.js';
export { eigen, type EigenOptions, type GeneralEigenpairs } from './eigen/eigen.js';
export { eigenSymmetric, type EigenSymmetricOptions, type SymmetricEigenpairs } from './eigen/symmetric.js';
export { tridiagonalEigen } from './eigen/tridiagonal/operation.js';
export type { MergeDetail, TridiagonalProblem, TridiagonalSpectrum } from './eigen/tridiagonal/problem.js';
export { leastSquares, type LeastSquaresFit } from './least-squares/least-squares.js';
export { formatMatrixMarket, type MatrixMarketOptions } from './market/format.js';
export { parseMatrixMarket } from './market/parse.js';
export { bidiagonalSvd } from './svd/bidiagonal/operation.js';
export type { BidiagonalProblem, BidiagonalSpectrum } from './svd/bidiagonal/problem.js';
export { pseudoInverse, type PseudoInverseOptions } from './svd/pseudo-inverse.js';
export { conditionNumber, type SingularValueDecomposition, svd, type SvdOptions } from './svd/svd.js';
