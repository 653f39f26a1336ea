import { EPSILON, givens } from '../scalars.js';
import type { Basis } from './basis.js';

/** What a merge may neglect, once its matrix is scaled to about 1. */
export const NEGLIGIBLE = EPSILON;

/**
 * Deflation. A pole whose coupling z is negligible is already a value of the merged problem. Of two poles that are
 * close, a rotation moves all of the coupling to one, which frees the other. What remains is well separated, as the
 * secular equation needs.
 *
 * `candidates` lists the poles in ascending order, and `weight · z[i]` is the entry that is dropped with pole i.
 * Changes `poles`, `z` and the bases, and returns the poles that remain coupled, in ascending order.
 */
export function deflate(
  poles: Float64Array,
  z: Float64Array,
  weight: number,
  candidates: readonly number[],
  bases: readonly Basis[],
): number[] {
  const coupled: number[] = [];
  for (const j of candidates) {
    if (weight * Math.abs(z[j]) <= NEGLIGIBLE) continue;
    if (coupled.length > 0) {
      const i = coupled[coupled.length - 1];
      const { c, s, r } = givens(z[j], z[i]);
      const gap = poles[j] - poles[i];
      if (Math.abs(gap * c * s) <= NEGLIGIBLE) {
        for (const basis of bases) basis.rotate(j, i, c, s);
        poles[i] += gap * s * s;
        poles[j] -= gap * s * s;
        z[j] = r;
        coupled.pop();
      }
    }
    coupled.push(j);
  }
  return coupled;
}
