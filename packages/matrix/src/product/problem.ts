import type { AlgorithmDefinition, AnySemiring, Context, OperationOptions } from '@divconq/core';
import type { AnyMatrix } from '../matrix.js';

/** The product a · b, where `a.cols` equals `b.rows`. The operands may be views of larger matrices. */
export interface ProductProblem {
  readonly ring: AnySemiring;
  readonly a: AnyMatrix;
  readonly b: AnyMatrix;
}

/** The options of `multiply`, and of every function that does its work in products. */
export type ProductOptions = OperationOptions<
  ProductProblem,
  AnyMatrix,
  'classical' | 'eight-way' | 'strassen' | 'winograd'
>;

export type ProductContext = Context<ProductProblem, AnyMatrix>;
export type ProductAlgorithm = AlgorithmDefinition<ProductProblem, AnyMatrix>;

/** The default cutoff of an algorithm that is asked for by name: small, so that it really runs. */
export const NAMED_CUTOFF = 16;

/** Whether neither the options nor the ring have a say in how the work is done, so that it may skip the dispatcher. */
export const isLeftToUs = (
  ring: AnySemiring,
  { algorithm = 'auto', cutoff, trace }: { algorithm?: unknown; cutoff?: unknown; trace?: unknown },
): boolean => algorithm === 'auto' && cutoff === undefined && trace === undefined && !ring.algorithms?.length;
