import { eigenSymmetric, Matrix, add, svd, transpose } from '@divconq/matrix';
import { printCrossover } from '../src/crossover.js';
import { randomFloats } from '../src/data.js';

const SIZES = [12, 16, 20, 24, 32, 48];
const square = (n: number): Matrix => Matrix.fromFlat(randomFloats(n * n), n, n);

await printCrossover('Symmetric eigenvectors (SECULAR_CROSSOVER)', SIZES, (n) => {
  const half = square(n);
  const a = add(half, transpose(half));
  return { iterate: () => eigenSymmetric(a, { cutoff: n }), divide: () => eigenSymmetric(a, { cutoff: n - 1 }) };
});

await printCrossover('Singular vectors (SECULAR_CROSSOVER)', SIZES, (n) => {
  const a = square(n);
  return { iterate: () => svd(a, { cutoff: n }), divide: () => svd(a, { cutoff: n - 1 }) };
});
