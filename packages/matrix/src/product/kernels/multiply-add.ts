import type { KernelInstance } from '@divconq/core/internal';
import type { Block } from '../../block.js';
import { SMALL_PRODUCT } from '../../thresholds.js';
import type { Engine } from '../detail.js';
import { multiplyAddInTypeScript } from './fallback.js';
import { type ProductExports, productKernel } from './module.js';
import { runInPieces } from './staging.js';

/** The WebAssembly instance, if there is one and an m × k by k × n product repays copying into it. */
export function instanceFor(m: number, n: number, k: number): KernelInstance<ProductExports> | undefined {
  return m * n * k > SMALL_PRODUCT && Math.min(m, n, k) > 1 ? productKernel() : undefined;
}

/** How `multiplyAdd` reads its operands. */
export interface MultiplyAddOptions {
  readonly transposeA?: boolean;
  readonly transposeB?: boolean;
  /** True if every entry of C is 0, so that it need not be read. */
  readonly fresh?: boolean;
}

/**
 * C ← C + α·op(A)·op(B), in place, where op transposes or does nothing. Each block has the shape in which it is
 * stored. C may share an array with A and B, but no entries.
 */
export function multiplyAdd(c: Block, alpha: number, a: Block, b: Block, options: MultiplyAddOptions = {}): Engine {
  const { transposeA = false, transposeB = false, fresh = false } = options;
  const instance = instanceFor(c.rows, c.cols, transposeA ? a.rows : a.cols);
  if (!instance) {
    multiplyAddInTypeScript(c, alpha, a, b, transposeA, transposeB);
    return 'typescript';
  }
  runInPieces(instance, 'f64', { c, a, b, transposeA, transposeB, fresh }, (m, n, k, atA, atB, atC) => {
    const [aRow, aCol] = transposeA ? [1, m] : [k, 1];
    const [bRow, bCol] = transposeB ? [1, k] : [n, 1];
    instance.exports.multiplyAdd(m, n, k, alpha, atA, aRow, aCol, atB, bRow, bCol, atC, n);
  });
  return 'webassembly';
}
