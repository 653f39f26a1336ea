import { allocate, invalidArgument } from '@divconq/core/internal';
import { readBigint, readRadix } from '../arguments.js';
import { abs, countBits, fitsIn, splitAt } from '../bits.js';
import { dividerBy } from '../division/divide.js';
import { ENGINE_FORMAT_BITS } from '../thresholds.js';
import { halvingPowers } from './powers.js';

/** The longest string of V8. */
const MOST_DIGITS = 2 ** 29 - 24;

const suitsEngine = fitsIn(ENGINE_FORMAT_BITS);

/** The quotient and remainder by radix^(digits/2) are the two halves of the text. T(n) = 2T(n/2) + O(M(n)). */
function formatByHalves(a: bigint, radix: number, digits: number): string {
  const powers = halvingPowers(radix, digits, ENGINE_FORMAT_BITS / Math.log2(radix));
  // All divisions of a level share one reciprocal. The top level has only one, so a shorter reciprocal pays there.
  const dividers = powers.map(({ odd, twos }, level) => {
    const quotientBits = countBits(odd) + twos + 1;
    return dividerBy(odd, level === powers.length - 1 ? Math.ceil(quotientBits / 2) : quotientBits);
  });

  const write = (value: bigint, level: number): string => {
    if (level < 0) return value.toString(radix);
    const { digits: lowDigits, twos } = powers[level];
    const [low, high] = splitAt(value, twos);
    const { quotient, remainder } = dividers[level](high);
    const lowText = write((remainder << BigInt(twos)) | low, level - 1);
    return quotient === 0n ? lowText : write(quotient, level - 1) + lowText.padStart(lowDigits, '0');
  };
  return write(a, powers.length - 1);
}

/**
 * The text of a in a radix from 2 to 36, exactly as `a.toString(radix)` gives it. O(M(n) log n).
 *
 * @example
 * format(-255n, 16); // '-ff'
 * @throws `INVALID_ARGUMENT` for any other radix, and `LIMIT_EXCEEDED` for a text of about 2^29 digits or more.
 */
export function format(a: bigint, radix: number | bigint = 10): string {
  readBigint('format', 'a', a);
  const base = readRadix('format', radix);
  if (suitsEngine(a)) return a.toString(base);
  const digits = Math.ceil(countBits(a) / Math.log2(base)) + 1;
  if (digits > MOST_DIGITS) {
    throw invalidArgument('format', 'the number of digits', `at most ${MOST_DIGITS}`, digits, 'LIMIT_EXCEEDED');
  }
  return allocate('format', () => {
    const isPowerOfTwo = (base & (base - 1)) === 0;
    return isPowerOfTwo ? a.toString(base) : (a < 0n ? '-' : '') + formatByHalves(abs(a), base, digits);
  });
}
