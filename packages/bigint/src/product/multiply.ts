import { type Algorithm, defineAlgorithm, type OperationOptions } from '@divconq/core';
import { allocate, readSize } from '@divconq/core/internal';
import { readBigint, readCount, requireRoomForProduct } from '../arguments.js';
import { toomCookStep } from './algorithms/toom-cook.js';
import { integerProduct } from './operation.js';
import type { IntegerProductProblem } from './problem.js';
import { isShortFactor, times } from './times.js';

/** The options of `multiply`. A `cutoff` is in bits. */
export type MultiplyOptions = OperationOptions<
  IntegerProductProblem,
  bigint,
  'schoolbook' | 'four-way' | 'karatsuba' | 'toom3' | 'toom4' | 'fft' | 'ntt' | 'schonhage-strassen'
>;

/** Interpolation takes k² steps, and evaluation adds k log k bits to every piece. */
const MOST_PIECES = 256;

function checkedProduct(caller: string, a: bigint, b: bigint, options?: MultiplyOptions): bigint {
  if (options === undefined && isShortFactor(a) && isShortFactor(b)) return a * b;
  requireRoomForProduct(caller, a, b);
  return allocate(caller, () =>
    options === undefined ? times(a, b) : integerProduct.solve({ a, b }, options, caller),
  );
}

/**
 * a · b. By default it takes the fastest way at each size: the engine's `*` for short operands, and O(n log n)
 * transforms for long ones. `cutoff` and the sizes in a trace are the bits of the shorter operand.
 *
 * @example
 * multiply(1980n, 2315n); // 4583700n
 * multiply(1980n, 2315n, { algorithm: 'karatsuba', cutoff: 4 }); // the same, by splitting down to 4 bits
 * @throws `LIMIT_EXCEEDED` if a bigint cannot hold the product (2^30 bits in V8); see `multiplyLimbs`.
 */
export function multiply(a: bigint, b: bigint, options?: MultiplyOptions): bigint {
  return checkedProduct('multiply', readBigint('multiply', 'a', a), readBigint('multiply', 'b', b), options);
}

/**
 * a², with two transforms where a product needs three. `multiply(a, a, options)` saves the same one.
 * O(n log n).
 *
 * @example
 * square(-12n); // 144n
 * @throws `LIMIT_EXCEEDED` if a bigint cannot hold the square.
 */
export function square(a: bigint): bigint {
  return checkedProduct('square', readBigint('square', 'a', a), a);
}

/**
 * The Toom–Cook algorithm that cuts each operand into k pieces, for the `algorithm` option of `multiply`.
 * Θ(n^log_k(2k − 1)).
 *
 * @example
 * multiply(3n ** 5000n, 7n ** 3000n, { algorithm: toomCook(6) });
 * @throws `INVALID_ARGUMENT` if k is below 2, and `LIMIT_EXCEEDED` if it is above 256.
 */
export function toomCook(k: number | bigint): Algorithm<IntegerProductProblem, bigint> {
  const pieces = readSize('toomCook', 'k', Number(readCount('toomCook', 'k', k, 2)), 2, MOST_PIECES);
  return defineAlgorithm(integerProduct, toomCookStep(pieces));
}
