// Integer problems solved modulo word-sized primes, where the kernels apply, and put together by the Chinese
// remainder theorem. Hadamard's inequality says how many primes are enough, so nothing is left to chance.
import { type PrimeField, primeField } from '@divconq/core';
import { inverseMod, isPrime, mulMod } from '@divconq/core/internal';
import { entryAt, mapEntries } from '../../entrywise.js';
import { type Matrix, wrap } from '../../matrix.js';
import type { ProductOptions } from '../../product/problem.js';
import { type IntegerMatrix, log2 } from '../../whole-numbers.js';
import type { Cramer } from '../algorithms/fraction-free.js';
import { hessenbergPolynomial } from '../algorithms/hessenberg.js';
import { rowArithmetic } from '../kernels/rows.js';
import { factor, productOfPivots, solveExactly } from './fields.js';

type WordField = PrimeField<number, Uint32Array>;

/** The prime fields below 2^30, downward. There are 54 million, more than any matrix that fits in memory needs. */
export function* wordFields(): Generator<WordField, never> {
  for (let p = 2 ** 30 - 1; ; p -= 2) if (isPrime(p)) yield primeField(p);
}

export function reduceInto(field: WordField, a: IntegerMatrix): Matrix<number, Uint32Array> {
  const p = field.modulus as number;
  const modulus = BigInt(p);
  return mapEntries(a, field, (entry) => {
    const remainder = Number(entry % modulus);
    return remainder < 0 ? remainder + p : remainder;
  });
}

/** Integers of fewer than `bits` bits, from their residues. `residuesIn` may pass over a prime. */
function reconstruct(bits: number, residuesIn: (field: WordField) => ArrayLike<number> | undefined): bigint[] {
  const values: bigint[] = [];
  let product = 1n;
  for (const field of wordFields()) {
    const residues = residuesIn(field);
    if (!residues) continue;
    const p = field.modulus as number;
    const modulus = BigInt(p);
    const inverse = inverseMod(Number(product % modulus), p)!;
    for (let i = 0; i < residues.length; i++) {
      const known = values[i] ?? 0n;
      values[i] = known + product * BigInt(mulMod(field.sub(residues[i], Number(known % modulus)), inverse, p));
    }
    product *= modulus;
    // One bit is for the sign, and one for the rounding in the bound.
    if (log2(product) > bits + 2) break;
  }
  return values.map((value) => (2n * value > product ? value - product : value));
}

/** log₂ of the Euclidean length of each column, or 0 for a column of zeros. */
function columnBits(a: IntegerMatrix): number[] {
  return Array.from({ length: a.cols }, (_, j) => {
    let squares = 0n;
    for (let i = 0; i < a.rows; i++) squares += entryAt(a, i, j) * entryAt(a, i, j);
    return squares === 0n ? 0 : log2(squares) / 2;
  });
}

/** A minor is at most the product of the lengths of its columns. */
const minorBits = (a: IntegerMatrix): number => columnBits(a).reduce((total, bits) => total + bits, 0);

export function determinantByPrimes(a: IntegerMatrix, options: ProductOptions): bigint {
  return reconstruct(minorBits(a), (field) => [productOfPivots(factor(reduceInto(field, a), options)) as number])[0];
}

/** Cramer's rule for a matrix that is known to be invertible, so that only a few primes divide its determinant. */
export function cramerByPrimes(a: IntegerMatrix, b: IntegerMatrix, options: ProductOptions): Cramer {
  const bits = minorBits(a) + columnBits(b).reduce((most, length) => Math.max(most, length), 0);
  const values = reconstruct(bits, (field) => {
    const echelon = factor(reduceInto(field, a), options);
    const solution = solveExactly(echelon, reduceInto(field, b), options);
    if (!solution) return undefined;
    const determinant = productOfPivots(echelon) as number;
    return [...(solution.data as Uint32Array).map((entry) => field.mul(entry, determinant)), determinant];
  });
  return { determinant: values.pop()!, numerators: wrap(a.ring, b.rows, b.cols, values) };
}

/** Each coefficient is a sum of fewer than 2^n minors. */
export function polynomialByPrimes(a: IntegerMatrix): bigint[] {
  return reconstruct(
    minorBits(a) + a.rows,
    (field) => hessenbergPolynomial(reduceInto(field, a), rowArithmetic(field)) as Uint32Array,
  );
}
