import { divide } from '../division/divide.js';
import { times } from '../product/times.js';

/**
 * Some steps of Euclid's algorithm, as the matrix [p q; r s] that takes (a, b) to (pa + qb, ra + sb). Its determinant
 * is ±1, so it keeps the gcd.
 */
export type Steps = readonly [p: bigint, q: bigint, r: bigint, s: bigint];

/** A pair with a ≥ b ≥ 0 on its way down, and the steps so far if they are wanted, earliest first. */
export interface Descent {
  a: bigint;
  b: bigint;
  readonly history?: Steps[];
}

/** xu + yv */
export const combine = (x: bigint, u: bigint, y: bigint, v: bigint): bigint => times(x, u) + times(y, v);

/** The steps of `earlier`, then those of `later`. */
export function chain(earlier: Steps, later: Steps): Steps {
  return [
    combine(later[0], earlier[0], later[1], earlier[2]),
    combine(later[0], earlier[1], later[1], earlier[3]),
    combine(later[2], earlier[0], later[3], earlier[2]),
    combine(later[2], earlier[1], later[3], earlier[3]),
  ];
}

/** One step by a full division, for a quotient too large to be read off the leading bits. */
export function divisionStep(pair: Descent): void {
  const { quotient, remainder } = divide(pair.a, pair.b);
  pair.a = pair.b;
  pair.b = remainder;
  pair.history?.push([0n, 1n, 1n, -quotient]);
}
