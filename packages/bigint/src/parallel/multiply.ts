import { allocate } from '@divconq/core/internal';
import { compactCells, type Job, patchOf, readJob, readPortableChoice } from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import { readBigint, requireRoomForProduct } from '../arguments.js';
import { countBits } from '../bits.js';
import { byteCodec, toBigint } from '../limbs/bytes.js';
import { prefersFft } from '../limbs/choose.js';
import { limbEngine } from '../limbs/kernel.js';
import { PRIMES } from '../limbs/ntt.js';
import { multiply as multiplySerially } from '../product/multiply.js';
import { integerProduct } from '../product/operation.js';
import type { ProductChoice } from './multiply-pieces.js';
import { productByPieces } from './pieces.js';
import { type Assemble, type Limbs, productByPrimes } from './residues.js';
import { script } from './script.js';
import { LEAST_FACTOR_BITS, POOL_FROM_BITS } from './thresholds.js';

/** The options of the parallel `multiply`. */
export interface ParallelMultiplyOptions extends ParallelOptions, ProductChoice {}

/**
 * a · b on a pool's threads. The order of growth and the limit are those of the serial `multiply`.
 *
 * @example
 * const product = await multiply(3n ** 9_000_000n, 7n ** 5_000_000n, { pool: createPool() });
 * @throws What the serial function throws, as a rejection; `WORKER_FAILED`; the reason of an aborted `signal`.
 */
export async function multiply(a: bigint, b: bigint, options: ParallelMultiplyOptions): Promise<bigint> {
  const job = readJob('multiply', script, options);
  requireRoomForProduct('multiply', readBigint('multiply', 'a', a), readBigint('multiply', 'b', b));
  const choice = readPortableChoice('multiply', integerProduct, { a, b }, options);
  const [aBits, bBits] = [countBits(a), countBits(b)];
  if (aBits + bBits < POOL_FROM_BITS || Math.min(aBits, bBits) < LEAST_FACTOR_BITS)
    return job.finish(multiplySerially(a, b, choice));

  const left = limbsOf(job, a);
  const assemble = await multiplyOnPool(job, left, a === b ? left : limbsOf(job, b), choice);
  const { memory, limbs } = assemble();
  return job.finish(allocate('multiply', () => toBigint(memory, limbs, a < 0n !== b < 0n)));
}

function limbsOf(job: Job, a: bigint): Limbs {
  const bytes = allocate('multiply', () => byteCodec().toBytes(a));
  const limbs = job.reserve(new Uint32Array(0), bytes.length / 4);
  new Uint8Array(limbs.buffer).set(bytes);
  return patchOf(limbs, 1, limbs.length);
}

/** By primes or by pieces, whichever leaves the busiest thread the smaller share of the serial work. */
function multiplyOnPool(job: Job, a: Limbs, b: Limbs, choice: ProductChoice): Promise<Assemble> {
  const cells = compactCells(a.cols, b.cols, job.threads);
  const shareOfPieces = (cells[0].rows + cells[0].cols) / (a.cols + b.cols);
  const shareOfPrimes = Math.ceil(PRIMES.length / job.threads) / PRIMES.length;
  const isDefault = choice.algorithm === undefined && choice.cutoff === undefined;
  const isByNtt = isDefault && limbEngine() === 'webassembly' && !prefersFft(32 * a.cols, 32 * b.cols);
  return isByNtt && shareOfPrimes <= shareOfPieces
    ? productByPrimes(job, a, b)
    : productByPieces(job, a, b, cells, choice);
}
