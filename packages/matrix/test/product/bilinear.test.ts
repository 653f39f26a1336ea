import { counting, float64, integers, minPlus, modular, primeField, rationals } from '@divconq/core';
import { checkAlgorithm } from '@divconq/core/testing';
import { expect, it } from 'vitest';
import { bilinearAlgorithm, Matrix, multiply } from '../../src/index.js';
import { STRASSEN } from '../../src/product/algorithms/schemes.js';
import { expectRefusal, expectSame, list, matricesFrom, plainProduct, quaternions } from '../support.js';

const strassen = { name: 'tables', ...STRASSEN };
const unit = (length, at) => list(length, (i) => Number(i === at));

/** ⟨2, 2, 3⟩ in 11 products: Strassen on two columns, and the definition on the third. */
function oblong() {
  const widen = (row) => [row[0], row[1], 0, row[2], row[3], 0];
  return {
    name: 'oblong',
    shape: [2, 2, 3],
    u: [...STRASSEN.u, ...list(4, (block) => unit(4, block))],
    v: [...STRASSEN.v.map(widen), ...list(4, (block) => unit(6, 3 * (block % 2) + 2))],
    w: [...STRASSEN.w.map(widen), ...list(4, (block) => unit(6, 3 * (block >> 1) + 2))],
  };
}

function expectProducts(algorithm, ring) {
  const make = matricesFrom(1);
  for (const [m, k, n] of [
    [2, 2, 2],
    [4, 4, 9],
    [7, 5, 11],
    [3, 9, 2],
  ]) {
    const [a, b] = [make(ring, m, k), make(ring, k, n)];
    expectSame(multiply(a, b, { algorithm, cutoff: 1 }), plainProduct(a, b));
  }
}

it('multiplies any shape over any ring, and reports its exponent', () => {
  const algorithm = bilinearAlgorithm(oblong());
  for (const ring of [float64, quaternions, modular(2 ** 32)]) expectProducts(algorithm, ring);
  expect(algorithm.exponent).toBeCloseTo(2.895, 3);
  expect(bilinearAlgorithm(strassen)).toMatchObject({
    rank: 7,
    exponent: expect.closeTo(Math.log2(7), 12),
    recurrence: 'T(n) = 7T(n/2) + n^2',
  });
  expect(checkAlgorithm(algorithm, { runs: 1, rings: [quaternions] }).failures).toEqual([]);
});

it('takes rank^levels multiplications', () => {
  const ring = counting(integers);
  const make = matricesFrom(2);
  multiply(make(ring, 4, 4), make(ring, 4, 9), { algorithm: bilinearAlgorithm(oblong()), cutoff: 1 });
  expect(ring.counts.mul).toBe(11 ** 2);
});

it('reads tables with a row for each block, and rows laid out as matrices', () => {
  const byBlock = (table) => table[0].map((_, block) => table.map((row) => row[block]));
  expectProducts(bilinearAlgorithm({ ...strassen, u: byBlock(STRASSEN.u), w: byBlock(STRASSEN.w) }), integers);
  expectProducts(
    bilinearAlgorithm({ ...strassen, v: STRASSEN.v.map((row) => [row.slice(0, 2), row.slice(2)]) }),
    integers,
  );
});

it('serves just the rings that its coefficients allow', () => {
  const times = (table, factor) => table.map((row) => row.map((x) => x * factor));
  const halved = bilinearAlgorithm({ ...strassen, u: times(STRASSEN.u, -2), w: times(STRASSEN.w, -0.5) });
  const binary = bilinearAlgorithm({ ...strassen, u: STRASSEN.u.map((row) => row.map(Math.abs)), characteristic: 2 });
  const sums = bilinearAlgorithm({
    name: 'sums',
    shape: [1, 2, 1],
    u: [
      [1, 0],
      [0, 1],
    ],
    v: [
      [1, 0],
      [0, 1],
    ],
    w: [[1], [1]],
  });
  for (const [algorithm, ring] of [
    [halved, rationals],
    [halved, modular(9)],
    [binary, primeField(2)],
    [sums, minPlus],
  ])
    expectProducts(algorithm, ring);
  for (const [algorithm, ring] of [
    [halved, integers],
    [binary, integers],
    [bilinearAlgorithm(strassen), minPlus],
  ]) {
    const a = Matrix.identity(1, { ring });
    expectRefusal('UNSUPPORTED_RING', () => multiply(a, a, { algorithm }));
  }
});

it("names one of Brent's equations when any coefficient is wrong", () => {
  for (const table of ['u', 'v', 'w']) {
    for (let at = 0; at < 28; at++) {
      const changed = STRASSEN[table].map((row, r) => row.map((x, i) => x + Number(4 * r + i === at)));
      expectRefusal(
        'INVALID_ARGUMENT',
        () => bilinearAlgorithm({ ...strassen, [table]: changed }),
        /Brent.*A\[\d]\[\d]·B\[\d]\[\d] in C/,
      );
    }
  }
  expectRefusal(
    'INVALID_ARGUMENT',
    () => bilinearAlgorithm({ ...strassen, u: [], v: [], w: [] }),
    /A\[0]\[0]·B\[0]\[0] in C\[0]\[0] must be 1, got 0/,
  );
});

it('refuses tables that do not fit', () => {
  expectRefusal(
    'SHAPE_MISMATCH',
    () => bilinearAlgorithm({ ...strassen, w: STRASSEN.w.slice(1) }),
    /w must have 7 rows of 4/,
  );
  expectRefusal('LIMIT_EXCEEDED', () => bilinearAlgorithm({ ...strassen, shape: [2, 2, 1e9] }));
  for (const change of [
    { name: '' },
    { shape: [2, 2] },
    { shape: [1, 1, 1] },
    { u: null },
    { v: [[NaN]] },
    { w: [['1']] },
    { cutoff: -1 },
  ]) {
    expectRefusal('INVALID_ARGUMENT', () => bilinearAlgorithm({ ...strassen, ...change }));
  }
  expectRefusal('INVALID_ARGUMENT', () => bilinearAlgorithm());
});
