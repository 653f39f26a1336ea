import { readJob, readPortableChoice } from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import { readBigint, requireRoomForProduct } from '../arguments.js';
import { countBits } from '../bits.js';
import { multiply as multiplySerially } from '../product/multiply.js';
import { integerProduct } from '../product/operation.js';
import type { ProductChoice } from './multiply-pieces.js';
import { productByPieces } from './pieces.js';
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
  const isSmall = aBits + bBits < POOL_FROM_BITS || Math.min(aBits, bBits) < LEAST_FACTOR_BITS;
  return job.finish(isSmall ? multiplySerially(a, b, choice) : await productByPieces(job, a, b, choice));
}
