import { defineRing } from '../algebra/define-ring.js';
import type { AnySemiring } from '../algebra/structures.js';
import { builtinRings } from '../rings/builtin.js';
import { primeField } from '../rings/modular.js';

/** The matrix [[a, b], [0, d]]. */
type Triangular = readonly [a: number, b: number, d: number];

/** A ring that does not commute, yet has central roots of unity, so that every product algorithm can be tried on it. */
function triangularMatrices(): AnySemiring {
  const { add, neg, mul, div, rootOfUnity, sample } = primeField(7681);
  const product = ([a, b, d]: Triangular, [e, f, h]: Triangular): Triangular => [
    mul(a, e),
    add(mul(a, f), mul(b, h)),
    mul(d, h),
  ];
  return defineRing<Triangular>({
    name: 'non-commuting triangular matrices',
    commutative: false,
    zero: [0, 0, 0],
    one: [1, 0, 1],
    add: ([a, b, d], [e, f, h]) => [add(a, e), add(b, f), add(d, h)],
    neg: ([a, b, d]) => [neg(a), neg(b), neg(d)],
    mul: product,
    equals: (x, y) => x.every((entry, i) => entry === y[i]),
    divideExact: (x, [a, b, d]) => (a && d ? product(x, [div(1, a), div(neg(b), mul(a, d)), div(1, d)]) : undefined),
    rootOfUnity(order, power) {
      const root = rootOfUnity(order, power);
      return root === undefined ? undefined : [root, 0, root];
    },
    sample: (random) => [sample!(random), sample!(random), sample!(random)],
  });
}

/** The rings on which an algorithm is tried by default. */
export const trialRings = (): AnySemiring[] => [...builtinRings(), triangularMatrices()];
