import type { Floats } from './kernels/kernel.js';

/** Up to here a loop is quicker than the engine's block copy. */
const LONGEST_LOOP = 16;

/** Copies results out of a heap. It keeps its view of the last place read, so that a repeat allocates nothing. */
export class Outlet {
  private heap?: Floats;
  private at = 0;
  private view?: Floats;

  /** Fills `target`, which has the same length every time. */
  copy(heap: Floats, at: number, target: Floats): void {
    const { length } = target;
    if (length <= LONGEST_LOOP) {
      for (let i = 0; i < length; i++) target[i] = heap[at + i];
      return;
    }
    if (heap !== this.heap || at !== this.at) {
      this.heap = heap;
      this.at = at;
      this.view = heap.subarray(at, at + length);
    }
    target.set(this.view!);
  }
}
