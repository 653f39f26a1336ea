/** The bits of a product from which it repays its messages… */
export const POOL_FROM_BITS = 2 ** 21;
/** …if the shorter operand has this many. Below, the product takes little longer than copying the other. */
export const LEAST_FACTOR_BITS = 2 ** 12;
