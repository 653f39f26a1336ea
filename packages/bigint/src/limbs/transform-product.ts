/** The product of two magnitudes, in a kernel's memory. It lasts until the kernel is next used. */
export interface TransformProduct {
  readonly memory: Uint8Array;
  /** A view of `memory`, with at least `HEADROOM` free bytes before it. */
  readonly limbs: Uint32Array;
  /**
   * If set, the product was too long for the N bits of `limbs`. They hold it modulo 2^N − 1, but for the last carry,
   * which is below 2^52.
   */
  readonly wrapped: boolean;
  /** The bits in a digit, and the length of the convolution. */
  readonly width: number;
  readonly length: number;
}

/** Multiplies the bytes of whole limbs, least significant first. The same array twice is a square. */
export type ByteMultiplier = (a: Uint8Array, b: Uint8Array) => TransformProduct;

export const roundUp = (n: number, step: number): number => step * Math.ceil(n / step);
