import { productError } from '@divconq/core/internal';
import { scaleInto, type Sign, signOf, toIntegers } from './range.js';

/** Within this range, no product of two differences overflows or loses a bit to underflow. */
const SAFE_FOR_SQUARES = 2 ** 480;

/** The running sum, as doubles that share no bit position, smallest first. A double has only 2098 positions. */
const parts = new Float64Array(2100);

/** The exact sign of the sum of (a − b)(c − d) over each four terms a, b, c, d. It may rescale `terms`. */
export function productSumSign(terms: number[]): Sign {
  if (!scaleInto(terms, SAFE_FOR_SQUARES)) return integerSign(toIntegers(terms).integers);
  let count = 0;
  for (let k = 0; k < terms.length; k += 4) {
    const u = terms[k] - terms[k + 1];
    const v = terms[k + 2] - terms[k + 3];
    const uError = sumError(terms[k], -terms[k + 1], u);
    const vError = sumError(terms[k + 2], -terms[k + 3], v);
    count = addProduct(count, u, v);
    if (uError === 0 && vError === 0) continue;
    count = addProduct(addProduct(addProduct(count, u, vError), uError, v), uError, vError);
  }
  return count === 0 ? 0 : signOf(parts[count - 1]);
}

function integerSign(terms: bigint[]): Sign {
  let sum = 0n;
  for (let k = 0; k < terms.length; k += 4) sum += (terms[k] - terms[k + 1]) * (terms[k + 2] - terms[k + 3]);
  return signOf(sum);
}

/** What rounding took from `sum`, the computed a + b (Knuth). */
function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

const addProduct = (count: number, u: number, v: number): number => add(add(count, productError(u, v)), u * v);

/** Adds to the first `count` parts with no rounding, and returns their new number. */
function add(count: number, value: number): number {
  if (value === 0) return count;
  let kept = 0;
  for (let k = 0; k < count; k++) {
    const sum = value + parts[k];
    const error = sumError(value, parts[k], sum);
    if (error !== 0) parts[kept++] = error;
    value = sum;
  }
  if (value !== 0) parts[kept++] = value;
  return kept;
}
