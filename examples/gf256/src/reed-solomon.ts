import { DivconqError } from '@divconq/core';
import { polynomials } from '@divconq/fft';
import { inverse, Matrix, multiply } from '@divconq/matrix';
import { gf256 } from './field.js';

/** A code of k data and m parity shards, of which any k rebuild the file. */
export interface ErasureCode {
  /** k + m shards of equal length. The first k are the file itself, padded with zeros. */
  encode(file: Uint8Array): Uint8Array[];
  /** The file of `length` bytes, from its shards in order, with `undefined` or `null` for each that is lost. */
  decode(shards: readonly (Uint8Array | null | undefined)[], length: number): Uint8Array;
}

const options = { ring: gf256 };

function demand(condition: boolean, message: string, code: DivconqError['code'] = 'INVALID_ARGUMENT'): void {
  if (!condition) throw new DivconqError(code, `reedSolomon: ${message}`);
}

/**
 * At each offset, the k data bytes are the values at 0 … k − 1 of one polynomial of degree below k, and shard i holds
 * its value at i. Any k values fix that polynomial, so any k shards will do.
 */
export function reedSolomon(k: number, m: number): ErasureCode {
  const valid = Number.isInteger(k) && Number.isInteger(m) && k >= 1 && m >= 0 && k + m <= 255;
  demand(valid, `k ≥ 1 and m ≥ 0 must be integers with k + m ≤ 255, got ${k} and ${m}`);
  const weights = lagrangeWeights(k, k + m);

  return {
    encode(file) {
      demand(file instanceof Uint8Array, 'the file must be a Uint8Array');
      const size = Math.ceil(file.length / k);
      const padded = new Uint8Array(k * size);
      padded.set(file);
      const data = Matrix.fromFlat(padded, k, size, options);
      const parity = multiply(Matrix.fromFlat(weights.slice(k).flat(), m, k, options), data).toFlat();
      const shard = (bytes: Uint8Array, i: number): Uint8Array => bytes.slice(i * size, (i + 1) * size);
      return weights.map((_, i) => (i < k ? shard(padded, i) : shard(parity, i - k)));
    },
    decode(shards, length) {
      demand(
        shards?.length === k + m,
        `there must be ${k + m} places for shards, got ${shards?.length}`,
        'SHAPE_MISMATCH',
      );
      const kept = weights.flatMap((row, i) => (shards[i] ? [{ row, shard: shards[i] }] : [])).slice(0, k);
      demand(kept.length === k, `${k} shards are needed, got ${kept.length}`, 'NO_SOLUTION');
      const fits = Number.isInteger(length) && kept.every(({ shard }) => shard.length === Math.ceil(length / k));
      demand(fits && length >= 0, `the shards are not those of a file of ${length} bytes`, 'SHAPE_MISMATCH');

      const decoder = inverse(
        Matrix.from(
          kept.map(({ row }) => row),
          options,
        ),
      );
      return multiply(
        decoder,
        Matrix.from(
          kept.map(({ shard }) => shard),
          options,
        ),
      )
        .toFlat()
        .slice(0, length);
    },
  };
}

/** Row i gives shard i as a combination of the data shards: the Lagrange basis polynomials, evaluated at i. */
function lagrangeWeights(k: number, count: number): number[][] {
  const { interpolate, evaluateMany } = polynomials(gf256);
  const points = Array.from({ length: count }, (_, i) => i);
  const nodes = points.slice(0, k);
  const columns = nodes.map((node) =>
    evaluateMany(
      interpolate(
        nodes,
        nodes.map((x) => Number(x === node)),
      ),
      points,
    ),
  );
  return points.map((i) => columns.map((column) => column[i]));
}
