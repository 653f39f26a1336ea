import type { FftRecipe } from '../recipe.js';
import { powerTable } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { complexTransform } from './complex.js';
import { otherBuffer, type Transform } from './transform.js';

/**
 * The transforms between `length` real samples, which lie side by side at the start of a buffer, and the first
 * ⌊length/2⌋ + 1 bins of their spectrum. Buffers are as for a `Transform`, and results are multiplied by `factor`.
 */
export interface RealTransform {
  readonly length: number;
  readonly gap: number;
  forward(data: number, spare: number, factor: number): number;
  /** Ignores the imaginary parts that a real signal cannot have: those of bin 0 and bin length/2. */
  inverse(data: number, spare: number, factor: number): number;
}

/** A real length, with the recipe of the complex transform that does its work. */
export interface RealRecipe {
  readonly length: number;
  readonly inner: FftRecipe | number;
}

/** The length of the complex transform inside a real one. */
export const innerLength = (length: number): number => (length % 2 === 0 ? length / 2 : length);

/** Builds the real transform that a recipe describes, or the usual one of a length. */
export function realTransform(space: Workspace, plan: RealRecipe | number): RealTransform {
  const { length, inner } = typeof plan === 'number' ? { length: plan, inner: innerLength(plan) } : plan;
  return (length % 2 === 0 ? packed : widened)(space, space.cached(complexTransform, inner));
}

/** Even samples go in as real parts and odd ones as imaginary parts, and the two spectra are untangled by symmetry. */
function packed(space: Workspace, inner: Transform): RealTransform {
  const { kernel } = space;
  const { length: half, gap } = inner;
  const count = (half >> 1) + 4;
  const twiddles = powerTable(space, 2 * half, count);
  const twiddleGap = space.padded(count);
  return {
    length: 2 * half,
    gap,
    forward(data, spare, factor) {
      kernel.deinterleave(data, spare, gap, half);
      const tangled = inner.run(spare, data);
      const result = otherBuffer(tangled, data, spare);
      const { heap } = space;
      heap[tangled + half] = heap[tangled];
      heap[tangled + gap + half] = heap[tangled + gap];
      kernel.untangle(tangled, result, gap, half, twiddles, twiddleGap, factor / 2, factor / 2);
      return result;
    },
    // On conjugates, the inverse is the same two steps in the other order.
    inverse(data, spare, factor) {
      space.heap[data + gap] = space.heap[data + gap + half] = 0;
      kernel.untangle(data, spare, gap, half, twiddles, twiddleGap, factor, -factor);
      const conjugates = inner.run(spare, data);
      const result = otherBuffer(conjugates, data, spare);
      kernel.interleaveConjugate(conjugates, result, gap, half);
      return result;
    },
  };
}

/** An odd length does not split into pairs, so its samples go in as complex numbers. */
function widened(space: Workspace, inner: Transform): RealTransform {
  const { kernel } = space;
  const { length, gap } = inner;
  const bins = (length + 1) / 2;
  return {
    length,
    gap,
    forward(data, spare, factor) {
      space.heap.fill(0, data + gap, data + gap + length);
      const result = inner.run(data, spare);
      kernel.scale(result, result, bins, factor);
      kernel.scale(result + gap, result + gap, bins, factor);
      space.heap[result + gap] = 0;
      return result;
    },
    // The signal is the real part of the transform of the conjugate bins, each but the first counted twice.
    inverse(data, spare, factor) {
      const { heap } = space;
      kernel.scale(data, data, 1, factor);
      kernel.scale(data + 1, data + 1, bins - 1, 2 * factor);
      kernel.scale(data + gap, data + gap, bins, -2 * factor);
      heap[data + gap] = 0;
      heap.fill(0, data + bins, data + length).fill(0, data + gap + bins, data + gap + length);
      return inner.run(data, spare);
    },
  };
}
