import { allocate, readArrayLike } from '@divconq/core/internal';
import { readBigint, requireRoom } from '../arguments.js';
import { abs, log2 } from '../bits.js';
import { times } from '../product/times.js';

const MOST_FACTORS = 2 ** 27;

/** Multiplies the halves of a range, so that the factors that meet are of like size. */
export function productTree(factors: ArrayLike<bigint>, start = 0, end = factors.length): bigint {
  if (end - start <= 1) return end > start ? factors[start] : 1n;
  const middle = (start + end) >> 1;
  return times(productTree(factors, start, middle), productTree(factors, middle, end));
}

/** The product of positive safe integers. As many as a double can hold are multiplied before they become a bigint. */
export function productOfNumbers(factors: ArrayLike<number>): bigint {
  const words: bigint[] = [];
  let word = 1;
  for (let i = 0; i < factors.length; i++) {
    if (word * factors[i] > Number.MAX_SAFE_INTEGER) {
      words.push(BigInt(word));
      word = 1;
    }
    word *= factors[i];
  }
  words.push(BigInt(word));
  return productTree(words);
}

/**
 * The product of up to 2^27 bigints, by a balanced tree; 1 if there are none. O(M(n) log k) for k factors of n bits in
 * all, where a running product is quadratic.
 *
 * @example
 * product([2n, 3n, 7n]); // 42n
 * @throws `LIMIT_EXCEEDED` if a bigint cannot hold the product.
 */
export function product(values: ArrayLike<bigint>): bigint {
  const { length } = readArrayLike('product', 'values', values, MOST_FACTORS);
  let bits = 0;
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (typeof value !== 'bigint') readBigint('product', `values[${i}]`, value);
    bits += log2(abs(value));
  }
  if (bits === -Infinity) return 0n;
  requireRoom('product', bits);
  return allocate('product', () => productTree(values));
}
