// Sizes and common denominators of matrices of bigints and fractions.
import { integers, type Rational } from '@divconq/core';
import { gcd } from '@divconq/core/internal';
import { entryAt, mapEntries } from './entrywise.js';
import type { Matrix } from './matrix.js';

export type IntegerMatrix = Matrix<bigint>;
export type RationalMatrix = Matrix<Rational>;

/** log₂ |x|, to double precision, for a bigint of any size. */
export function log2(x: bigint): number {
  const rounded = Math.abs(Number(x));
  if (rounded < Infinity) return Math.log2(rounded);
  const dropped = 4 * x.toString(16).length - 128;
  return dropped + Math.log2(Math.abs(Number(x >> BigInt(dropped))));
}

/** A number of bits that the size of every entry fits in. */
export function bitsOfLargest(matrix: IntegerMatrix): number {
  let [least, greatest] = [0n, 1n];
  for (let i = 0; i < matrix.rows; i++) {
    for (let j = 0; j < matrix.cols; j++) {
      const entry = entryAt(matrix, i, j);
      if (entry > greatest) greatest = entry;
      else if (entry < least) least = entry;
    }
  }
  return Math.floor(Math.max(log2(least), log2(greatest)) + 1e-6) + 1;
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** The least common denominator of each row, or of each column. */
export function denominators(matrix: RationalMatrix, of: 'rows' | 'cols'): bigint[] {
  const common = new Array<bigint>(matrix[of]).fill(1n);
  for (let i = 0; i < matrix.rows; i++) {
    for (let j = 0; j < matrix.cols; j++) {
      const line = of === 'rows' ? i : j;
      common[line] = lcm(common[line], entryAt(matrix, i, j).den);
    }
  }
  return common;
}

/** Each entry times `multiple(i, j)`, which its denominator divides. */
export function cleared(matrix: RationalMatrix, multiple: (i: number, j: number) => bigint): IntegerMatrix {
  return mapEntries(matrix, integers, ({ num, den }, i, j) => num * (multiple(i, j) / den));
}
