import { allocate } from '@divconq/core/internal';
import type { Floats } from './kernels/kernel.js';
import type { Precision } from './workspace.js';

/** Copies results of one length out of a heap. It keeps its view of the last place read, so a repeat makes no other. */
export class Outlet {
  private heap?: Floats;
  private at = 0;
  private view!: Floats;

  constructor(private readonly length: number) {}

  /** Fills `target` and returns it, or with no target returns a new array. */
  copy(caller: string, heap: Floats, at: number, precision: Precision, target: Floats | undefined): Floats {
    if (heap !== this.heap || at !== this.at) {
      this.heap = heap;
      this.at = at;
      this.view = heap.subarray(at, at + this.length);
    }
    if (target === undefined) return copyOf(caller, precision, this.view);
    target.set(this.view);
    return target;
  }
}

/** An array that is made from another is not filled with zeros first. */
const copyOf = (caller: string, precision: Precision, values: Floats): Floats =>
  allocate(caller, () => (precision === 'f32' ? new Float32Array(values) : new Float64Array(values)));
