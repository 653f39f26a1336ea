/** The product of two magnitudes, as bytes in a kernel's memory. It lasts until the kernel is next used. */
export interface TransformProduct {
  readonly memory: Uint8Array;
  /** There are at least `HEADROOM` free bytes before it. */
  readonly start: number;
  /** The bits in a digit, and the length of the convolution. */
  readonly width: number;
  readonly length: number;
}

/** Multiplies bytes, least significant first, into `a.length + b.length` bytes. The same array twice is a square. */
export type ByteMultiplier = (a: Uint8Array, b: Uint8Array) => TransformProduct;

export const roundUp = (n: number, step: number): number => step * Math.ceil(n / step);
