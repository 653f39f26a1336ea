import { float64 } from '@divconq/core';
import { entriesOf, type Matrix, wrap } from '../../matrix.js';
import { matrixProduct } from '../../product/operation.js';

/** The product of an m × k and a k × n matrix, each given row by row. */
export function multiplyRows(a: Float64Array, b: Float64Array, m: number, k: number, n: number): Float64Array {
  const problem = { ring: float64, a: wrap(float64, m, k, a), b: wrap(float64, k, n, b) };
  return entriesOf(matrixProduct.solve(problem) as Matrix);
}
