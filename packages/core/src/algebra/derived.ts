import { hasExactDivision, hasModulus } from './abilities.js';
import { type AnySemiring, isField, type Ring } from './structures.js';

/** `base` combined with itself `exponent` ≥ 0 times, by repeated squaring. */
export function repeat<T>(combine: (a: T, b: T) => T, identity: T, base: T, exponent: number | bigint): T {
  const bits = exponent.toString(2);
  let result = bits === '0' ? identity : base;
  for (let i = 1; i < bits.length; i++) {
    result = combine(result, result);
    if (bits[i] === '1') result = combine(result, base);
  }
  return result;
}

/** The function a ↦ a / n, or `undefined` if the integer n is not invertible in the ring. */
export function divisionBy<T, A>(ring: Ring<T, A>, n: number): ((a: T) => T) | undefined {
  if (n === 1) return (a) => a;
  const divisor = ring.fromInteger(n);
  if (ring.equals(divisor, ring.zero)) return undefined;
  if (isField(ring)) {
    const reciprocal = ring.inverse(divisor);
    return (a) => ring.mul(a, reciprocal);
  }
  if (!hasExactDivision(ring) || ring.divideExact(ring.one, divisor) === undefined) return undefined;
  return (a) => ring.divideExact(a, divisor) as T;
}

/** Whether elements of one ring may be used in the other. Two calls of `modular(7)` give the same ring. */
export function sameRing(first: AnySemiring, second: AnySemiring): boolean {
  if (first === second) return true;
  if (typeof first.zero !== typeof second.zero) return false;
  return hasModulus(first) && hasModulus(second) ? first.modulus === second.modulus : first.name === second.name;
}
