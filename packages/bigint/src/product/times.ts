import { fitsIn } from '../bits.js';
import { ENGINE_PRODUCT_BITS } from '../thresholds.js';
import { integerProduct } from './operation.js';

/** Whether the engine's `*` is the fastest way to multiply by this, however long the other operand is. */
export const isShortFactor = fitsIn(ENGINE_PRODUCT_BITS);

/** The product under `'auto'` with no checks: what the rest of the package multiplies with. */
export const times = (a: bigint, b: bigint): bigint =>
  isShortFactor(a) || isShortFactor(b) ? a * b : integerProduct.solve({ a, b });
