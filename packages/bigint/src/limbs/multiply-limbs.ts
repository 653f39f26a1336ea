import { allocate, invalidArgument } from '@divconq/core/internal';
import { fastestProduct } from './choose.js';
import { NTT_MOST_LIMBS } from './ntt.js';

function readLimbs(argument: string, value: unknown): Uint32Array {
  // The tag also recognises an array from another realm.
  if (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === 'Uint32Array')
    return value as Uint32Array;
  throw invalidArgument('multiplyLimbs', argument, 'a Uint32Array', value);
}

const bytesOf = (limbs: Uint32Array): Uint8Array => new Uint8Array(limbs.buffer, limbs.byteOffset, limbs.byteLength);

/**
 * The product of two numbers held as 32-bit limbs, least significant first, in `a.length + b.length` limbs. They may be
 * too large for a bigint: up to 5 · 2^24 limbs in all, which is 2.7 · 10^9 bits. O(n log n).
 *
 * @example
 * multiplyLimbs(Uint32Array.of(0, 1), Uint32Array.of(5)); // Uint32Array [0, 5, 0]
 * @throws `INVALID_ARGUMENT` unless both are `Uint32Array`s; `LIMIT_EXCEEDED` past the limit or the memory at hand.
 */
export function multiplyLimbs(a: Uint32Array, b: Uint32Array): Uint32Array {
  const count = readLimbs('a', a).length + readLimbs('b', b).length;
  if (count > NTT_MOST_LIMBS) {
    throw invalidArgument('multiplyLimbs', 'a.length + b.length', `at most ${NTT_MOST_LIMBS}`, count, 'LIMIT_EXCEEDED');
  }
  return allocate('multiplyLimbs', () => {
    if (a.length === 0 || b.length === 0) return new Uint32Array(count);
    const aBytes = bytesOf(a);
    return fastestProduct(aBytes, a === b ? aBytes : bytesOf(b)).limbs.slice();
  });
}
