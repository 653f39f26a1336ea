import { type Choice, handOver, type Parcel, type Patch } from '@divconq/core/internal/parallel';
import { byteCodec, HEADROOM, toBigint } from '../limbs/bytes.js';
import { engineProductBits, fastestProduct } from '../limbs/choose.js';
import { multiply, type MultiplyOptions } from '../product/multiply.js';

export type ProductChoice = Choice<Extract<MultiplyOptions['algorithm'], string>>;

/** A piece of each operand, as one row of limbs. */
export interface PiecesTask {
  readonly a: Patch<Uint32Array>;
  readonly b: Patch<Uint32Array>;
  readonly choice: ProductChoice;
  /** Shared memory for the product, if there is any. */
  readonly room?: Uint32Array;
}

const bytesOf = ({ data, offset, cols }: Patch<Uint32Array>): Uint8Array =>
  new Uint8Array(data.buffer, data.byteOffset + 4 * offset, 4 * cols);

function bigintOf(bytes: Uint8Array): bigint {
  const memory = new Uint8Array(HEADROOM + bytes.length);
  memory.set(bytes, HEADROOM);
  return toBigint(memory, new Uint32Array(memory.buffer, HEADROOM), false);
}

/** In a worker: the product, in as many limbs as both pieces have. */
export function multiplyPieces({ a, b, choice, room }: PiecesTask): Parcel<Uint32Array> {
  const limbs = room ?? new Uint32Array(a.cols + b.cols);
  const isDefault = choice.algorithm === undefined && choice.cutoff === undefined;
  if (isDefault && 32 * Math.min(a.cols, b.cols) > engineProductBits()) {
    limbs.set(fastestProduct(bytesOf(a), bytesOf(b)).limbs);
  } else {
    const product = multiply(bigintOf(bytesOf(a)), bigintOf(bytesOf(b)), choice);
    const target = new Uint8Array(limbs.buffer, limbs.byteOffset, limbs.byteLength).fill(0);
    if (product > 0n) target.set(byteCodec().toBytes(product).subarray(0, target.length));
  }
  return handOver(limbs, [limbs]);
}
