import { defineAlgorithm } from '@divconq/core';
import { Matrix, matrixProduct } from '@divconq/matrix';
import { mul } from './tables.js';

export const STORAGE = 'gf256-byte';

/** A kernel for wide matrices: one table of the multiples of each entry of A, then a look-up for each byte of B. */
export const byteProduct = defineAlgorithm(matrixProduct, {
  name: 'byte tables',
  kernel: true,
  supports: ({ ring }) => ring.storage === STORAGE,
  requires: 'GF(256)',
  run({ ring, a, b }) {
    const { cols } = b;
    const [bytes, product, multiples] = [b.toFlat() as Uint8Array, new Uint8Array(a.rows * cols), new Uint8Array(256)];
    for (let i = 0; i < a.rows; i++) {
      for (let k = 0; k < a.cols; k++) {
        const factor = a.get(i, k) as number;
        for (let byte = 0; byte < 256; byte++) multiples[byte] = mul(factor, byte);
        for (let j = 0; j < cols; j++) product[i * cols + j] ^= multiples[bytes[k * cols + j]];
      }
    }
    return Matrix.fromFlat(product, a.rows, cols, { ring });
  },
});
