import { defineAlgorithm, definePlugin, defineRing, rationals, seededRandom } from '@divconq/core';
import { Matrix, matrixProduct, multiply } from '@divconq/matrix';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { gridOf } from '../src/pages/matrices/grid/grid.js';
import { factors, fit, product, spectrum, system } from '../src/pages/matrices/jobs.js';
import { blocksOf, covers } from '../src/pages/matrices/multiply/blocks.js';
import { captionOf } from '../src/pages/matrices/multiply/narration.js';
import { PRESETS } from '../src/pages/matrices/presets.js';
import { briefText, readElement } from '../src/rings/elements.js';
import { schema, typed } from '../src/pages/matrices/state.js';
import { stepsOf } from '../src/ui/trace-steps.js';
import { runProgram, toolsWith } from './run-program.js';

const tools = toolsWith();
const example = v.parse(schema, {});
const random = seededRandom(9);
const digits = (rows, cols) => gridOf(rows, cols, () => Math.floor(10 * random()));
const numbers = (grid) => grid.map((row) => row.map(Number));
const times = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0)));
const presetsOf = (view) => Object.entries(PRESETS[view]).map(([name, change]) => [name, v.parse(schema, change)]);
const printed = (ring, { csv }) =>
  String(
    Matrix.from(
      csv.split('\r\n').map((row) => row.split(',').map(ring.parse)),
      { ring },
    ),
  );

describe('the product', () => {
  test.each(['eight-way', 'strassen', 'winograd', 'laderman'])(
    'the lit blocks of %s add up to the operands of each call, and the calls to the result',
    (algorithm) => {
      for (const [m, k, n] of [
        [6, 6, 6],
        [7, 5, 11],
        [4, 7, 5],
      ]) {
        const [a, b] = [digits(m, k), digits(k, n)];
        const { root, c } = product({ ring: 'integers', a, b, algorithm, cutoff: 1 }, tools);
        expect(numbers(c.full)).toEqual(times(numbers(a), numbers(b)));
        const total = numbers(gridOf(m, n, () => 0));
        for (const { role, detail } of root.children) {
          const lit = blocksOf(root.detail, role);
          for (const [operand, whole] of [
            ['a', a],
            ['b', b],
          ]) {
            const sumAt = (i, j) =>
              lit[operand].reduce((sum, { row, col, factor }) => sum + factor * whole[row + i][col + j], 0);
            expect(gridOf(lit[operand][0].rows, lit[operand][0].cols, sumAt)).toEqual(detail[operand]);
          }
          for (const block of lit.c)
            total.forEach((row, i) =>
              row.forEach(
                (_, j) => covers(block, i, j) && (row[j] += block.factor * detail.c[i - block.row][j - block.col]),
              ),
            );
        }
        expect(total).toEqual(numbers(c.full));
      }
    },
  );

  test('the captions spell out Strassen’s formulas', () => {
    const steps = stepsOf(product({ ...example, cutoff: 2 }, tools).root);
    expect(captionOf(steps[2])).toContain('M₂ = (A₂₁ + A₂₂) · B₁₁. It is added to C₂₁, and subtracted from C₂₂.');
    expect(captionOf(steps.at(-1))).toContain('C₁₁ = M₁ + M₄ − M₅ + M₇');
  });

  test.each(tools.menu(matrixProduct).rings.map(({ name }) => name))('its code gives the same over %s', (ring) => {
    const { c, calls, program } = product({ ...example, ring, algorithm: 'eight-way' }, tools);
    expect(runProgram(program.code)).toEqual([[printed(tools.ring(ring), c)], [calls, 'calls']]);
  });

  test.each(presetsOf('multiply'))('the code of “%s” gives the same', (_, state) => {
    const { c, calls, program } = product(state, tools);
    expect(calls).toBeGreaterThan(1);
    expect(runProgram(program.code)).toEqual([[printed(tools.ring(state.ring), c)], [calls, 'calls']]);
  });

  test('a large recursion keeps whole levels, and its code reads the matrices from files', () => {
    const input = { ...example, ring: 'integers', a: digits(32, 32), b: digits(32, 32) };
    const { root, calls, levelsKept, c, program, tallies } = product(input, tools);
    expect([calls, levelsKept]).toEqual([(7 ** 6 - 1) / 6, 5]);
    expect(root.children[6].children[6].children[6].children).toHaveLength(7);
    expect(tallies.find(({ name }) => name === 'strassen').count.multiplications).toBe(7 ** 5);
    expect(runProgram(program.code, program)[0]).toEqual([printed(tools.ring('integers'), c)]);
  });

  test('a ring with no text form and a step that notes anything still give plain data', () => {
    const pairs = defineRing({
      name: 'pairs',
      commutative: true,
      zero: [0, 0],
      one: [1, 1],
      add: ([a, b], [c, d]) => [a + c, b + d],
      neg: ([a, b]) => [-a, -b],
      mul: ([a, b], [c, d]) => [a * c, b * d],
    });
    const chatty = defineAlgorithm(matrixProduct, {
      name: 'chatty',
      run({ a, b }, { annotate }) {
        annotate?.({ scheme: 'mine', a, callback() {} });
        return multiply(a, b);
      },
    });
    const lab = definePlugin({ name: 'lab', rings: [pairs], algorithms: [chatty] });
    const result = product(
      { ring: 'pairs', a: typed('1 2; 3 4'), b: typed('5 6; 7 8'), algorithm: 'chatty', cutoff: 1 },
      toolsWith(lab),
    );
    expect(structuredClone(result).root.detail.c[0]).toEqual(['(19, 19)', '(22, 22)']);
    expect(runProgram(result.program.code, { lab })[1]).toEqual([1, 'calls']);
  });
});

