export { type AnyMatrix, Matrix } from './matrix.js';
export { add, dot, scale, subtract, transpose } from './arithmetic.js';
export {
  type BilinearAlgorithm,
  bilinearAlgorithm,
  type BilinearDefinition,
} from './product/bilinear/bilinear-algorithm.js';
export type { ProductDetail, Scheme } from './product/detail.js';
export { multiply } from './product/multiply.js';
export { matrixProduct } from './product/operation.js';
export type { ProductOptions, ProductProblem } from './product/problem.js';
