// When Strassen's scheme is safe in floating point. Its sums mix distant entries, so a NaN would spread, and its error
// is small only beside the largest entries, where that of the definition is small beside each sum of |a|·|b|.
import type { Block, NumberArray } from '../block.js';
import { survey } from './kernels/survey.js';

/** Against the mean size in the first row: no entry may be larger than this, and one below that counts as small. */
const LARGE = 16;
const SMALL = 1 / 8;
/** With a mean size in this range, sums of products neither overflow nor underflow, even in single precision. */
const SAFE_RANGE = 2 ** 36;
/** How much larger than those of the definition the sums of two levels can be. */
const GROWTH = 16;

/**
 * Whether all entries are finite and of one scale, except that a quarter of each row of A and of each column of B may
 * be small. Then half of the terms of every sum are within a fixed factor of the largest, so the two kinds of bound
 * differ only by that factor. Whole numbers that the definition might sum exactly, and Strassen might not, are refused.
 */
export function suitsStrassen(a: Block<NumberArray>, b: Block<NumberArray>, epsilon: number): boolean {
  const [aScale, bScale] = [scaleOf(a), scaleOf(b)];
  if (![aScale, bScale].every((scale) => scale > 1 / SAFE_RANGE && scale < SAFE_RANGE)) return false;
  const largestSum = GROWTH * a.cols * (LARGE * aScale) * (LARGE * bScale);
  if (largestSum * epsilon > 1 && startsWhole(a) && startsWhole(b)) return false;
  const inRowOfA = survey(a, SMALL * aScale, LARGE * aScale)?.inRow ?? Infinity;
  return 4 * inRowOfA <= a.cols && 4 * (survey(b, SMALL * bScale, LARGE * bScale)?.inColumn ?? Infinity) <= b.rows;
}

function scaleOf({ data, offset, cols }: Block<NumberArray>): number {
  let sum = 0;
  for (let j = 0; j < cols; j++) sum += Math.abs(data[offset + j]);
  return sum / cols;
}

const startsWhole = ({ data, offset, cols }: Block<NumberArray>): boolean =>
  data.subarray(offset, offset + cols).every(Number.isInteger);
