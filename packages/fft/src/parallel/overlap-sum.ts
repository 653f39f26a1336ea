import type { AnySemiring, Sequence } from '@divconq/core';
import { section, zeros } from '@divconq/core/internal';
import { addInto, copyInto, type Elements } from '../sequences.js';

/**
 * A window of the sum of overlapping sequences, which start at known places and arrive in any order. They are added in
 * the order of their indices, so that floats round the same way on every run.
 */
export class OverlapSum {
  readonly total: Sequence<unknown>;
  private readonly early = new Map<number, Elements>();
  private next = 0;
  /** From here on the total is still zero, so a part can be copied instead of added. */
  private untouched = 0;

  constructor(
    private readonly ring: AnySemiring,
    private readonly window: { readonly start: number; readonly length: number },
    private readonly starts: readonly number[],
  ) {
    this.total = zeros(ring, window.length);
  }

  add(index: number, part: Elements): void {
    for (this.early.set(index, part); this.early.has(this.next); this.early.delete(this.next++))
      this.merge(this.early.get(this.next)!, this.starts[this.next] - this.window.start);
  }

  private merge(part: Elements, at: number): void {
    const [from, end] = [Math.max(at, 0), Math.min(at + part.length, this.total.length)];
    if (from >= end) return;
    const middle = Math.min(Math.max(from, this.untouched), end);
    addInto(this.ring, this.total, section(part, from - at, middle - at), from);
    copyInto(this.total, middle, part, middle - at, end - middle);
    this.untouched = Math.max(this.untouched, end);
  }
}
