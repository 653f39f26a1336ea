import { describe, expect, test } from 'vitest';
import { dct, dctn, dst, idct, idctn, idst } from '../../src/transform/dct.js';
import { cosTurn, expectClose, expectCode, lines, noise, range, sinTurn, sum } from './oracle.js';

/** The weight of sample j in output k, by the definitions. */
const WEIGHTS = {
  dct: [
    (j, k, n) => (j === 0 || j === n - 1 ? 1 : 2) * cosTurn(j * k, 2 * (n - 1)),
    (j, k, n) => 2 * cosTurn((2 * j + 1) * k, 4 * n),
    (j, k, n) => (j === 0 ? 1 : 2) * cosTurn(j * (2 * k + 1), 4 * n),
    (j, k, n) => 2 * cosTurn((2 * j + 1) * (2 * k + 1), 8 * n),
  ],
  dst: [
    (j, k, n) => 2 * sinTurn((j + 1) * (k + 1), 2 * (n + 1)),
    (j, k, n) => 2 * sinTurn((2 * j + 1) * (k + 1), 4 * n),
    (j, k, n) => (j === n - 1 ? 1 : 2) * sinTurn((j + 1) * (2 * k + 1), 4 * n),
    (j, k, n) => 2 * sinTurn((2 * j + 1) * (2 * k + 1), 8 * n),
  ],
};
const energy = (x) => sum(x.length, (j) => x[j] ** 2);

describe.each([
  ['dct', dct, idct],
  ['dst', dst, idst],
] as const)('%s', (name, forward, inverse) => {
  test.each([1, 2, 3, 4] as const)('of type %i agrees with its definition and is undone under each norm', (type) => {
    for (const n of [...range(20, name === 'dct' && type === 1 ? 2 : 1), 52, 53, 54, 106, 128, 225]) {
      const x = noise(n);
      const expected = range(n).map((k) => sum(n, (j) => x[j] * WEIGHTS[name][type - 1](j, k, n)));
      expectClose(forward(x, { type }), expected, 1e-15, `length ${n}`);
      expect(energy(forward(x, { type, norm: 'ortho' })) / energy(x)).toBeCloseTo(1, 14);
      for (const norm of ['backward', 'ortho', 'forward'] as const) {
        expectClose(inverse(forward(x, { type, norm }), { type, norm }), x, 2e-15, `${norm} at length ${n}`);
      }
    }
  });

  test('keeps single precision and works in place', () => {
    const x = Float32Array.from(noise(30));
    const expected = forward(Array.from(x));
    expect(forward(x, { out: x })).toBe(x);
    expectClose(x, expected, 1e-7);
    expect(inverse(x)).toBeInstanceOf(Float32Array);
  });

  test('refuses bad input', () => {
    for (const x of [undefined, [], 'abc', { re: [1], im: [1] }]) expectCode('INVALID_ARGUMENT', () => forward(x));
    for (const options of [{ type: 5 }, { type: '2' }, { norm: 'none' }, { out: [0, 0] }]) {
      expectCode('INVALID_ARGUMENT', () => inverse([1, 2], options));
    }
    expectCode('SHAPE_MISMATCH', () => forward([1, 2], { out: new Float64Array(3) }));
  });
});

test('the cosine transform of type 1 needs two samples', () => {
  expectCode('INVALID_ARGUMENT', () => dct([1], { type: 1 }));
  expectCode('INVALID_ARGUMENT', () => dctn([1, 2], [1, 2], { type: 1 }));
});

test.each([1, 2, 3, 4] as const)('dctn of type %i is dct along each axis, and idctn undoes it', (type) => {
  const shape = [5, 8, 19];
  for (const [norm, axes] of [
    ['backward', undefined],
    ['ortho', undefined],
    ['forward', [0, 2]],
  ] as const) {
    const x = noise(5 * 8 * 19);
    const expected = x.slice();
    for (const line of (axes ?? [0, 1, 2]).flatMap((axis) => lines(shape, axis))) {
      dct(
        line.map((at) => expected[at]),
        { type, norm },
      ).forEach((value, k) => (expected[line[k]] = value));
    }
    expectClose(dctn(x, shape, { type, norm, axes }), expected, 1e-15);
    expectClose(idctn(expected, shape, { type, norm, axes }), x, 2e-15);
  }
  expectCode('SHAPE_MISMATCH', () => dctn([1, 2, 3], [2, 2], { type }));
});
