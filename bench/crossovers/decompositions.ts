// The thresholds in packages/matrix/src/thresholds.ts that no option sets. Each rival is a build with one of them changed.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import * as matrix from '@divconq/matrix';
import { build, type Plugin } from 'esbuild';
import { printCrossover } from '../src/crossover.js';
import { randomFloats } from '../src/data.js';

type Package = typeof matrix;
const { add, eigenSymmetric, Matrix, multiply, svd, transpose } = matrix;
const ENTRY = fileURLToPath(new URL('../../packages/matrix/src/index.ts', import.meta.url));

/** The package with another number after the first occurrence of `prefix` among its thresholds. */
async function buildWith(prefix: string, value: number): Promise<Package> {
  const change: Plugin = {
    name: 'threshold',
    setup: (bundler) =>
      bundler.onLoad({ filter: /matrix.src.thresholds\.ts$/ }, async ({ path }) => {
        const [before, after] = (await readFile(path, 'utf8')).split(prefix);
        return { contents: before + prefix + after.replace(/^\d+/, String(value)), loader: 'ts' };
      }),
  };
  const { outputFiles } = await build({
    entryPoints: [ENTRY],
    bundle: true,
    format: 'esm',
    write: false,
    plugins: [change],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

async function compare(
  title: string,
  [prefix, ...values]: [string, ...number[]],
  sizes: number[],
  make: (n: number) => matrix.Matrix,
  call: (from: Package, a: matrix.Matrix) => unknown,
): Promise<void> {
  if (!title.toLowerCase().includes((process.argv[2] ?? '').toLowerCase())) return;
  const builds = await Promise.all(values.map((value) => buildWith(prefix, value)));
  await printCrossover(title, sizes, (n) => {
    const a = make(n);
    return Object.fromEntries(builds.map((from, i) => [`${values[i]}:`, () => call(from, a)]));
  });
}

const square = (n: number): matrix.Matrix => Matrix.fromFlat(randomFloats(n * n), n, n);
const plusTranspose = (a: matrix.Matrix): matrix.Matrix => add(a, transpose(a));
const timesTranspose = (a: matrix.Matrix): matrix.Matrix => multiply(a, transpose(a));
const symmetric = (n: number): matrix.Matrix => plusTranspose(square(n));
const definite = (n: number): matrix.Matrix => timesTranspose(square(n));
const SIZES = [12, 16, 20, 24, 32, 48];

await printCrossover('Symmetric eigenvectors (SECULAR_CROSSOVER)', SIZES, (n) => {
  const a = symmetric(n);
  return { iterate: () => eigenSymmetric(a, { cutoff: n }), divide: () => eigenSymmetric(a, { cutoff: n - 1 }) };
});
await printCrossover('Singular vectors (SECULAR_CROSSOVER)', SIZES, (n) => {
  const a = square(n);
  return { iterate: () => svd(a, { cutoff: n }), divide: () => svd(a, { cutoff: n - 1 }) };
});

const PANEL: [string, ...number[]] = ['REFLECTOR_PANEL = ', 16, 32, 64];
await compare('QR (REFLECTOR_PANEL)', PANEL, [128, 512], square, (from, a) => from.qr(a));
await compare('Tridiagonal form (REFLECTOR_PANEL)', PANEL, [128, 512], symmetric, (from, a) => from.eigenSymmetric(a));
await compare('Cholesky (TRIANGULAR_LEAF)', ['TRIANGULAR_LEAF = ', 4, 8, 16, 32], [128, 512], definite, (from, a) =>
  from.cholesky(a),
);
await compare('Shifted QR (BULGE_WINDOW)', ['BULGE_WINDOW = ', 12, 24, 48], [96, 256], square, (from, a) =>
  from.eigen(a),
);
await compare('Inverse (SMALL_ORDER)', ['solve: ', 0, 64], [12, 16, 20, 24], square, (from, a) => from.inverse(a));
await compare('Eigenvectors (SMALL_ORDER)', ['eigenSymmetric: ', 0, 64], [16, 24, 32, 48], symmetric, (from, a) =>
  from.eigenSymmetric(a),
);
await compare(
  'Float product (STRASSEN_ABOVE)',
  ['floats: { kernel: ', 32, 9999],
  [512, 640, 800, 1024],
  square,
  (from, a) => from.multiply(a, a),
);
