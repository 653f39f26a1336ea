import { type Complex, type Rational, rationals } from '@divconq/core';
import { inverse, Matrix, multiply, solve } from '@divconq/matrix';
import * as ml from 'ml-matrix';
import * as np from 'numpy-ts';
import { random, randomFloats, relativeError } from '../../src/data.js';
import { type Figure, race, type Race } from '../../src/rows.js';
import { entriesOf, randomMatrix, release, type Theirs, toNumpy } from './peers.js';

const MOST_RESIDUAL = 1e-9;
/** Past this size ml-matrix takes seconds, and is far behind the other peer. */
const MOST_FOR_ML_MATRIX = 512;

/** Whether a · x is b, by plain sums. */
function solves(a: Matrix, x: ArrayLike<number>, b: ArrayLike<number>): boolean {
  const image = a.toArray().map((row) => row.reduce((sum, entry, j) => sum + entry * x[j], 0));
  return x.length === a.cols && relativeError(image, b) < MOST_RESIDUAL;
}

export const realSolve = (n: number, targets: Pick<Race, 'must' | 'aim'> = {}): Race =>
  race<Float64Array, Theirs>(`f64 solve, ${n}`, targets, () => {
    const [a, b] = [randomMatrix(n), randomFloats(n)];
    const [npA, npB] = [toNumpy(a), np.array([...b])];
    const [mlA, mlB] = n <= MOST_FOR_ML_MATRIX ? [new ml.Matrix(a.toArray()), ml.Matrix.columnVector([...b])] : [];
    return {
      ours: () => solve(a, b),
      peers: { 'numpy-ts': () => np.linalg.solve(npA, npB), ...(mlA && { 'ml-matrix': () => ml.solve(mlA, mlB!) }) },
      isRight: (x) => solves(a, x, b),
      agree: (_, theirs) => solves(a, entriesOf(theirs), b),
      release,
      close: () => [npA, npB].forEach(release),
    };
  });

export const realInverse = (n: number, targets: Pick<Race, 'must'> = { must: 1 }): Race =>
  race<Matrix, Theirs>(`f64 inverse, ${n}`, targets, () => {
    const [a, probe] = [randomMatrix(n), randomMatrix(n, 1)];
    const [npA, mlA] = [toNumpy(a), new ml.Matrix(a.toArray())];
    const inverts = (x: Matrix): boolean => solves(a, multiply(x, probe).toFlat(), probe.toFlat());
    return {
      ours: () => inverse(a),
      peers: { 'numpy-ts': () => np.linalg.inv(npA), 'ml-matrix': () => ml.inverse(mlA) },
      isRight: inverts,
      agree: (_, theirs) => inverts(Matrix.fromFlat(entriesOf(theirs), n, n)),
      release,
      close: () => release(npA),
    };
  });

/** ml-matrix has no complex numbers, so it solves the real system of twice the order, as its users must. */
export const complexSolve = (n: number): Race =>
  race<Complex[], Theirs>(`complex solve, ${n}`, { must: 1 }, () => {
    const vector = (): Complex[] => Array.from({ length: n }, () => ({ re: 2 * random() - 1, im: 2 * random() - 1 }));
    const [rows, b] = [Array.from({ length: n }, vector), vector()];
    const a = Matrix.from(rows);
    const parts = (values: Complex[]): number[] => values.flatMap(({ re, im }) => [re, im]);
    const realRows = rows.flatMap((row) => [
      row.flatMap(({ re, im }) => [re, -im]),
      row.flatMap(({ re, im }) => [im, re]),
    ]);
    const real = Matrix.from(realRows);
    const boxed = (values: Complex[]): np.Complex[] => values.map(({ re, im }) => new np.Complex(re, im));
    const [npA, npB] = [np.array(rows.map(boxed)), np.array(boxed(b))];
    const [mlA, mlB] = [new ml.Matrix(realRows), ml.Matrix.columnVector(parts(b))];
    return {
      ours: () => solve(a, b),
      peers: { 'numpy-ts': () => np.linalg.solve(npA, npB), 'ml-matrix': () => ml.solve(mlA, mlB) },
      isRight: (x) => solves(real, parts(x), parts(b)),
      agree: (_, theirs) => solves(real, entriesOf(theirs), parts(b)),
      release,
      close: () => [npA, npB].forEach(release),
    };
  });

export const rationalSolve = (n: number, budget: number): Figure => ({
  job: `exact solve over the rationals, ${n}, entries from −9 to 9`,
  unit: 'ms',
  budget,
  measure() {
    const digits = (cols: number): Matrix<Rational> =>
      Matrix.fromFlat(
        randomFloats(n * cols).map((x) => Math.round(9 * x)),
        n,
        cols,
        { ring: rationals },
      );
    const [a, b] = [digits(n), digits(1)];
    const start = performance.now();
    const x = solve(a, b);
    const elapsed = performance.now() - start;
    const image = multiply(a, x).toFlat();
    if (!b.toFlat().every((entry, i) => rationals.equals(entry, image[i])))
      throw new Error('the exact solution is wrong');
    return elapsed;
  },
});
