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

/**
 * The transforms between `length` real samples, which lie side by side at the start of a buffer, and the first
 * ⌊length/2⌋ + 1 bins of their spectrum. Buffers are as for a `Transform`, and results are multiplied by `factor`.
 */
export interface RealTransform {
  readonly length: number;
  readonly gap: number;
  forward(data: number, spare: number, factor: number): number;
  /** Ignores the imaginary parts that a real signal cannot have: those of bin 0 and bin length/2. */
  inverse(data: number, spare: number, factor: number): number;
}

/** The one of two buffers that is not `taken`. */
export const otherBuffer = (taken: number, a: number, b: number): number => a + b - taken;
