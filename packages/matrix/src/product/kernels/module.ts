import { lazyKernel } from '@divconq/core/internal';
import { binary } from '../../generated/product.js';
import type { PieceKernel } from './staging.js';

type CountSmall = (row: number, bytes: number, counts: number, small: number, large: number) => number;

/** The functions of assembly/product. Addresses are in bytes and strides in elements. */
export interface ProductExports {
  multiplyAdd(
    m: number,
    n: number,
    k: number,
    alpha: number,
    a: number,
    aRow: number,
    aCol: number,
    b: number,
    bRow: number,
    bCol: number,
    c: number,
    cRow: number,
  ): void;
  readonly multiplyAddSingles: PieceKernel;
  readonly multiplyAddMinPlus: PieceKernel;
  readonly schemeOnDoubles: PieceKernel;
  readonly schemeOnSingles: PieceKernel;
  readonly countSmallDoubles: CountSmall;
  readonly countSmallSingles: CountSmall;
  readonly SIGNS: { readonly value: number };
  multiplyAddResidues(...operands: [...Parameters<PieceKernel>, modulus: number]): void;
}

export const productKernel = lazyKernel<ProductExports>(binary);
