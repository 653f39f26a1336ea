import { handOver, type Parcel } from '@divconq/core/internal/parallel';
import type { Floats } from '../../transform/kernels/kernel.js';

/** A copy in ordinary memory. Touching fresh memory can take longer than a transform, so workers do that too. */
export function unshare(shared: Floats): Parcel<Floats> {
  const copy = shared instanceof Float32Array ? new Float32Array(shared) : new Float64Array(shared);
  return handOver(copy, [copy]);
}
