// Where the fast products overtake the schoolbook one, for packages/fft/src/thresholds.ts.
import { type AnySemiring, complex, float64, integers, modular, primeField, rationals } from '@divconq/core';
import { convolve, convolve2d, evaluateAtRoots, polynomials } from '@divconq/fft';
import { printCrossover } from '../src/crossover.js';
import { random, randomFloats } from '../src/data.js';

const field = primeField(998244353);
const sample = (ring: AnySemiring, n: number): ArrayLike<unknown> =>
  convolve(
    Array.from({ length: n }, () => ring.sample!(random)),
    [ring.one],
    { ring },
  );

const kinds: [string, AnySemiring, number[]][] = [
  ['real', float64, [32, 64, 96, 128]],
  ['complex', complex, [8, 16, 32, 48]],
  ['nttPrime', field, [8, 16, 32, 48]],
  ['liftedWord', modular(1000000007), [32, 64, 96, 128]],
  ['bigint, small', integers, [8, 16, 32, 64]],
  ['bigint, 255 bits', modular(2n ** 255n - 19n), [8, 16, 32, 64]],
  ['bigint, 8192 bits', modular(2n ** 8192n), [4, 8, 16]],
  ['bigint, 65536 bits', modular(2n ** 65536n), [2, 3, 4]],
  ['rational', rationals, [2, 4, 8, 16]],
];
for (const [name, ring, sizes] of kinds) {
  for (const long of [0, 1024]) {
    await printCrossover(`${name}: n × ${long || 'n'}`, sizes, (n) => {
      const [a, b] = [sample(ring, long || n), sample(ring, n)];
      return {
        schoolbook: () => convolve(a, b, { ring, cutoff: Infinity }),
        fast: () => convolve(a, b, { ring, cutoff: 1 }),
      };
    });
  }
}

const plugin = { ...field, storage: undefined };
await printCrossover('generic: n × n', [16, 32, 64, 96, 128, 192], (n) => {
  const [a, b] = [sample(plugin, n), sample(plugin, n)];
  return {
    schoolbook: () => convolve(a, b, { ring: plugin, algorithm: 'schoolbook' }),
    'karatsuba to 8': () => convolve(a, b, { ring: plugin, algorithm: 'karatsuba', cutoff: 8 }),
    'karatsuba to 16': () => convolve(a, b, { ring: plugin, algorithm: 'karatsuba', cutoff: 16 }),
    fft: () => convolve(a, b, { ring: plugin, algorithm: 'fft' }),
  };
});

// The thresholds below have no option that overrides them. Each is right when the time is level across it.
await printCrossover('level: 2-D filter of n × n on 256 × 256', [2, 3, 4, 5, 6], (n) => {
  const [image, taps] = [randomFloats(2 ** 16), randomFloats(n * n)];
  return { auto: () => convolve2d(image, [256, 256], taps, [n, n]) };
});
await printCrossover('level: transform of 1024 · n residues', [3, 5, 7, 13, 15], (n) => {
  const ring = primeField(4293918721);
  const x = sample(ring, 1024 * n);
  return { auto: () => evaluateAtRoots(x, { ring }) };
});
const P = polynomials(field);
await printCrossover('level: polynomials', [32, 33, 96, 97, 590, 620], (n) => {
  const [p, q, long] = [n, n, 2 * n - 1].map((length) => sample(field, length) as Uint32Array);
  return { divmod: () => P.divmod(long, q), evaluateMany: () => P.evaluateMany(p, q), gcd: () => P.gcd(p, q) };
});
