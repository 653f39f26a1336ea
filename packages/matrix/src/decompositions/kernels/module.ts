import { lazyKernel } from '@divconq/core/internal';
import { binary } from '../../generated/spectral.js';
import type { ProductExports } from '../../product/kernels/module.js';

/** The functions of assembly/spectral, which documents them. Positions and strides count doubles. */
export interface SpectralKernels {
  readonly addProduct: ProductExports['multiplyAdd'];
  sumOfSquares(at: number, length: number): number;
  reflectChain(table: number, steps: number, start: number, along: number, across: number, lines: number): void;
  rotateChain(
    table: number,
    steps: number,
    start: number,
    along: number,
    across: number,
    lines: number,
    plane: number,
    sign: number,
  ): void;
  subtractCompensated(
    rows: number,
    cols: number,
    sign: number,
    a: number,
    aRow: number,
    aCol: number,
    x: number,
    high: number,
    low: number,
  ): void;
}

export const spectralKernel = lazyKernel<SpectralKernels>(binary);
