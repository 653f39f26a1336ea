import { readRing } from '../input/arguments.js';
import type { AnySemiring } from './structures.js';

/** How often each operation was called. Set an entry to 0 to start it again. */
export interface Counts {
  add: number;
  sub: number;
  neg: number;
  mul: number;
  div: number;
  inverse: number;
}

const TALLIED: Record<string, keyof Counts> = {
  add: 'add',
  sub: 'sub',
  neg: 'neg',
  mul: 'mul',
  mulRootOfUnity: 'mul',
  div: 'div',
  divideExact: 'div',
  inverse: 'inverse',
};

/**
 * The same ring, tallying its operations into `counts`. It declares no `storage`, so no kernel bypasses it.
 *
 * @example
 * const ring = counting(integers);
 * ring.mul(6n, 7n);
 * ring.counts.mul; // 1
 * @throws `INVALID_ARGUMENT` if `ring` is not a ring or a semiring.
 */
export function counting<R extends AnySemiring>(ring: R): R & { readonly counts: Counts } {
  readRing('counting', ring);
  const counts: Counts = { add: 0, sub: 0, neg: 0, mul: 0, div: 0, inverse: 0 };
  const watched: Record<string, unknown> = { ...(ring as object), counts };
  delete watched.storage;
  // A worker would load the ring that is not watched.
  delete watched.module;
  for (const [key, tally] of Object.entries(TALLIED)) {
    const method: unknown = Reflect.get(ring, key);
    if (typeof method !== 'function') continue;
    watched[key] = (a: unknown, b: unknown, c: unknown): unknown => {
      counts[tally]++;
      return method(a, b, c);
    };
  }
  return Object.freeze(watched) as unknown as R & { readonly counts: Counts };
}
