// Crossovers, measured by the scripts in bench/crossovers.

/** Up to this many multiplications, a product is done before its operands could be copied into WebAssembly. */
export const SMALL_PRODUCT = 1000;
