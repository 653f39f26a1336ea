import { defineAlgorithm, integers } from '@divconq/core';
import { convolution, convolve } from '@divconq/fft';
import { Matrix, matrixProduct, multiply } from '@divconq/matrix';

/** re + im · i */
export interface Gaussian {
  readonly re: bigint;
  readonly im: bigint;
}

/** Tells these algorithms that elements are `Gaussian` values, on which they may work directly. */
export const STORAGE = 'gaussian-pair';

/**
 * (a + bi)(c + di) = (ac − bd) + ((a + b)(c + d) − ac − bd)i, for any product that distributes over sums. So three
 * integer products do the work of four.
 */
function byThreeProducts(x: unknown, y: unknown, product: (x: bigint[], y: bigint[]) => bigint[]): Gaussian[] {
  const productOf = (part: (z: Gaussian) => bigint): bigint[] =>
    product(Array.from(x as Gaussian[], part), Array.from(y as Gaussian[], part));
  const [ac, bd, sums] = [productOf((z) => z.re), productOf((z) => z.im), productOf((z) => z.re + z.im)];
  return sums.map((sum, k) => ({ re: ac[k] - bd[k], im: sum - ac[k] - bd[k] }));
}

// The three products are as large as the problem, so they are new calls, not recursive ones. The trace nests them.
export const gaussConvolution = defineAlgorithm(convolution, {
  name: 'gauss-trick',
  supports: ({ ring }) => ring.storage === STORAGE,
  requires: 'the Gaussian integers',
  run: ({ a, b }, { trace }) => byThreeProducts(a, b, (x, y) => convolve(x, y, { ring: integers, trace })),
});

export const gaussMatrixProduct = defineAlgorithm(matrixProduct, {
  name: 'gauss-trick',
  supports: ({ ring }) => ring.storage === STORAGE,
  requires: 'the Gaussian integers',
  run({ ring, a, b }, { trace }) {
    const shaped = (entries: bigint[], { rows, cols }: typeof a): Matrix<bigint> =>
      Matrix.fromFlat(entries, rows, cols, { ring: integers });
    const entries = byThreeProducts(a.toFlat(), b.toFlat(), (x, y) =>
      multiply(shaped(x, a), shaped(y, b), { trace }).toFlat(),
    );
    return Matrix.fromFlat(entries, a.rows, b.cols, { ring });
  },
});
