/**
 * A forward complex transform whose tables are in a workspace. It works on buffers of `2 · gap` elements. The inverse
 * needs no code of its own: it is the same transform with the real and imaginary parts swapped before and after.
 */
export interface Transform {
  readonly length: number;
  /** The distance from a number's real part to its imaginary part. */
  readonly gap: number;
  /** Transforms the buffer `data`, overwriting it and `spare`. Returns the one with the result, the same each time. */
  run(data: number, spare: number): number;
}

/** The one of two buffers that is not `taken`. */
export const otherBuffer = (taken: number, a: number, b: number): number => a + b - taken;
