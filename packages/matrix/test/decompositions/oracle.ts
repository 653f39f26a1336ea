// Plain complex arithmetic on arrays of rows, which shares nothing with the code under test.
import { complex, float64 } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { expect } from 'vitest';
import { Matrix } from '../../src/index.js';

export const random = seededRandom(4);
export const signed = () => 2 * random() - 1;
export const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));

/** A matrix whose entries are numbers or `{ re, im }`. */
export function build(rows, cols, entry, ring = float64) {
  const entries = list(rows * cols, (p) => entry(Math.floor(p / cols), p % cols));
  return Matrix.fromFlat(entries, rows, cols, { ring });
}

export const entryOf = (ring) => () => (ring === complex ? { re: signed(), im: signed() } : signed());
export const randomMatrix = (rows, cols, ring = float64) => build(rows, cols, entryOf(ring), ring);
export const at = (a, i, j) => complex.from(a.get(i, j));
export const diagonal = (values) => build(values.length, values.length, (i, j) => (i === j ? values[i] : 0), complex);
export const identity = (n) => diagonal(list(n, () => 1));
export const column = (values) => build(values.length, 1, (i) => values[i], complex);

const narrow = (z, ring) => (ring === complex ? z : z.re);
export const map = (a, change) => build(a.rows, a.cols, (i, j) => narrow(change(at(a, i, j), i, j), a.ring), a.ring);
export const scaled = (a, factor) => map(a, ({ re, im }, i, j) => ({ re: re * factor(i, j), im: im * factor(i, j) }));
export const adjoint = (a) => build(a.cols, a.rows, (i, j) => a.ring.conjugate(a.get(j, i)), a.ring);
export const hermitianPart = (a) => map(a, (z, i, j) => complex.add(z, complex.conjugate(at(a, j, i))));

export function times(a, b, ...more) {
  const [x, y] = [a, b].map((m) => Array.from(m.toFlat(), complex.from));
  const ring = a.ring === complex || b.ring === complex ? complex : float64;
  const entry = (i, j) => {
    let [re, im] = [0, 0];
    for (let k = 0; k < a.cols; k++) {
      const p = x[i * a.cols + k];
      const q = y[k * b.cols + j];
      re += p.re * q.re - p.im * q.im;
      im += p.re * q.im + p.im * q.re;
    }
    return narrow({ re, im }, ring);
  };
  const product = build(a.rows, b.cols, entry, ring);
  return more.length > 0 ? times(product, ...more) : product;
}

export const norm = (a) => Array.from(a.toFlat(), complex.from).reduce((sum, z) => Math.hypot(sum, z.re, z.im), 0);

/** The Frobenius norm of the difference is at most `tolerance` times that of `reference`. */
export function expectClose(actual, expected, tolerance = 2e-14, reference = expected) {
  expect([actual.rows, actual.cols]).toEqual([expected.rows, expected.cols]);
  const difference = build(
    actual.rows,
    actual.cols,
    (i, j) => complex.sub(at(actual, i, j), at(expected, i, j)),
    complex,
  );
  expect(norm(difference) / (norm(reference) || 1)).toBeLessThanOrEqual(tolerance);
}

export const expectOrthonormal = (q, tolerance) => expectClose(times(adjoint(q), q), identity(q.cols), tolerance);

/** An error with this code, whose message matches. */
export const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

const wilkinson = (n) => (i, j) => (i === j ? Math.abs((i % n) - (n - 1) / 2) : Math.abs(i - j) === 1 ? 1 : 0);
const glued = (n, glue) => (i, j) => (Math.abs(i - j) === 1 && Math.max(i, j) % n === 0 ? glue : wilkinson(n)(i, j));

/** Square matrices that are known to trouble eigenvalue and singular value routines. */
export function awkwardMatrices(ring) {
  const square = (n, entry) => build(n, n, entry, ring);
  const dense = (n, factor) => scaled(randomMatrix(n, n, ring), factor);
  return Object.entries({
    zero: square(30, () => 0),
    identity: square(30, (i, j) => +(i === j)),
    ones: square(40, () => 1),
    'low rank': times(randomMatrix(40, 3, ring), randomMatrix(3, 40, ring)),
    hilbert: square(30, (i, j) => 1 / (i + j + 1)),
    wilkinson: square(41, wilkinson(41)),
    'glued wilkinson': square(63, glued(21, 1e-14)),
    'loosely glued wilkinson': square(55, glued(11, 1e-8)),
    'second difference': square(50, (i, j) => (i === j ? 2 : -(Math.abs(i - j) === 1))),
    clustered: map(
      dense(40, () => 1e-15),
      (z, i, j) => ({ re: z.re + +(i === j), im: z.im }),
    ),
    'graded down': dense(40, (i, j) => 10 ** (-i - j)),
    'graded up': dense(40, (i, j) => 10 ** (3 * (i + j) - 200)),
    'graded rows': dense(30, (i) => 10 ** (-10 * i)),
    'badly balanced': dense(30, (i, j) => 10 ** (4 * (i - j))),
    sparse: dense(40, () => +(random() < 0.05)),
    'jordan block': square(30, (i, j) => +(j === i + 1)),
    cycle: square(30, (i, j) => +(j === (i + 1) % 30)),
    huge: dense(28, () => 1e305),
    tiny: dense(28, () => 1e-305),
  });
}
