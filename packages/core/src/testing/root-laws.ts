import { repeat } from '../algebra/derived.js';
import { primeFactors } from '../arithmetic/primes.js';
import type { Same } from './closeness.js';
import type { Subject } from './laws.js';

/** Every small order, and larger ones of the kinds that transforms ask for. */
export const ROOT_ORDERS = [
  ...Array.from({ length: 36 }, (_, i) => i + 1),
  48,
  51,
  60,
  64,
  85,
  96,
  128,
  255,
  256,
  1024,
];

/** The laws of the root of one order, which the ring has. `a` is any element. */
export function rootLaws(ring: Subject, same: Same): Record<string, (order: number, a: unknown) => boolean> {
  const { add, mul, one, zero, rootOfUnity, mulRootOfUnity } = ring;
  const powerOf = (order: number, power: number): unknown => repeat(mul, one, rootOfUnity(order, 1), power);
  const sumOfPowers = (order: number, step: number): unknown =>
    Array.from({ length: order }, (_, j) => rootOfUnity(order, (j * step) % order)).reduce((sum, x) => add(sum, x));
  const divisors = (order: number): number[] => [...new Set(primeFactors(order))];

  return {
    'rootOfUnity gives the powers of one root': (order) =>
      [0, 2, order - 1, order, order + 3, -1].every((k) =>
        same(rootOfUnity(order, k), powerOf(order, (k + order) % order)),
      ) && same(powerOf(order, order), one),
    'roots of unity are principal': (order) => divisors(order).every((q) => same(sumOfPowers(order, order / q), zero)),
    'roots of unity are central': (order, a) => same(mul(a, powerOf(order, 1)), mul(powerOf(order, 1), a)),
    'roots of unity are coherent': (order) =>
      divisors(order).every((q) => {
        const coarser = rootOfUnity(order / q, 1);
        return coarser !== undefined && same(rootOfUnity(order, q), coarser);
      }),
    'mulRootOfUnity multiplies by the root': (order, a) =>
      !mulRootOfUnity || [0, 1, order - 1].every((k) => same(mulRootOfUnity(a, order, k), mul(a, powerOf(order, k)))),
  };
}
