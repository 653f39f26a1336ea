export { type AnyMatrix, Matrix } from './matrix.js';
export { multiply } from './product/multiply.js';
export { matrixProduct } from './product/operation.js';
export type { ProductOptions, ProductProblem } from './product/problem.js';
