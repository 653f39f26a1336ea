import { hasModulus, hasRootsOfUnity, isRing, type Ring, type Sequence } from '@divconq/core';
import { bigInverseMod, invalidArgument, inverseMod, readOptions, readRing } from '@divconq/core/internal';
import { readElementsOf, readSequence } from '../operands.js';
import { interpolate } from '../roots/interpolate.js';
import { rootsEvaluation } from '../roots/operation.js';
import { type RootRing, requireRoots } from '../roots/problem.js';
import { bigTransform } from './kernels/big-transform.js';
import { isKernelLength, wordTransform } from './kernels/word-transform.js';

/** Options of `ntt` and `intt`. */
export interface NttOptions<A> {
  /** Receives the result: an array of the field's own type and the input's length. It may be the input. */
  readonly out?: A;
}

/**
 * The number-theoretic transform in natural order: entry k is Σ values[j] · ω^(jk), where ω is
 * `field.rootOfUnity(n, 1)`. The length n must divide p − 1. It takes O(n log n) steps at any length.
 * n is at most 2^27 for a number p and 2^24 for a bigint p.
 *
 * @example
 * ntt([0, 1, 0, 0], primeField(17)); // Uint32Array [1, 13, 16, 4]
 * @throws `UNSUPPORTED_RING` if the field has no root of order n; `INVALID_ARGUMENT` for an empty input, a value that
 * is not an integer or a wrong type of `out`; `SHAPE_MISMATCH` if `out` has another length; `LIMIT_EXCEEDED`.
 */
export function ntt<T, A>(values: ArrayLike<number | bigint>, field: Ring<T, A>, options?: NttOptions<NoInfer<A>>): A {
  return transform('ntt', values, field, options, false) as A;
}

/**
 * The inverse of `ntt`, with the same cost, limits and errors.
 *
 * @example
 * intt([1, 13, 16, 4], primeField(17)); // Uint32Array [0, 1, 0, 0]
 */
export function intt<T, A>(values: ArrayLike<number | bigint>, field: Ring<T, A>, options?: NttOptions<NoInfer<A>>): A {
  return transform('intt', values, field, options, true) as A;
}

function transform(
  caller: string,
  input: ArrayLike<unknown>,
  field: Ring<unknown, unknown>,
  options: NttOptions<unknown> | undefined,
  inverse: boolean,
): unknown {
  const ring = readRing(caller, field, 'field');
  if (!isRing(ring) || !hasModulus(ring) || !hasRootsOfUnity(ring) || !ring.modulus) {
    throw invalidArgument(caller, 'field', 'a value from primeField', field.name, 'UNSUPPORTED_RING');
  }
  const given = readSequence(caller, 'values', input);
  const n = given.length;
  const isTuned = isKernelLength(n) && !ring.algorithms?.length;
  // The word kernel reduces its input itself, in a tenth of the time that checking it here would take.
  const isReady = isTuned && ring.storage === 'word-residue' && given instanceof Uint32Array;
  const values = isReady ? given : readElementsOf(caller, 'values', given, ring, 2);
  const rootRing: RootRing = requireRoots(caller, 'values', ring, n);
  const out = readOut(caller, readOptions(caller, options).out, ring, n);

  const root = rootRing.rootOfUnity(n, inverse ? -1 : 1);
  const p = ring.modulus;
  let result: ArrayLike<unknown>;
  if (isTuned && ring.storage === 'word-residue' && typeof p === 'number') {
    const factor = inverse ? inverseMod(n, p) : 1;
    return wordTransform(values as Uint32Array, p, root as number, factor, out as Uint32Array | undefined);
  } else if (isTuned && ring.storage === 'big-residue' && typeof p === 'bigint') {
    result = bigTransform(values as bigint[], p, root as bigint, inverse ? bigInverseMod(BigInt(n), p) : 1n);
  } else if (inverse) result = interpolate(rootRing, values, undefined, caller);
  else result = rootsEvaluation.solve({ ring: rootRing, coefficients: values }, undefined, caller);
  if (!out) return result;
  for (let i = 0; i < n; i++) out[i] = result[i];
  return out;
}

function readOut(caller: string, out: unknown, ring: Ring<unknown, unknown>, n: number): Sequence<unknown> | undefined {
  if (out === undefined) return undefined;
  const kind = ((ring.createArray?.(0) ?? []) as object).constructor;
  if (!(out instanceof kind) || (Array.isArray(out) && Object.isFrozen(out))) {
    throw invalidArgument(caller, 'out', `a writable ${kind.name}`, out);
  }
  const sequence = out as Sequence<unknown>;
  if (sequence.length !== n) throw invalidArgument(caller, 'out', `of length ${n}`, out, 'SHAPE_MISMATCH');
  return sequence;
}
