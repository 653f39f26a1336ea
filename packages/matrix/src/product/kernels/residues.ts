import type { Modulus } from '@divconq/core';
import type { Block } from '../../block.js';
import type { Matrix } from '../../matrix.js';
import type { Engine } from '../detail.js';
import { instanceFor } from './multiply-add.js';
import { runInPieces } from './staging.js';

type Residues = Block<Uint32Array>;

export function multiplyResidues(c: Matrix<number, Uint32Array>, a: Residues, b: Residues): Engine {
  const modulus = (c.ring as unknown as Modulus<number>).modulus as number;
  const instance = instanceFor(c.rows, c.cols, a.cols);
  if (!instance) {
    multiplyInTypeScript(c, a, b, modulus);
    return 'typescript';
  }
  runInPieces(instance, 'u32', { c, a, b, fresh: true }, (...piece) =>
    instance.exports.multiplyAddResidues(...piece, modulus),
  );
  return 'webassembly';
}

/**
 * Each entry of A is split into 16-bit halves, so a term is below 2^16 · modulus, and `depth` of them sum exactly to
 * at most 2^52. Two columns share the work of splitting.
 */
function multiplyInTypeScript(c: Residues, a: Residues, b: Residues, modulus: number): void {
  const depth = Math.floor(2 ** 36 / modulus);
  const [x, y, z] = [a.data, b.data, c.data];
  for (let p0 = 0; p0 < a.cols; p0 += depth) {
    const k = Math.min(depth, a.cols - p0);
    for (let j = 0; j < c.cols; j += 2) {
      const next = j + 1 < c.cols ? 1 : 0;
      for (let i = 0, to = j; i < c.rows; i++, to += c.cols) {
        let low0 = 0,
          high0 = 0,
          low1 = 0,
          high1 = 0;
        for (
          let p = 0, s = a.offset + i * a.stride + p0, t = b.offset + p0 * b.stride + j;
          p < k;
          p++, s++, t += b.stride
        ) {
          const low = x[s] & 0xffff;
          const high = x[s] >>> 16;
          low0 += low * y[t];
          high0 += high * y[t];
          low1 += low * y[t + next];
          high1 += high * y[t + next];
        }
        z[to] = reduceSum(reduceSum(high0, modulus) * 0x10000 + low0 + z[to], modulus);
        if (next) z[to + 1] = reduceSum(reduceSum(high1, modulus) * 0x10000 + low1 + z[to + 1], modulus);
      }
    }
  }
}

/** x mod m for an integer from 0 to 2^53, where rounding cannot carry the quotient up to the next integer. */
const reduceSum = (x: number, m: number): number => x - Math.floor(x / m) * m;
