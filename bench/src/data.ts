import { seededRandom } from '@divconq/core';

export const random = seededRandom(1);

/** Uniform in [−1, 1). */
export const randomFloats = (n: number): Float64Array => Float64Array.from({ length: n }, () => 2 * random() - 1);

export const randomResidues = (n: number, modulus: number): Uint32Array =>
  Uint32Array.from({ length: n }, () => Math.floor(random() * modulus));

/** An integer of exactly this many bits. */
export function randomBits(bits: number): bigint {
  const hex = Buffer.from(randomResidues(Math.ceil(bits / 32), 2 ** 32).buffer).toString('hex');
  return BigInt.asUintN(bits, BigInt(`0x${hex}`)) | (1n << BigInt(bits - 1));
}

/** The 2-norm of the difference over that of `expected`; infinite if the lengths differ. */
export function relativeError(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  if (actual.length !== expected.length) return Infinity;
  let [error, norm] = [0, 0];
  for (let i = 0; i < expected.length; i++) {
    error += (actual[i] - expected[i]) ** 2;
    norm += expected[i] ** 2;
  }
  return Math.sqrt(error / (norm || 1));
}

export function sameElements<T>(a: ArrayLike<T>, b: ArrayLike<T>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** `2^20` for a large power of two, `10^6` for one of ten, and plain digits otherwise. */
export function formatSize(n: number): string {
  if (n >= 2 ** 16 && Number.isInteger(Math.log2(n))) return `2^${Math.log2(n)}`;
  return n >= 1e5 && Number.isInteger(Math.log10(n)) ? `10^${Math.log10(n)}` : String(n);
}
