import { type AnySemiring, hasConjugation } from '@divconq/core';
import { requireRing } from '../arguments.js';

export const SYMMETRIES = ['general', 'symmetric', 'skew-symmetric', 'hermitian'] as const;
export type Symmetry = (typeof SYMMETRIES)[number];

/** What gives entry (j, i) from entry (i, j). A general matrix has no such rule. */
export function mirrorOf(
  caller: string,
  symmetry: Symmetry,
  ring: AnySemiring,
): ((entry: unknown) => unknown) | undefined {
  if (symmetry === 'general') return undefined;
  if (symmetry === 'skew-symmetric') {
    const { sub, zero } = requireRing(caller, ring);
    return (entry) => sub(zero, entry);
  }
  return symmetry === 'hermitian' && hasConjugation(ring) ? ring.conjugate : (entry) => entry;
}

/** The first row of column j that a file stores. */
export function firstStoredRow(symmetry: Symmetry, j: number): number {
  return symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? j + 1 : j;
}
