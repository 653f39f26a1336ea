import type { RootsOfUnity, TextForm } from '../algebra/abilities.js';
import type { Field } from '../algebra/structures.js';
import { gcd } from '../arithmetic/residues.js';
import { divisionByZero, invalidArgument } from '../errors.js';
import { readIntegerValue } from '../input/arguments.js';
import { realRoots } from './root-arguments.js';
import { DECIMAL, Scanner } from './scanner.js';

/** A fraction in lowest terms, with `den` > 0. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

/** The field of fractions. */
export interface RationalField extends Field<Rational>, TextForm<Rational>, RootsOfUnity<Rational> {}

/** A few characters of text must not ask for an integer that takes minutes to build. */
const MAX_EXPONENT = 100_000;
const ONE: Rational = Object.freeze({ num: 1n, den: 1n });

function lowestTerms(num: bigint, den: bigint): Rational {
  if (den === 0n) throw divisionByZero('rationals');
  const common = den < 0n ? -gcd(num, den) : gcd(num, den);
  return { num: num / common, den: den / common };
}

// Sums and products cancel before they multiply, so that each gcd is of small operands (Henrici).
function add(a: Rational, b: Rational): Rational {
  const shared = gcd(a.den, b.den);
  if (shared === 1n) return { num: a.num * b.den + b.num * a.den, den: a.den * b.den };
  const num = a.num * (b.den / shared) + b.num * (a.den / shared);
  const common = gcd(num, shared);
  return { num: num / common, den: (a.den / shared) * (b.den / common) };
}

function mul(a: Rational, b: Rational): Rational {
  if (a.den === 1n && b.den === 1n) return { num: a.num * b.num, den: 1n };
  const [first, second] = [gcd(a.num, b.den), gcd(b.num, a.den)];
  return { num: (a.num / first) * (b.num / second), den: (a.den / second) * (b.den / first) };
}

const neg = (a: Rational): Rational => ({ num: -a.num, den: a.den });

function inverse({ num, den }: Rational): Rational {
  if (num === 0n) throw divisionByZero('rationals');
  return num < 0n ? { num: -den, den: -num } : { num: den, den: num };
}

function from(value: unknown): Rational {
  const isInteger = (part: unknown): part is number | bigint => typeof part === 'bigint' || Number.isSafeInteger(part);
  if (isInteger(value)) return { num: BigInt(value), den: 1n };
  const { num, den } = (value ?? {}) as Partial<Rational>;
  if (isInteger(num) && isInteger(den)) return lowestTerms(BigInt(num), BigInt(den));
  throw invalidArgument('rationals.from', 'value', 'an integer or { num, den }; rationals.parse reads decimals', value);
}

function takeDecimal(scanner: Scanner): Rational {
  const sign = BigInt(scanner.takeSign() ?? 1);
  const [mantissa, exponent = '0'] = (scanner.take(DECIMAL) ?? scanner.fail('a number')).split(/e/i);
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
    throw invalidArgument('rationals.parse', 'the exponent', `within ±${MAX_EXPONENT}`, exponent, 'LIMIT_EXCEEDED');
  }
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = sign * BigInt(whole + fraction);
  const shift = BigInt(Number(exponent) - fraction.length);
  return shift < 0n ? lowestTerms(digits, 10n ** -shift) : { num: digits * 10n ** shift, den: 1n };
}

function parse(text: string): Rational {
  const scanner = new Scanner('rationals.parse', text);
  const numerator = takeDecimal(scanner);
  const denominator = scanner.take(/\//y) ? takeDecimal(scanner) : ONE;
  return mul(scanner.finish(numerator), inverse(denominator));
}

/** Exact fractions. `parse` reads `3/4`, `-1.25` and `2E-03` without rounding. */
export const rationals: RationalField = Object.freeze<RationalField>({
  name: 'rationals',
  storage: 'rational',
  exact: true,
  commutative: true,
  zero: Object.freeze({ num: 0n, den: 1n }),
  one: ONE,
  add,
  sub: (a, b) => add(a, neg(b)),
  neg,
  mul,
  div: (a, b) => mul(a, inverse(b)),
  inverse,
  equals: (a, b) => a.num === b.num && a.den === b.den,
  from,
  fromInteger: (n) => ({ num: readIntegerValue('rationals.fromInteger', 'n', n), den: 1n }),
  rootOfUnity: realRoots(ONE, Object.freeze(neg(ONE))),
  parse,
  format: ({ num, den }) => (den === 1n ? String(num) : `${num}/${den}`),
  sample: (random) => lowestTerms(BigInt(Math.floor(random() * 19) - 9), BigInt(1 + Math.floor(random() * 6))),
});
