import type { RootRing } from './problem.js';

/** a ↦ a · ω^power, for 0 ≤ power < the order of ω. */
export type Twiddle = (a: unknown, power: number) => unknown;

const MAX_CACHED_ORDER = 2 ** 16;
const MAX_CACHED_POWERS = 2 ** 18;

const caches = new WeakMap<RootRing, { tables: Map<number, unknown[]>; room: number }>();

/** Multiplication by the powers of the ring's root of this order, by the cheapest means that the ring offers. */
export function twiddles(ring: RootRing, order: number): Twiddle {
  const { mul, mulRootOfUnity } = ring;
  if (mulRootOfUnity) return (a, power) => (power === 0 ? a : mulRootOfUnity(a, order, power));
  const powers = order > MAX_CACHED_ORDER ? [] : cachedPowers(ring, order);
  // Rounding errors would pile up in a running product, and a ring that counts would see its multiplications.
  const byProducts = ring.exact && (ring.storage !== undefined || order > MAX_CACHED_ORDER);
  return (a, power) => {
    if (power === 0) return a;
    for (let k = powers.length; k <= power; k++) {
      powers[k] = byProducts && k > 1 ? mul(powers[k - 1], powers[1]) : ring.rootOfUnity(order, k);
    }
    return mul(a, powers[power]);
  };
}

function cachedPowers(ring: RootRing, order: number): unknown[] {
  let cache = caches.get(ring);
  const known = cache?.tables.get(order);
  if (known) return known;
  if (!cache || cache.room < order) caches.set(ring, (cache = { tables: new Map(), room: MAX_CACHED_POWERS }));
  const powers: unknown[] = [];
  cache.tables.set(order, powers);
  cache.room -= order;
  return powers;
}
