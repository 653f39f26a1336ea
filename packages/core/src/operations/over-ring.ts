import { type AnyRing, type AnySemiring, isRing } from '../algebra/structures.js';

export interface HasRing {
  readonly ring: AnySemiring;
}

/** A problem whose ring can subtract. */
export type OverRing<Problem> = Problem & { readonly ring: AnyRing };

/**
 * A `supports` test for an algorithm that subtracts. It narrows `problem.ring` to a `Ring` in `run`.
 *
 * @example
 * overRing({ ring: minPlus }); // false
 */
export function overRing(problem: HasRing): problem is { readonly ring: AnyRing } {
  return isRing(problem?.ring);
}
