import { invalidArgument } from '../errors.js';
import { primeFactors } from './primes.js';
import { bigInverseMod, bigPowMod } from './residues.js';

/** Whether g is a q-th power modulo p, for a prime q that divides p − 1. */
const isPower = (g: bigint, q: bigint, p: bigint): boolean => bigPowMod(g, (p - 1n) / q, p) === 1n;

/** Refuses a generator that is a q-th power for a prime q dividing `order`: its root would not have that order. */
export function checkGenerator(generator: bigint, order: number, p: bigint): void {
  const failsFor = (q: number): boolean => isPower(generator, BigInt(q), p);
  if (generator === 0n || [...new Set(primeFactors(order))].some(failsFor)) {
    throw invalidArgument('primeField', 'generator', 'a generator of the multiplicative group', generator);
  }
}

/**
 * The root of unity of an order that divides p − 1. Without a generator, only the order is factored: for each prime
 * power qᵉ in it, the least h that is not a q-th power gives the root h^((p−1)/qᵉ) of order qᵉ, and the Chinese
 * remainder theorem joins them. Since h depends on q alone, the roots of all orders are coherent.
 */
export function primitiveRoot(order: number, p: bigint, generator?: bigint): bigint {
  const n = BigInt(order);
  if (generator !== undefined) {
    checkGenerator(generator, order, p);
    return bigPowMod(generator, (p - 1n) / n, p);
  }
  let root = 1n;
  for (const q of new Set(primeFactors(order).map(BigInt))) {
    let primePower = q;
    while (n % (primePower * q) === 0n) primePower *= q;
    let h = 2n;
    while (isPower(h, q, p)) h++;
    const weight = bigInverseMod((n / primePower) % primePower, primePower)!;
    root = (root * bigPowMod(h, ((p - 1n) / primePower) * weight, p)) % p;
  }
  return root;
}
