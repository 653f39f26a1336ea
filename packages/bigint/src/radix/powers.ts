import { times } from '../product/times.js';
import { power } from '../sequences/pow.js';

/** radix^digits = odd · 2^twos. Shifting by the twos leaves a shorter factor to multiply or divide by. */
export interface RadixPower {
  readonly digits: number;
  readonly odd: bigint;
  readonly twos: number;
}

/** The powers at which to halve `digits` digits again and again until `leafDigits` or fewer are left, smallest first. */
export function halvingPowers(radix: number, digits: number, leafDigits: number): RadixPower[] {
  const levels = Math.ceil(Math.log2(digits / leafDigits));
  const leaf = Math.ceil(digits / 2 ** levels);
  const twos = 31 - Math.clz32(radix & -radix);
  const powers: RadixPower[] = [];
  for (let level = 0; level < levels; level++) {
    const half = powers[level - 1]?.odd;
    const odd = level === 0 ? power(BigInt(radix >> twos), leaf) : times(half, half);
    powers.push({ digits: leaf << level, odd, twos: twos * (leaf << level) });
  }
  return powers;
}
