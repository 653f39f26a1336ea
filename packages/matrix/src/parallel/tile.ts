import type { Sequence } from '@divconq/core';
import {
  type Choice,
  handOver,
  type Parcel,
  type Patch,
  patchOf,
  type RingAddress,
  ringAt,
} from '@divconq/core/internal/parallel';
import { wrap } from '../matrix.js';
import { multiply } from '../product/multiply.js';
import type { ProductOptions } from '../product/problem.js';
import { fromWire, toWire } from './wire.js';

export type ProductChoice = Choice<Extract<ProductOptions['algorithm'], string>>;

/** Some rows of a times some columns of b. */
export interface TileTask {
  readonly ring: RingAddress;
  readonly a: Patch;
  readonly b: Patch;
  readonly choice: ProductChoice;
  /** Shared memory of exactly the tile's size, if there is any. */
  readonly room?: Sequence<unknown>;
}

/** In a worker: one tile of a product, by the serial function. */
export async function multiplyTile(task: TileTask): Promise<Parcel<Patch>> {
  const ring = await ringAt(task.ring);
  const [a, b] = [fromWire(ring, task.a), fromWire(ring, task.b)];
  if (ring.storage === 'complex') {
    const wire = toWire(multiply(a, b, task.choice), task.room ?? new Float64Array(2 * a.rows * b.cols));
    return handOver(wire, [wire.data]);
  }
  const out = task.room && wrap<unknown, unknown>(ring, a.rows, b.cols, task.room);
  const { data } = multiply(a, b, { ...task.choice, out });
  return handOver(patchOf(data, a.rows, b.cols), [data]);
}
