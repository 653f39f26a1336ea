import type { FftRecipe } from '../recipe.js';
import { powerTable } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import { complexTransform } from './complex.js';
import { oddReal } from './odd-real.js';
import { otherBuffer, type RealTransform, type Transform } from './transform.js';

/** An even length, with the recipe of the complex transform of half as many points that does its work. */
export interface RealRecipe {
  readonly length: number;
  readonly inner: FftRecipe;
}

/** Builds the real transform that a recipe describes, or the usual one of a length. */
export function realTransform(space: Workspace, plan: RealRecipe | number): RealTransform {
  if (typeof plan !== 'number') return packed(space, space.cached(complexTransform, plan.inner));
  return plan % 2 === 0 ? packed(space, space.cached(complexTransform, plan / 2)) : oddReal(space, plan);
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
