import { bitLength } from '@divconq/bigint';
import type { Arithmetic } from '@divconq/example-pi';

/** Newton's step on the engine's `/`, doubling the precision: within 1 or 2 of the root, which is enough for π. */
function nearSqrt(a: bigint): bigint {
  if (a < 2n ** 100n) return BigInt(Math.floor(Math.sqrt(Number(a))));
  const dropped = BigInt((bitLength(a) >> 2) - 4);
  const top = nearSqrt(a >> (2n * dropped));
  return ((top << dropped) + (a >> dropped) / top) >> 1n;
}

export const nativeArithmetic: Arithmetic = {
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  pow: (a, n) => a ** BigInt(n),
  sqrt: nearSqrt,
  format: (a) => a.toString(),
};
