import type { AlgorithmDefinition, Context } from '@divconq/core';
import { countBits, fitsIn } from '../bits.js';

/** Two integers of any sign, whose product is the result. Its size is the bit length of the shorter. */
export interface IntegerProductProblem {
  readonly a: bigint;
  readonly b: bigint;
  /**
   * If set, any result that is congruent to the product modulo 2^wrap + 1 will do, so an algorithm may ignore it.
   * Schönhage–Strassen sets it on its pointwise products.
   */
  readonly wrap?: number;
}

/** The `detail` of a trace node of `integerProduct`. The bigints are left out once an operand passes 256 bits. */
export interface IntegerProductDetail {
  /** The bit lengths of a and b. */
  readonly bits: readonly [number, number];
  readonly a?: bigint;
  readonly b?: bigint;
  /** The result, which may be reduced if there is a `wrap`. */
  readonly product?: bigint;
  readonly wrap?: number;
  /** The bits in each piece or digit that the operands were cut into. */
  readonly width?: number;
  /** Least significant first, each with the sign of its operand. An operand that was not cut is one piece. */
  readonly aPieces?: readonly bigint[];
  readonly bPieces?: readonly bigint[];
  /** The length of the transform, if there is one. */
  readonly length?: number;
  readonly engine?: 'webassembly' | 'typescript';
}

export type ProductAlgorithm = AlgorithmDefinition<IntegerProductProblem, bigint>;
export type ProductContext = Context<IntegerProductProblem, bigint>;

const isDrawable = fitsIn(256);

/** Notes a finished step in the trace, if there is one, and returns its product. */
export function noted(
  { a, b, wrap }: IntegerProductProblem,
  context: ProductContext,
  product: bigint,
  step?: Pick<IntegerProductDetail, 'width' | 'aPieces' | 'bPieces' | 'length' | 'engine'>,
): bigint {
  if (!context.annotate) return product;
  const { aPieces, bPieces, ...shape } = step ?? {};
  context.annotate({ bits: [countBits(a), countBits(b)], ...shape, ...(wrap && { wrap }) });
  if (isDrawable(a) && isDrawable(b)) context.annotate({ a, b, product, ...(aPieces && { aPieces, bPieces }) });
  return product;
}
