import { fitsIn } from '../bits.js';
import { ENGINE_PRODUCT_BITS } from '../thresholds.js';
import { integerProduct } from './operation.js';

export const isShortFactor = fitsIn(ENGINE_PRODUCT_BITS);

/** Whether the engine's `*` is the fastest way to this product. */
export const suitsEngine = (a: bigint, b: bigint): boolean => isShortFactor(a) || isShortFactor(b);

/** The product under `'auto'` with no checks: what the rest of the package multiplies with. */
export const times = (a: bigint, b: bigint): bigint => (suitsEngine(a, b) ? a * b : integerProduct.solve({ a, b }));
