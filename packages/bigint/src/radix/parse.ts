import { allocate, parseError, readText } from '@divconq/core/internal';
import { readRadix, requireRoom } from '../arguments.js';
import { times } from '../product/times.js';
import { ENGINE_PARSE_BITS } from '../thresholds.js';
import { halvingPowers } from './powers.js';

/** The radixes that `BigInt` reads. */
const PREFIXES: Partial<Record<number, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' };

/** For each radix met so far, a pattern that finds the first character that does not belong among its digits. */
const strays: RegExp[] = [];

function findStray(body: string, radix: number): number {
  if (!strays[radix]) {
    const digit = radix <= 10 ? `0-${radix - 1}` : `0-9a-${(radix - 1).toString(36)}`;
    strays[radix] = new RegExp(`[^${digit}_]|_(?![${digit}])`, 'i');
  }
  return body === '' || body[0] === '_' ? 0 : body.search(strays[radix]);
}

/** The text is high · radix^k + low, where low is its last k digits. T(n) = 2T(n/2) + O(M(n)). */
function parseDigits(digits: string, radix: number): bigint {
  const prefix = PREFIXES[radix];
  if (prefix) return BigInt(prefix + digits);
  const readLeaf = (leaf: string): bigint => BigInt(radix === 10 ? leaf : parseInt(leaf, radix));
  const leafDigits = Math.floor((radix === 10 ? ENGINE_PARSE_BITS : 52) / Math.log2(radix));
  if (digits.length <= leafDigits) return readLeaf(digits);

  const powers = halvingPowers(radix, digits.length, leafDigits);
  const read = (start: number, end: number, level: number): bigint => {
    if (level < 0) return readLeaf(digits.slice(start, end));
    const { digits: lowDigits, odd, twos } = powers[level];
    const middle = end - lowDigits;
    if (middle <= start) return read(start, end, level - 1);
    return (times(read(start, middle, level - 1), odd) << BigInt(twos)) + read(middle, end, level - 1);
  };
  return read(0, digits.length, powers.length - 1);
}

/**
 * The integer that a text stands for in a radix from 2 to 36. It takes letters of either case, a leading `+` or `-`,
 * white space around the number, and single `_` between digits. O(M(n) log n).
 *
 * @example
 * parse(' -1_000 '); // -1000n
 * parse('FF', 16); // 255n
 * @throws `PARSE_ERROR` with the `position` of anything else, and `LIMIT_EXCEEDED` if a bigint cannot hold the value.
 */
export function parse(text: string, radix: number | bigint = 10): bigint {
  const signed = readText('parse', 'text', text).trimStart();
  const base = readRadix('parse', radix);
  const unsigned = signed[0] === '-' || signed[0] === '+' ? signed.slice(1) : signed;
  const body = unsigned.trimEnd();
  const stray = findStray(body, base);
  if (stray >= 0) throw parseError('parse', text, text.length - unsigned.length + stray, `a digit in base ${base}`);

  let digits = body.includes('_') ? body.replaceAll('_', '') : body;
  if (digits[0] === '0') digits = digits.replace(/^0+/, '') || '0';
  requireRoom('parse', (digits.length - 1) * Math.log2(base) + 1);
  const magnitude = allocate('parse', () => parseDigits(digits, base));
  return signed[0] === '-' ? -magnitude : magnitude;
}
