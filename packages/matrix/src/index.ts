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
export { multiply } from './product/multiply.js';
export { matrixProduct } from './product/operation.js';
export type { ProductOptions, ProductProblem } from './product/problem.js';
