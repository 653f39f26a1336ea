/**
 * For each kind of ring, the length of the shorter operand up to which the schoolbook product is the fastest
 * convolution. Measured by bench/crossovers/convolution.ts.
 */
export const SCHOOLBOOK_UP_TO = {
  real: 80,
  complex: 48,
  /** A word-sized modulus with its own roots of unity. */
  nttPrime: 28,
  /** Any other word-sized modulus, which takes up to three transforms for one. */
  liftedWord: 104,
  bigint: 24,
  rational: 8,
  generic: 16,
} as const;

/** The same for bigints past so many bits, largest first. The engine's products of them are far from linear in time. */
export const SCHOOLBOOK_OF_HUGE_UP_TO = [
  { bits: 32768, length: 2 },
  { bits: 4096, length: 8 },
] as const;

/** Once one operand is `ratio` times the other, a kernel's set-up no longer counts and it wins from this share on. */
export const LOPSIDED = { ratio: 8, share: 0.4 } as const;

/** Over a ring with roots of unity and no kernel, Karatsuba beats the FFT up to this length. */
export const KARATSUBA_UP_TO = 40;

/** The largest prime that gets a pass of its own, at O(p) a point. Past it, Bluestein's convolution is quicker. */
export const FFT_LARGEST_RADIX = 47;
/** From this length on, memory sets the pace, and radix 8 wins by its fewer passes. Below, it only spares a radix 2. */
export const FFT_RADIX_8_FROM = 2 ** 20;
/** From this length on, a transform is split in two so that each part stays in the cache. */
export const FFT_SIX_STEP_FROM = 2 ** 22;
/** From this odd length on, halving a real transform repays its extra sweeps. */
export const FFT_ODD_REAL_FROM = 3000;
/** Overlap-add transforms blocks this many times as long as the shorter operand… */
export const FFT_BLOCK_RATIO = 6;
/** …and at least this long, so that the cost of starting a block does not count. */
export const FFT_LEAST_BLOCK = 1024;

/** From this many terms, the SIMD schoolbook product of reals repays copying its operands in and out. */
export const SIMD_FILTER_FROM = 300;

/** A 2-D filter of up to this many rows is faster row by row than as one padded sequence. */
export const FILTER_BY_ROWS_UP_TO = 3;

/** Over residues, mixed radix beats Bluestein's algorithm while the odd prime factors of the length sum to this. */
export const MIXED_RADIX_NTT_UP_TO = { word: 8, big: 64 } as const;

/** For polynomials over an exact field, the sizes up to which each quadratic method beats its fast form. */
export const QUADRATIC_UP_TO = {
  /** The shorter of the quotient and the divisor, against Newton's iteration. */
  division: 32,
  /** The lesser of the points and the coefficients, against the subproduct tree. */
  evaluation: 96,
  /** The degree, against the half-gcd. */
  gcd: 600,
  /** The degree, inside the half-gcd. */
  halfGcd: 48,
} as const;
