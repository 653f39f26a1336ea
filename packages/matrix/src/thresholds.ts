// Crossovers, measured by the scripts in bench/crossovers.

/** Up to this many multiplications, a product is done before its operands could be copied into WebAssembly. */
export const SMALL_PRODUCT = 1000;

/** The size above which 'auto' takes seven half-sized products in place of the classical kernel. */
export const STRASSEN_ABOVE = {
  floats: { kernel: 800, fallback: 800 },
  'word-residue': { kernel: 1200, fallback: 100 },
  /** Bigints that are short enough to be multiplied as matrices of doubles. */
  limbs: 2048,
  /** Any exact ring whose every operation is a call. */
  generic: 24,
};

/** When bigints are cut into limbs: from which size, and into at most how many products of limbs. */
export const LIMBS = { leastSize: 8, sizePerLimb: 1.5, mostProducts: 1000, mostProductsInFallback: 64 };

/** Elimination and substitution stop dividing at this many columns. */
export const ELIMINATION_LEAF = 8;

/** Up to this many entries, a system is solved before it could be copied into WebAssembly. */
export const SMALL_SYSTEM = 100;

/** Up to these orders, plain loops on doubles finish before a workspace would repay setting it up. */
export const SMALL_ORDER = { solve: 26, eigenSymmetric: 28 };

/** Random matrices stay far below this growth in elimination. Past it, the time of complete pivoting is well spent. */
export const MOST_GROWTH_PER_ROW = 8;

/** An integer system is solved modulo primes from this order, if its entries have at most so many bits per row. */
export const MULTIMODULAR = { leastOrder: 24, mostBitsPerRow: 64 };

/** Up to this order, QR iteration diagonalises a tridiagonal or bidiagonal matrix sooner than dividing it does. */
export const SECULAR_CROSSOVER = 32;
/** Reflections are gathered in panels of this many, and each panel is applied by matrix products. */
export const REFLECTOR_PANEL = 32;
/** Up to this order, a Cholesky factor or a triangular system is worked out one vector at a time. */
export const TRIANGULAR_LEAF = 8;
/** A bulge is chased this many rows before the rest of a Hessenberg matrix catches up. */
export const BULGE_WINDOW = 12;
