/** The greatest power of two that is not above `value`, give or take one doubling. */
export const powerOfTwoNear = (value: number): number => 2 ** Math.min(Math.floor(Math.log2(value)), 1023);

/**
 * Brings every value but zero between 1/`limit` and `limit`, by scaling all by one power of two. That is exact, and
 * changes the sign of no predicate. Returns false, and changes nothing, if no one scale holds them all.
 */
export function scaleInto(values: number[] | Float64Array, limit: number): boolean {
  let least = Infinity;
  let greatest = 0;
  for (let k = 0; k < values.length; k++) {
    const size = Math.abs(values[k]);
    if (size > greatest) greatest = size;
    if (size < least && size > 0) least = size;
  }
  if (greatest <= limit && least * limit >= 1) return true;
  const unit = powerOfTwoNear(Math.sqrt(least) * Math.sqrt(greatest));
  if (!(greatest / unit <= limit && (least / unit) * limit >= 1)) return false;
  for (let k = 0; k < values.length; k++) values[k] /= unit;
  return true;
}

/** Finite doubles as whole numbers of one unit: `values[k]` is exactly `integers[k]` · 2^`exponent`. */
export function toIntegers(values: readonly number[]): { integers: bigint[]; exponent: number } {
  // Two bits to spare, since the logarithm is rounded.
  const exponents = values.map((value) => Math.max(Math.floor(Math.log2(Math.abs(value))) - 54, -1074));
  const exponent = exponents.reduce((least, own, k) => (values[k] === 0 ? least : Math.min(least, own)), 1023);
  const integers = values.map((value, k) => BigInt(value / 2 ** exponents[k]) << BigInt(exponents[k] - exponent));
  return { integers, exponent };
}

export type Sign = -1 | 0 | 1;

export const signOf = (value: number | bigint): Sign => (value > 0 ? 1 : value < 0 ? -1 : 0);
