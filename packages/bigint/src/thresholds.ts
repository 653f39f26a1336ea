// Sizes in bits. `bench/crossovers/bigint.ts` times the rivals on both sides of them.

/** Up to this size of the shorter operand, the engine's `*` is the fastest product… */
export const ENGINE_PRODUCT_BITS = 10_500;
/** …or up to this one, where operands reach a transform through hexadecimal text. */
export const ENGINE_PRODUCT_BITS_BY_TEXT = 50_000;

/** Up to this size of product the FFT beats the NTT, whose digits do not shrink as operands grow… */
export const FFT_BITS = 12_500_000;
/** …and up to this ratio of the operands' sizes, past which the NTT gains by cutting the longer into blocks. */
export const FFT_IMBALANCE = 64;

/** Up to this size of divisor, the engine's `/` and `%` beat Newton's reciprocal and Barrett's reduction. */
export const ENGINE_DIVISION_BITS = 16_000;

/** Up to this precision, one division by the engine gives a reciprocal sooner than Newton's iteration. */
export const ENGINE_RECIPROCAL_BITS = 8000;

/** Up to this size, Euclid's algorithm on the engine's `%` beats Lehmer's. */
export const EUCLID_BITS = 64;

/** Up to this size, Lehmer's steps beat the half-gcd recursion. */
export const LEHMER_BITS = 1500;

/** Up to these sizes, the engine converts to and from text as fast as a further split does. */
export const ENGINE_FORMAT_BITS = 8000;
export const ENGINE_PARSE_BITS = 16_000;
