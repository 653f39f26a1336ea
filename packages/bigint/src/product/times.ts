import { countBits, fitsIn } from '../bits.js';
import { operandBytes, toBigint } from '../limbs/bytes.js';
import { engineProductBits, fastestProduct } from '../limbs/choose.js';
import { ENGINE_PRODUCT_BITS } from '../thresholds.js';

export const isShortFactor = fitsIn(ENGINE_PRODUCT_BITS);

/** Whether the engine's `*` is the fastest way to this product. */
export function suitsEngine(a: bigint, b: bigint): boolean {
  if (isShortFactor(a) || isShortFactor(b)) return true;
  const limit = engineProductBits();
  return limit > ENGINE_PRODUCT_BITS && Math.min(countBits(a), countBits(b)) <= limit;
}

/** The product that `'auto'` chooses, with no checks and no trace: what the rest of the package multiplies with. */
export function times(a: bigint, b: bigint): bigint {
  if (suitsEngine(a, b)) return a * b;
  const { memory, limbs } = fastestProduct(...operandBytes(a, b));
  return toBigint(memory, limbs, a < 0n !== b < 0n);
}
