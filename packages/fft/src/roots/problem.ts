import {
  type AlgorithmDefinition,
  type AnyRing,
  type AnySemiring,
  DivconqError,
  hasRootsOfUnity,
  isRing,
  type RootsOfUnity,
} from '@divconq/core';
import { invalidArgument } from '@divconq/core/internal';

export type RootRing = AnyRing & RootsOfUnity<unknown>;

/** Evaluate the polynomial with these n coefficients at ω⁰ … ωⁿ⁻¹, where ω is `ring.rootOfUnity(n, 1)`. */
export interface RootsProblem {
  readonly ring: RootRing;
  readonly coefficients: ArrayLike<unknown>;
}

/** The n values. An algorithm may return any array; `recurse` gives one of the ring's type. */
export type RootsResult = ArrayLike<unknown>;

export type RootsAlgorithm = AlgorithmDefinition<RootsProblem, RootsResult>;

/** The `detail` of a trace node of `rootsEvaluation`. Sequences are noted up to 64 elements. */
export interface RootsDetail<T = unknown> {
  readonly coefficients?: T[];
  readonly values?: T[];
  /** Into how many transforms a decimating step divides. */
  readonly radix?: number;
  /** For 'iterative': place i starts with coefficient `permutation[i]`, the bit or digit reversal. */
  readonly permutation?: number[];
  /** For 'iterative': the array after each stage, which joins `radix` transforms into each block of `size`. */
  readonly stages?: { radix: number; size: number; values: T[] }[];
  readonly engine?: 'webassembly' | 'typescript';
}

export function hasRoot(ring: AnySemiring, order: number): ring is RootRing {
  return isRing(ring) && hasRootsOfUnity(ring) && ring.rootOfUnity(order, 1) !== undefined;
}

/** The ring, if it can transform a sequence of this length. */
export function requireRoots(caller: string, argument: string, ring: AnySemiring, length: number): RootRing {
  if (length === 0) throw invalidArgument(caller, `the length of ${argument}`, 'at least 1', length);
  if (hasRoot(ring, length)) return ring;
  const message = `${caller}: ${length} ${argument} need a root of unity of order ${length}, which ${ring.name} does not have`;
  throw new DivconqError('UNSUPPORTED_RING', message);
}
