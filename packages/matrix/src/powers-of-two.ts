// Factors by which floats are scaled with no rounding.

/** The greatest exponent of a scale factor, so that its reciprocal is a normal double too. */
export const MOST_EXPONENT = 1022;

const bits = new DataView(new ArrayBuffer(8));

/** 2^exponent, or as near as a scale factor can be. `**` is slow, and engines need not make it exact. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (1023 + Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent))) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The power of two that brings `size` into [1, 2), or as near as it can. It is 1 for zero. */
export function binaryScale(size: number): number {
  bits.setFloat64(0, size);
  return size === 0 ? 1 : powerOfTwo(1023 - ((bits.getUint32(0) >>> 20) & 0x7ff));
}

/** The power of four that brings `size` near 1. Scaling by it is exact, and so is its square root. */
export function unitScale(size: number): number {
  if (size === 0 || (size >= 0.5 && size < 2)) return 1;
  return powerOfTwo(2 * Math.max(-500, Math.min(500, -Math.round(Math.log2(size) / 2))));
}

/** Like `unitScale`, but a large size falls only until its square is safe, so that its small neighbours survive. */
export function safeScale(size: number): number {
  if (size < 2 ** -20) return unitScale(size);
  return size > 2 ** 400 ? unitScale(size * 2 ** -400) : 1;
}
