// Exact products of arrays of words, from their products modulo several primes and the Chinese remainder theorem.
import { inverseMod, mulMod, powMod } from '@divconq/core/internal';
import { copyOut } from './machine.js';
import { addProduct, createWorkspace, type NttPrime, type WordKind, type Workspace } from './prime-product.js';

/** An integer sequence in mixed radix: entry k is d₀ + p₀(d₁ + p₁(d₂ + …)), with dⱼ at `results + j · pitch + k`. */
export interface MixedRadixProduct {
  readonly space: Workspace;
  readonly radices: readonly number[];
  readonly pitch: number;
}

function nttPrime(modulus: number, generator: number): NttPrime {
  const order = (modulus - 1) & (1 - modulus);
  return { modulus, order, root: powMod(generator, (modulus - 1) / order, modulus) };
}

/** All below 2^30, for lazy reduction. Their product passes 2^115, and no sum of 2^27 products of words passes 2^91. */
const PRIMES = [nttPrime(754974721, 11), nttPrime(469762049, 3), nttPrime(998244353, 3), nttPrime(167772161, 3)];

/** The fewest primes whose product exceeds `range`, with a margin for the rounding of both. */
export function primesFor(range: number): NttPrime[] {
  let count = 1;
  for (let product = PRIMES[0].modulus; product <= range * 1.001; count++) product *= PRIMES[count].modulus;
  return PRIMES.slice(0, count);
}

/** The place values 1, p₀, p₀p₁, … modulo m. */
function placeValues(radices: readonly number[], m: number): number[] {
  const places = [1];
  for (let j = 1; j < radices.length; j++) places.push(mulMod(places[j - 1], radices[j - 1], m));
  return places;
}

/** The sequence a · b + offset, whose entries must lie in [0, range]. It lasts until the next use of the kernel. */
export function mixedRadixProduct(
  a: Uint32Array,
  b: Uint32Array,
  kind: WordKind,
  range: number,
  offset = 0n,
): MixedRadixProduct {
  const primes = primesFor(range);
  const radices = primes.map(({ modulus }) => modulus);
  const length = a.length + b.length - 1;
  const pitch = 4 * Math.ceil(length / 4) + 4;
  const order = Math.min(...primes.map((prime) => prime.order));
  const space = createWorkspace(a.length, b.length, order, primes.length * pitch);

  // Garner's algorithm: dⱼ = (entry − Σ placeᵢ · dᵢ) / placeⱼ mod pⱼ, over the digits i < j.
  primes.forEach((prime, j) => {
    const p = prime.modulus;
    const places = placeValues(radices, p);
    const factor = inverseMod(places[j], p)!;
    const digits = space.results + j * pitch;
    space.memory.fill(mulMod(Number(offset % BigInt(p)), factor, p), digits, digits + pitch);
    addProduct({ space, prime, kind, factor }, digits, a, b);
    for (let i = 0; i < j; i++) {
      space.kernel.addScaled(digits, space.results + i * pitch, 4, length, mulMod(p - places[i], factor, p));
    }
  });
  return { space, radices, pitch };
}

/** The product of two arrays of residues, neither empty, modulo any m ≤ 2^32. */
export function liftedProduct(a: Uint32Array, b: Uint32Array, m: number): Uint32Array {
  const length = a.length + b.length - 1;
  const range = Math.min(a.length, b.length) * (m - 1) ** 2;
  const isReduced = primesFor(range).every(({ modulus }) => m <= modulus);
  const { space, radices, pitch } = mixedRadixProduct(a, b, isReduced ? 'reduced' : 'unsigned', range);
  space.memory.set(placeValues(radices, m), space.start);
  space.kernel.weightedSum(space.results, pitch, radices.length, space.start, length, m);
  return copyOut(space.memory, space.results, length);
}
