import { reduce } from '@divconq/core/internal';

/**
 * The values at root⁰, root¹, … of a polynomial mod a bigint p, times `factor`, for a length that is a power of two.
 * Only products are reduced: a sum grows by p a level, and may be negative, until the last pass.
 */
export function bigintTransform(coefficients: ArrayLike<bigint>, p: bigint, root: bigint, factor = 1n): bigint[] {
  const n = coefficients.length;
  const reversed = new Uint32Array(n);
  for (let i = 1; i < n; i++) reversed[i] = (reversed[i >> 1] >> 1) | (i & 1 ? n >> 1 : 0);
  const powers = [1n];
  for (let i = 1; i < n / 2; i++) powers.push((powers[i - 1] * root) % p);

  const values = Array.from(coefficients);
  // Depth first, so that most intermediate bigints die young, where the collector does not have to move them.
  const split = (start: number, half: number, block: number): void => {
    const w = powers[reversed[block] >> 1];
    for (let i = start; i < start + half; i++) {
      const x = values[i];
      const y = block === 0 ? values[i + half] : (values[i + half] * w) % p;
      values[i] = x + y;
      values[i + half] = x - y;
    }
    if (half === 1) return;
    split(start, half >> 1, 2 * block);
    split(start + half, half >> 1, 2 * block + 1);
  };
  if (n > 1) split(0, n >> 1, 0);

  const result = new Array<bigint>(n);
  for (let i = 0; i < n; i++) result[reversed[i]] = reduce(factor === 1n ? values[i] : values[i] * factor, p);
  return result;
}
