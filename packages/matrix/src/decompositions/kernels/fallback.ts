import { productError } from '@divconq/core/internal';
import { type Block, blockOf } from '../../block.js';
import { multiplyAddInTypeScript } from '../../product/kernels/fallback.js';
import type { SpectralKernels } from './module.js';

/** The kernels without WebAssembly, on whichever array `heap.data` is at the time. */
export function kernelsOver(heap: { readonly data: Float64Array }): SpectralKernels {
  const stored = (at: number, rows: number, cols: number, down: number, across: number): Block =>
    across === 1 ? blockOf(heap.data, rows, cols, at, down) : blockOf(heap.data, cols, rows, at, across);

  return {
    addProduct(m, n, k, alpha, a, aRow, aCol, b, bRow, bCol, c, cRow) {
      const [left, right] = [stored(a, m, k, aRow, aCol), stored(b, k, n, bRow, bCol)];
      multiplyAddInTypeScript(blockOf(heap.data, m, n, c, cRow), alpha, left, right, aCol !== 1, bCol !== 1);
    },

    sumOfSquares(at, length) {
      const { data } = heap;
      let sum = 0;
      for (let p = at; p < at + length; p++) sum += data[p] * data[p];
      return sum;
    },

    reflectChain(table, steps, start, along, across, lines) {
      const { data } = heap;
      for (let t = 0; t < steps; t++) {
        const [tau, v1, v2] = [data[table + 3 * t], data[table + 3 * t + 1], data[table + 3 * t + 2]];
        for (let line = 0, at = start + t * along; line < lines; line++, at += across) {
          const sum = tau * (data[at] + v2 * data[at + 2 * along] + v1 * data[at + along]);
          data[at] -= sum;
          data[at + along] -= v1 * sum;
          data[at + 2 * along] -= v2 * sum;
        }
      }
    },

    rotateChain(table, steps, start, along, across, lines, plane, sign) {
      const { data } = heap;
      for (let t = 0; t < steps; t++) {
        const [c, sRe, sIm] = [data[table + 3 * t], data[table + 3 * t + 1], sign * data[table + 3 * t + 2]];
        for (let line = 0, x = start + t * along; line < lines; line++, x += across) {
          const y = x + along;
          const xRe = data[x];
          const xIm = data[x + plane];
          const yRe = data[y];
          const yIm = data[y + plane];
          data[x] = c * xRe + sRe * yRe - sIm * yIm;
          data[x + plane] = c * xIm + sRe * yIm + sIm * yRe;
          data[y] = c * yRe - sRe * xRe - sIm * xIm;
          data[y + plane] = c * yIm - sRe * xIm + sIm * xRe;
        }
      }
    },

    subtractCompensated(rows, cols, sign, a, aRow, aCol, x, high, low) {
      const { data } = heap;
      for (let i = 0; i < rows; i++) {
        let sum = data[high + i];
        let error = data[low + i];
        for (let j = 0, from = a + i * aRow; j < cols; j++, from += aCol) {
          const factor = -sign * data[x + j];
          const product = data[from] * factor;
          const updated = sum + product;
          const added = updated - sum;
          error += productError(data[from], factor) + (sum - (updated - added) + (product - added));
          sum = updated;
        }
        data[high + i] = sum;
        data[low + i] = error;
      }
    },
  };
}
