import { repeat } from '../algebra/derived.js';
import type { Field } from '../algebra/structures.js';
import { checkGenerator, primitiveRoot } from '../arithmetic/prime-roots.js';
import { isPrime } from '../arithmetic/primes.js';
import { reduce } from '../arithmetic/residues.js';
import { divisionByZero, invalidArgument } from '../errors.js';
import { readIntegerValue, readOptions } from '../input/arguments.js';
import type { IntegerRing } from './integers.js';
import { bigResidues, type ResidueArithmetic, wordResidues } from './residue-arithmetic.js';
import { reducePower } from './root-arguments.js';
import { parseIntegerText } from './scanner.js';

/** The integers modulo a prime. */
export interface PrimeField<T, A = T[]> extends IntegerRing<T, A>, Field<T, A> {
  /** The generator that fixes the roots of unity, if one was given. */
  readonly generator?: T;
}

/** Options of `primeField`. */
export interface PrimeFieldOptions {
  /** A generator g of the multiplicative group. The n-th root of unity is then g^((p−1)/n). */
  readonly generator?: number | bigint;
}

type Residue = number | bigint;

/** Testing a larger modulus for primality would take many seconds. */
const MAX_PRIME_BITS = 16384;
const MAX_CACHED_ROOTS = 128;

const isTestable = (m: bigint): boolean => m >> BigInt(MAX_PRIME_BITS) === 0n;

/**
 * The integers modulo m. A number m from 2 to 2^32 gives numbers stored in a `Uint32Array`, and a bigint m of any
 * size gives bigints. Every product is exact. If m is prime, the ring has the roots of unity of `primeField(m)`.
 *
 * @example
 * modular(2 ** 32).mul(2 ** 32 - 1, 2 ** 32 - 1); // 1
 * @throws `INVALID_ARGUMENT` for any other modulus.
 */
export function modular(m: number): IntegerRing<number, Uint32Array>;
export function modular(m: bigint): IntegerRing<bigint>;
export function modular(m: number | bigint): IntegerRing<number, Uint32Array> | IntegerRing<bigint>;
export function modular(m: Residue): IntegerRing<Residue, unknown> {
  const n = readModulus('modular', m);
  let prime: boolean | undefined;
  return Object.freeze(residueRing(nameOf('modular', m), m, () => (prime ??= isTestable(n) && isPrime(n))));
}

/**
 * The field of integers modulo a prime p of up to 16,384 bits, represented as in `modular`. It has a root of unity of
 * every order that divides p − 1.
 *
 * @example
 * primeField(17).rootOfUnity(4, 1); // 13
 * @throws `INVALID_ARGUMENT` if p is not prime or the generator is not one.
 */
export function primeField(p: number, options?: PrimeFieldOptions): PrimeField<number, Uint32Array>;
export function primeField(p: bigint, options?: PrimeFieldOptions): PrimeField<bigint>;
export function primeField(
  p: number | bigint,
  options?: PrimeFieldOptions,
): PrimeField<number, Uint32Array> | PrimeField<bigint>;
export function primeField(p: Residue, options?: PrimeFieldOptions): PrimeField<Residue, unknown> {
  const n = readModulus('primeField', p);
  if (!isTestable(n))
    throw invalidArgument('primeField', 'p', `at most ${MAX_PRIME_BITS} bits long`, p, 'LIMIT_EXCEEDED');
  if (!isPrime(n)) throw invalidArgument('primeField', 'p', 'prime', p);

  const given = readOptions('primeField', options).generator;
  const generator = given === undefined ? undefined : reduce(readIntegerValue('primeField', 'generator', given), n);
  // A large p − 1 cannot be factored, so there the generator is checked again for each order that is asked for.
  if (generator !== undefined) checkGenerator(generator, n <= 2n ** 32n ? Number(n - 1n) : 2, n);

  const ring = residueRing(nameOf('primeField', p), p, () => true, generator);
  return Object.freeze<PrimeField<Residue, unknown>>({
    ...ring,
    ...(generator !== undefined && { generator: ring.from(generator) }),
    inverse: (a) => ring.divideExact(ring.one, a)!,
    div: (a, b) => ring.divideExact(a, b)!,
  });
}

function readModulus(caller: string, m: Residue): bigint {
  if (typeof m === 'bigint' ? m >= 2n : Number.isInteger(m) && m >= 2 && m <= 2 ** 32) return BigInt(m);
  throw invalidArgument(caller, 'the modulus', 'an integer from 2 to 2^32, or a bigint of at least 2', m);
}

function nameOf(constructor: string, m: Residue): string {
  if (typeof m === 'number') return `${constructor}(${m})`;
  return `${constructor}(${isTestable(m) ? m : `0x${m.toString(16)}`}n)`;
}

function residueRing(
  name: string,
  m: Residue,
  hasRoots: () => boolean,
  generator?: bigint,
): IntegerRing<Residue, unknown> {
  const residues: ResidueArithmetic<Residue, unknown> =
    typeof m === 'number' ? wordResidues(m, name) : bigResidues(m, name);
  const { tryInverse, ...arithmetic } = residues;
  const { from, mul, one, zero } = arithmetic;
  const n = BigInt(m);
  const roots = new Map<number, Residue>();
  // A transform divides a whole array by one value.
  let last: { divisor: Residue; inverse: Residue | undefined } = { divisor: one, inverse: one };

  return {
    name,
    exact: true,
    commutative: true,
    ...arithmetic,
    equals: (a, b) => a === b,
    fromInteger: from,
    toInteger: (a) => BigInt(a),
    divideExact(a, b) {
      if (b !== last.divisor) {
        const divisor = from(b);
        if (divisor === zero) throw divisionByZero(name);
        last = { divisor, inverse: tryInverse(divisor) };
      }
      return last.inverse === undefined ? undefined : mul(a, last.inverse);
    },
    rootOfUnity(order, power) {
      const exponent = reducePower(order, power);
      if (order === 1) return one;
      if (!roots.has(order)) {
        if ((n - 1n) % BigInt(order) !== 0n || !hasRoots()) return undefined;
        if (roots.size === MAX_CACHED_ROOTS) roots.clear();
        roots.set(order, from(primitiveRoot(order, n, generator)));
      }
      return repeat(mul, one, roots.get(order)!, exponent);
    },
    parse: (text) => from(parseIntegerText(`${name}.parse`, text)),
    format: (a) => String(a),
  };
}
