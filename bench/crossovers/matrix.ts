// The thresholds of products and elimination in packages/matrix/src/thresholds.ts. Those for the fallback are
// measured with `node --no-expose-wasm`, where the titles begin with "fallback".
import { type AnySemiring, complex, counting, float32, float64, integers, modular } from '@divconq/core';
import { type AnyMatrix, determinant, Matrix, multiply } from '@divconq/matrix';
import { printCrossover } from '../src/crossover.js';
import { random, randomBits } from '../src/data.js';

const hasKernels = typeof WebAssembly !== 'undefined';

const square = (ring: AnySemiring, n: number, entry = (): unknown => ring.sample!(random)): AnyMatrix =>
  Matrix.fromFlat(Array.from({ length: n * n }, entry), n, n, { ring });

/** The classical product against one level of seven products. */
function oneLevel(title: string, ring: AnySemiring, sizes: number[], entry?: () => unknown): Promise<void> {
  const algorithm = ring.exact ? 'winograd' : 'strassen';
  return printCrossover(`${hasKernels ? '' : 'fallback '}${title}`, sizes, (n) => {
    const [a, b] = [square(ring, n, entry), square(ring, n, entry)];
    return {
      classical: () => multiply(a, b, { algorithm: 'classical' }),
      [algorithm]: () => multiply(a, b, { algorithm, cutoff: n / 2 }),
    };
  });
}

// With the kernel, Strassen's scheme on floats is a kernel too, which decompositions.ts measures.
if (!hasKernels) {
  await oneLevel('doubles', float64, [256, 512, 800]);
  await oneLevel('singles', float32, [256, 512, 800]);
}
await oneLevel('complex', complex, hasKernels ? [1024, 1536] : [256, 512]);
await oneLevel('residues', modular(998244353), hasKernels ? [512, 768, 1024, 1536] : [64, 128, 256]);
await oneLevel('generic', counting(modular(998244353)), [8, 16, 32, 64]);
await oneLevel('long bigints', integers, [4, 8, 16, 32], () => randomBits(2000));

for (const bits of [16, 256]) {
  await printCrossover(`limbs, ${bits} bits`, [4, 8, 16, 32, 64], (n) => {
    const a = square(integers, n, () => randomBits(bits));
    const plain = Matrix.from(a.toArray(), { ring: { ...integers, storage: undefined } });
    return { kernel: () => multiply(a, a), definition: () => multiply(plain, plain, { algorithm: 'classical' }) };
  });
}

for (const bits of [4, 200]) {
  await printCrossover(`multimodular, ${bits} bits`, [16, 24, 32, 48], (n) => {
    const a = square(integers, n, () => randomBits(bits));
    const plain = Matrix.from(a.toArray(), { ring: { ...integers, storage: undefined } });
    // A named algorithm sends a matrix of any order to the primes.
    return { primes: () => determinant(a, { algorithm: 'classical' }), 'fraction-free': () => determinant(plain) };
  });
}
