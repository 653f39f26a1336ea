/** How to cut two magnitudes for the floating-point FFT. */
export interface FftPlan {
  readonly width: number;
  readonly aDigits: number;
  readonly bDigits: number;
  /** The length of the real transform. */
  readonly length: number;
}

/** The bound below keeps every entry of a convolution under 2^45, so with such digits two entries fit a 64-bit word. */
const WIDEST_DIGIT = 18;

/** The least length from n on that is a power of two times 1, 3, 5, 7, 9 or 15, and a multiple of 32. */
function transformLength(n: number): number {
  if (n <= 256) return 32 * Math.ceil(n / 32);
  const sixteenth = 1 << (28 - Math.clz32(n - 1));
  return sixteenth * [9, 10, 12, 14, 15, 16].find((part) => part * sixteenth >= n)!;
}

/**
 * A bound on the error in any entry of the convolution of x and y by real transforms of this length, as a multiple of
 * ‖x‖ · ‖y‖ (Euclidean norms). It is Percival's argument (Math. Comp. 72, 2003) for the passes of @divconq/fft.
 *
 * In units of ε = 2^−53, a level of additions costs 1 in relative error, and a twiddle √5 for the product and 4 for the
 * stored root. A pass of radix 4 is then 8.3 for two levels, and one of radix 8, with its product by √½, 12.3 for three:
 * under 4.2 a level. Beyond that share, two passes of radix 2 cost 7, two of an odd radix 20, and the pass that untangles
 * a real transform 5. So a transform has δ = 4.2 log₂ length + 32.
 *
 * Each forward transform is off by δ in norm, and by Cauchy–Schwarz the pointwise products have an absolute sum of at
 * most length · ‖x‖ · ‖y‖. An entry of the inverse is off by δ times that sum over the length, and √2 times more for the
 * tangling, which sends each bin two ways. The pointwise product and the scaling add 5, and terms in ε² less than 1.
 */
export function errorFactor(length: number): number {
  const delta = 4.2 * Math.log2(length) + 32;
  return ((2 + Math.SQRT2) * delta + 6) * 2 ** -53;
}

/** Whether rounding gives the exact convolution of digits with these sums of squares. */
export const roundsExactly = (length: number, aSquares: number, bSquares: number): boolean =>
  Math.sqrt(aSquares * bSquares) * errorFactor(length) < 0.5;

/**
 * The widest digits that round exactly if their mean square is this share of the largest possible. The transform holds
 * both operands and at least `wrapBits` bits, or else the whole product.
 */
export function planDigits(aBits: number, bBits: number, share: number, wrapBits = Infinity): FftPlan {
  for (let width = WIDEST_DIGIT; ; width--) {
    // The top digit must have a spare bit, so that it borrows nothing.
    const [aDigits, bDigits] = [Math.floor(aBits / width) + 1, Math.floor(bBits / width) + 1];
    const wrapped = Math.max(Math.ceil(wrapBits / width), aDigits, bDigits);
    const length = transformLength(Math.min(wrapped, aDigits + bDigits - 1));
    const meanSquare = share * (1 << (width - 1)) ** 2;
    if (roundsExactly(length, aDigits * meanSquare, bDigits * meanSquare)) return { width, aDigits, bDigits, length };
  }
}
