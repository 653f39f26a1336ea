import { modular } from '@divconq/core';
import { Matrix, multiply } from '@divconq/matrix';
import { Matrix as MlMatrix } from 'ml-matrix';
import * as np from 'numpy-ts';
import { randomFloats, randomResidues, relativeError, sameElements } from '../../src/data.js';
import { race, type Race } from '../../src/rows.js';
import { entriesOf, randomMatrix, release, type Theirs, toNumpy } from './peers.js';

type Targets = Pick<Race, 'must' | 'aim'>;

/** Past this size ml-matrix takes seconds, and is far behind the other peer. */
const MOST_FOR_ML_MATRIX = 256;
const MODULUS = 998244353;

export const doubleProduct = (n: number, targets: Targets = {}, algorithm?: 'classical'): Race =>
  race<Matrix, Theirs>(`f64 matrix product, ${n}${algorithm ? `, ${algorithm}` : ''}`, targets, () => {
    const [a, b] = [randomMatrix(n), randomMatrix(n)];
    const [npA, npB] = [toNumpy(a), toNumpy(b)];
    const [mlA, mlB] = n <= MOST_FOR_ML_MATRIX ? [new MlMatrix(a.toArray()), new MlMatrix(b.toArray())] : [];
    return {
      ours: () => multiply(a, b, algorithm && { algorithm }),
      peers: { 'numpy-ts': () => np.matmul(npA, npB), ...(mlA && { 'ml-matrix': () => mlA.mmul(mlB!) }) },
      agree: (ours, theirs) => relativeError(ours.toFlat(), entriesOf(theirs)) < 1e-13,
      release,
      close: () => [npA, npB].forEach(release),
    };
  });

export const singleProduct = (n: number, targets: Targets = {}): Race =>
  race(`f32 matrix product, ${n}`, targets, async () => {
    const { default: tf } = await import('@tensorflow/tfjs-core');
    await import('@tensorflow/tfjs-backend-wasm');
    await tf.setBackend('wasm');
    const [x, y] = [0, 1].map(() => Float32Array.from(randomFloats(n * n)));
    const [a, b] = [Matrix.fromFlat(x, n, n), Matrix.fromFlat(y, n, n)];
    const [tfA, tfB] = [tf.tensor2d(x, [n, n]), tf.tensor2d(y, [n, n])];
    return {
      ours: () => multiply(a, b),
      peers: { 'tfjs-backend-wasm': () => tf.matMul(tfA, tfB) },
      agree: (ours, theirs) => relativeError(ours.toFlat(), theirs.dataSync()) < 1e-5,
      release: (theirs) => theirs.dispose(),
      close: () => tf.dispose([tfA, tfB]),
    };
  });

export const modularProduct = (n: number, targets: Targets = {}): Race =>
  race(`matrix product mod ${MODULUS}, ${n}`, targets, () => {
    const ring = modular(MODULUS);
    const [a, b] = [0, 1].map(() => Matrix.fromFlat(randomResidues(n * n, MODULUS), n, n, { ring }));
    const [x, y] = [randomMatrix(n), randomMatrix(n)];
    const times = (matrix: typeof a, vector: ArrayLike<number>): number[] =>
      matrix.toArray().map((row) => row.reduce((sum, entry, j) => ring.add(sum, ring.mul(entry, vector[j])), 0));
    return {
      ours: () => multiply(a, b),
      peers: { 'our f64 product': () => multiply(x, y) },
      // The peer is only a yardstick, so our result is checked by Freivalds' test.
      agree: () => true,
      isRight(ours) {
        const probe = randomResidues(n, MODULUS);
        return sameElements(times(ours, probe), times(a, times(b, probe)));
      },
    };
  });
