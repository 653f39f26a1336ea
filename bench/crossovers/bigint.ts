// The crossovers in packages/bigint/src/thresholds.ts. Only products can be asked for by name, so each of the others is
// timed against the engine: its threshold is right if the two are level up to it, and divconq is ahead from there on.
import { divmod, format, gcd, modPow, multiply, type MultiplyOptions, parse } from '@divconq/bigint';
import { gcd as euclid } from '@divconq/core/internal';
import { printCrossover } from '../src/crossover.js';
import { randomBits } from '../src/data.js';
import type { Task } from '../src/timing.js';

function products(aBits: number, bBits: number, names: MultiplyOptions['algorithm'][]): Record<string, Task> {
  const [a, b] = [randomBits(aBits), randomBits(bBits)];
  const rivals = names.map((algorithm) => [algorithm, () => multiply(a, b, { algorithm })]);
  return { native: () => a * b, ...Object.fromEntries(rivals) };
}

const MIDDLING = [8000, 12_000, 16_000, 24_000, 32_000, 64_000];

await printCrossover('product: the engine and the ladder', MIDDLING, (n) =>
  products(n, n, ['karatsuba', 'toom3', 'toom4', 'schonhage-strassen', 'fft', 'ntt']),
);
await printCrossover('product: FFT and NTT, by the bits of the result', [4e6, 8e6, 12e6, 14e6, 17e6, 25e6], (n) =>
  products(n / 2, n / 2, ['fft', 'ntt']),
);
await printCrossover('product: 2^15 bits by this many times more', [16, 32, 64, 128, 256], (ratio) =>
  products(2 ** 15, ratio * 2 ** 15, ['fft', 'ntt']),
);
await printCrossover('division, by the bits of the divisor', MIDDLING, (n) => {
  const [a, b] = [randomBits(2 * n), randomBits(n)];
  return { native: () => a - (a / b) * b, divconq: () => divmod(a, b) };
});
await printCrossover('reduction: 32 modular squarings', MIDDLING, (n) => {
  const [a, m] = [randomBits(n - 1), randomBits(n)];
  return { native: () => Array.from({ length: 32 }, () => (a * a) % m), divconq: () => modPow(a, 2 ** 32, m) };
});
await printCrossover('gcd', [32, 64, 96, 256, 1500, 4000], (n) => {
  const [a, b] = [randomBits(n), randomBits(n)];
  return { euclid: () => euclid(a, b), divconq: () => gcd(a, b) };
});
await printCrossover('format', MIDDLING, (n) => {
  const a = randomBits(n);
  return { native: () => a.toString(), divconq: () => format(a) };
});
await printCrossover('parse', MIDDLING, (n) => {
  const text = randomBits(n).toString();
  return { native: () => BigInt(text), divconq: () => parse(text) };
});
