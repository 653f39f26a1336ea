import { hasMagnitude } from '../algebra/abilities.js';
import { type AnySemiring, isRing } from '../algebra/structures.js';

export type Same = (a: unknown, b: unknown) => boolean;

/** The size of an element, where the ring has a way to tell. */
export function sizeOf(ring: AnySemiring, a: unknown): number {
  const size = hasMagnitude(ring) ? ring.magnitude(a) : typeof a === 'number' ? Math.abs(a) : 0;
  return Number.isFinite(size) ? size : 0;
}

/** The ring's own equality. An inexact ring also accepts a difference in the later half of the digits of `scale`. */
export function closenessIn(ring: AnySemiring, scale = 1): Same {
  const tolerance = Math.sqrt(ring.epsilon ?? Number.EPSILON);
  const distance = (a: unknown, b: unknown): number => {
    if (hasMagnitude(ring) && isRing(ring)) return ring.magnitude(ring.sub(a, b));
    return typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) : Infinity;
  };
  return (a, b) => {
    if (ring.equals(a, b)) return true;
    return !ring.exact && distance(a, b) <= tolerance * Math.max(scale, sizeOf(ring, a), sizeOf(ring, b));
  };
}
