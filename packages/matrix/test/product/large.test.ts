import { createTrace, float32, float64, modular } from '@divconq/core';
import { seededRandom } from '@divconq/core/internal';
import { describe, expect, it } from 'vitest';
import { Matrix, multiply } from '../../src/index.js';
import { choose } from '../../src/product/choice.js';
import { strassenKernel } from '../../src/product/kernels/fused.js';
import { STRASSEN_ABOVE } from '../../src/thresholds.js';
import { build, expectSame, hasWebAssembly, matricesFrom, plainProduct } from '../support.js';

describe.each([float64, float32])("'auto' over $name", (ring) => {
  const random = seededRandom(7);
  const even = () => (1 + random()) * (random() < 0.5 ? -1 : 1);
  const square = (entry) => build(ring, 16, 16, (i, j) => entry(even(), i, j));

  it('keeps Strassen for operands that are finite, dense and of one scale', () => {
    const choice = (a, b) => choose({ ring, a, b }).name;
    const plain = square((x) => x);
    expect(choice(plain, plain)).toBe('strassen');
    expect(
      choice(
        square((x, i) => (i === 9 ? x / 1e6 : x)),
        plain,
      ),
    ).toBe(`${ring.name}-kernel`);
    expect(
      choice(
        plain,
        square((x, _, j) => (j === 9 ? x / 1e6 : x)),
      ),
    ).toBe(`${ring.name}-kernel`);
    for (const entry of [
      (x, i) => (i ? x : x / 1e6),
      (x, _, j) => (j ? x : x * 1e6),
      (x, i, j) => (i < 8 === j < 8 ? x : 0),
      (x, i, j) => (i < 8 === j < 8 ? x : x * 1e-20),
      (x, i, j) => (i === 15 && j === 15 ? NaN : x),
      (x) => x * 1e30,
    ]) {
      expect([choice(square(entry), plain), choice(plain, square(entry))]).not.toContain('strassen');
    }
  });

  it('allows a quarter of a row of A or a column of B to be small, at a width that is no whole vector', () => {
    const isStrassen = (a, b) => choose({ ring, a, b }).name === 'strassen';
    const holed = (isHole) => build(ring, 17, 17, (i, j) => (isHole(i, j) ? 0 : even()));
    for (const count of [4, 5]) {
      const [inRow, inColumn] = [
        holed((i, j) => i === 16 && j > 16 - count),
        holed((i, j) => j === 16 && i > 16 - count),
      ];
      expect([isStrassen(inRow, inRow), isStrassen(inColumn, inColumn), isStrassen(inColumn, inRow)]).toEqual([
        count === 4,
        count === 4,
        true,
      ]);
    }
  });

  it('stays exact on whole numbers wherever the definition is', () => {
    const largest = Math.floor(Math.sqrt(2 / ring.epsilon / 16));
    const a = square(() => largest - Math.floor(9 * random()));
    expectSame(multiply(a, a, { cutoff: 2 }), plainProduct(a, a), 0);
  });

  // Without WebAssembly there is no such kernel.
  if (!hasWebAssembly) return;

  it('has a Strassen kernel that is exact on small whole numbers, at ragged sizes and across its blocks', () => {
    const digits = (rows, cols) =>
      build(ring, rows, cols + 1, () => Math.floor(19 * random()) - 9).block(0, 1, rows, cols);
    for (const [m, k, n] of [
      [32, 32, 32],
      [47, 63, 95],
      [33, 1301, 40],
      [1283, 35, 33],
      [34, 32, 1290],
    ]) {
      const [a, b] = [digits(m, k), digits(k, n)];
      expectSame(strassenKernel.run({ ring, a, b }, {}), plainProduct(a, b), 0);
    }
  });

  it('takes that kernel just past the crossover, unless a NaN would spread', () => {
    const n = STRASSEN_ABOVE.floats.kernel + 1;
    const a = Matrix.fromFlat(new Float64Array(n * n).map(even), n, n, { ring });
    const run = (left) => {
      const trace = createTrace();
      return { c: multiply(left, a, { trace }), label: trace.root.label };
    };
    const [below, above] = [run(a.block(0, 0, n - 1, n)), run(a)];
    expect([below.label, above.label]).toEqual([`${ring.name}-kernel`, 'strassen-kernel']);
    expectSame(above.c.block(0, 0, n - 1, n), below.c, 20 * n);
    a.set(700, 3, NaN);
    expect(run(a).c.data.filter(Number.isNaN)).toHaveLength(2 * n - 1);
  });
});

it.each([2047, 2048, 2048 * 2047 - 1, 2048 * 2047, 2 ** 31 + 1, 2 ** 32 - 1, 2 ** 32])(
  'is exact modulo %i on the residues with the largest limbs',
  (m) => {
    const ring = modular(m);
    const extremes = [
      -1024,
      -1024 * 2049,
      -1024 * 2049 - 511 * 2 ** 22,
      1023 * 2049 + 511 * 2 ** 22,
      Math.floor(m / 2),
    ];
    for (const x of extremes) {
      const [a, b] = [build(ring, 2, 512, () => x), build(ring, 512, 5, (_, j) => extremes[j])];
      expectSame(multiply(a, b), plainProduct(a, b));
    }
    const make = matricesFrom(m % 1000);
    const [a, b] = [make(ring, 7, 23), make(ring, 23, 1291)];
    expectSame(multiply(a, b), plainProduct(a, b));
  },
);
