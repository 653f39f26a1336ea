import { readInteger } from './input/arguments.js';

/** A source of numbers in [0, 1). */
export type Random = () => number;

/**
 * A repeatable generator of 53-bit fractions: a Weyl sequence through an integer hash. Not for cryptography.
 *
 * @example
 * seededRandom(7)() === seededRandom(7)(); // true
 * @throws `INVALID_ARGUMENT` unless the seed is an integer.
 */
export function seededRandom(seed = 0): Random {
  readInteger('seededRandom', 'seed', seed, -Infinity);
  let state = (seed ^ Math.imul(seed / 2 ** 32, 0x2c1b3c6d)) | 0;
  const word = (): number => {
    let mixed = (state = (state + 0x6d2b79f5) | 0);
    mixed = Math.imul(mixed ^ (mixed >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return (mixed ^ (mixed >>> 15)) >>> 0;
  };
  return () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53;
}
