import { handOver, type Parcel } from '@divconq/core/internal/parallel';
import { newFloats, precisionOf } from '../../transform/input.js';
import type { Floats } from '../../transform/kernels/kernel.js';

/** A copy in ordinary memory. Touching fresh memory can take longer than a transform, so workers do that too. */
export function unshare(shared: Floats): Parcel<Floats> {
  const copy = newFloats('fftn', precisionOf(shared), shared.length);
  copy.set(shared);
  return handOver(copy, [copy]);
}
