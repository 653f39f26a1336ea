import type { ComplexArray } from '@divconq/core';
import { section } from '@divconq/core/internal';
import {
  type Choice,
  handOver,
  type Parcel,
  type Patch,
  type RingAddress,
  ringAt,
} from '@divconq/core/internal/parallel';
import { convolve } from '../../convolution/convolve.js';
import type { ProductOptions } from '../../convolution/options.js';
import type { Operand } from '../../operands.js';
import type { Elements } from '../../sequences.js';

export type ConvolutionChoice = Choice<Extract<ProductOptions['algorithm'], string>>;

/** A piece of each operand. A piece is one row of elements, or two for the parts of complex numbers. */
export interface PiecesTask {
  readonly ring: RingAddress;
  readonly a: readonly Patch[];
  readonly b: readonly Patch[];
  readonly choice: ConvolutionChoice;
}

function operandOf(rows: readonly Patch[]): Operand {
  const [re, im] = rows.map(({ data, offset, cols }) => section(data, offset, offset + cols));
  return im ? ({ re, im } as ComplexArray) : re;
}

/** The full product, in as many planes as each operand has. */
export async function convolvePieces({ ring, a, b, choice }: PiecesTask): Promise<Parcel<Elements[]>> {
  const product: unknown = convolve(operandOf(a), operandOf(b), { ...choice, ring: await ringAt(ring) });
  const planes = a.length === 1 ? [product as Elements] : [(product as ComplexArray).re, (product as ComplexArray).im];
  return handOver(planes, planes);
}