test.each(presetsOf('solve'))('“%s” is solved, or has a null space, and its code agrees', (_, state) => {
  const { x, nullSpace, rank, program } = system(state, tools);
  expect(x.value === undefined).toBe(nullSpace !== undefined);
  const ring = state.ring === 'integers' ? rationals : tools.ring(state.ring);
  expect(runProgram(program.code).flat()).toEqual(
    expect.arrayContaining([printed(ring, x.value ?? nullSpace), rank.value]),
  );
});

test.each(presetsOf('factor'))('the factors of “%s” multiply back, and its code runs', (_, state) => {
  const { outcome, program } = factors({ ...state, method: state.factorisation }, tools);
  const values = ({ full }) => full.map((row) => row.map((text) => readElement(tools.ring('float64'), text)));
  const expected = values(outcome.value.left[1]).map((row) => row.map((x) => expect.closeTo(x, 10)));
  expect(outcome.value.factors.map(([, factor]) => values(factor)).reduce(times)).toEqual(expected);
  expect(runProgram(program.code)[0][0]).toContain(printed(tools.ring(state.ring), outcome.value.factors[0][1]));
});

test('complex factors use the conjugate transpose', () => {
  for (const method of ['cholesky', 'svd']) {
    const { value } = factors({ ring: 'complex', a: typed('2 i; -i 3'), method }, tools).outcome;
    expect(value.factors.at(-1)[0]).toMatch(/ᴴ$/);
    expect(value.error === 'none' || value.error < 1e-14).toBe(true);
  }
});

test.each(presetsOf('eigen'))('the eigenvalues of “%s” sum to the trace and lie in the discs', (_, state) => {
  const { pairs, program } = spectrum(state, tools);
  const { values, discs } = pairs.value;
  const diagonal = state.a.map((row, i) => readElement(tools.ring('float64'), row[i]));
  expect(values.reduce((sum, { re }) => sum + re, 0)).toBeCloseTo(
    diagonal.reduce((sum, x) => sum + x),
    10,
  );
  for (const { re, im } of values)
    expect(discs.some(({ centre, radius }) => Math.hypot(re - centre.re, im - centre.im) <= radius + 1e-9)).toBe(true);
  expect(Array.from(runProgram(program.code)[0][0], (value) => value.re ?? value)).toEqual(values.map(({ re }) => re));
});

test('over a finite field there is a characteristic polynomial and no picture', () => {
  const { pairs, polynomial } = spectrum({ ring: 'primeField(17)', a: typed('1 2; 3 4') }, tools);
  expect([pairs.value, polynomial]).toEqual([undefined, 'x² + 12x + 15']);
});

describe('the fit', () => {
  test.each(presetsOf('fit'))('the code of “%s” gives the same', (_, state) => {
    const { coefficients, residualNorm, program } = fit({ ...state, exact: state.exactFit });
    expect(runProgram(program.code)).toEqual([[coefficients, residualNorm]]);
  });

  test('is exact on request', () => {
    expect(fit({ points: '0 1/3\n0.1 1/2', degree: 1, exact: true }).formula).toBe('y = (5/3)x + 1/3');
  });

  test('drops no row in silence', () => {
    for (const points of ['1, 2\n3, oops\n5, 6', '1, 2\n3\n5, 6'])
      expect(() => fit({ points, degree: 1, exact: false })).toThrow('Row 2');
  });
});

test('a ring takes the fractions that it holds, and no others', () => {
  expect(readElement(tools.ring('primeField(17)'), '1/2')).toBe(9);
  expect(readElement(tools.ring('integers'), '2.5e1')).toBe(25n);
  expect(() => readElement(tools.ring('integers'), '0.5')).toThrow('“0.5” is not in integers');
  expect(() => readElement(tools.ring('primeField(17)'), '1/17')).toThrow('is not in');
});

test('a rounded float shows no false digits', () => {
  const float64 = tools.ring('float64');
  expect([1234567.0000000002, 1 / 3, 1.23456789e-5].map((x) => briefText(float64, x))).toEqual([
    '1234567',
    '0.33333',
    '1.2346e-5',
  ]);
});

test('a determinant that is too long, or beyond floats, is also given roughly', () => {
  const roughly = (ring, cells) => system({ ring, a: typed(cells), rhs: typed('1; 1') }, tools).roughly;
  expect(roughly('float64', '0 2e200; 3e200 0')).toBe('-6×10⁴⁰⁰');
  expect(roughly('complex', '2e-200i 0; 0 1e-200')).toBe('(2i)×10⁻⁴⁰⁰');
  expect(roughly('integers', '1e30 0; 0 -1e30')).toBe('-1×10⁶⁰');
  expect(roughly('integers', '1 2; 3 4')).toBeUndefined();
});

test('what a ring writes cannot become a formula in a saved CSV', () => {
  const sly = {
    ...tools.ring('integers'),
    name: 'sly',
    storage: undefined,
    format: (x) => (x > 0 ? `=A${x}` : `${x}`),
  };
  const input = { ...example, ring: 'sly', a: typed('1'), b: typed('2 -3') };
  expect(product(input, toolsWith(definePlugin({ name: 'lab', rings: [sly] }))).c.csv).toBe(`"'=A2",-3`);
});
