import { inspect } from 'node:util';
import { complex, float32, float64, integers, minPlus, modular, rationals } from '@divconq/core';
import { checkLaws } from '@divconq/core/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { add, dot, matrices, Matrix, multiply, scale, subtract, transpose } from '../src/index.js';
import { build, expectRefusal, expectSame, matricesFrom, plainProduct, quaternions, RINGS } from './support.js';

describe('Matrix', () => {
  it('infers its ring from the entries', () => {
    expect(Matrix.from([[1, 2]]).ring).toBe(float64);
    expect(Matrix.from([Float32Array.of(1)]).ring).toBe(float32);
    expect(Matrix.from([[1n]]).ring).toBe(integers);
    expect(Matrix.from([[1], [{ re: 0, im: 1 }]]).ring).toBe(complex);
    expect(Matrix.fromFlat({ re: [1, 2], im: [3, 4] }, 1, 2).get(0, 1)).toEqual({ re: 2, im: 4 });
  });

  it('passes entries through the ring', () => {
    const a = Matrix.from([[-1, 9]], { ring: modular(7) });
    a.set(0, 1, 10n);
    expect(a.toFlat()).toEqual(Uint32Array.of(6, 3));
    expect(Matrix.identity(2, { ring: minPlus }).toFlat()).toEqual(Float64Array.of(0, Infinity, Infinity, 0));
  });

  it('shares nothing with the arrays that go in and come out', () => {
    const data = Float64Array.of(9, 1, 2, 9).subarray(1, 3);
    const a = Matrix.fromFlat(data, 1, 2);
    data.fill(0);
    a.toFlat().fill(0);
    expect(a.toArray()).toEqual([[1, 2]]);
  });

  it('gives blocks that write through', () => {
    const a = build(float64, 3, 3, (i, j) => 3 * i + j);
    const corner = a.block(1, 1, 2, 2);
    corner.set(0, 1, -1);
    expect([corner.toFlat(), a.get(1, 2)]).toEqual([Float64Array.of(4, -1, 7, 8), -1]);
    expectRefusal('INVALID_ARGUMENT', () => corner.get(2, 0));
    expectRefusal('INVALID_ARGUMENT', () => corner.block(1, 0, 2, 1));
  });

  it('prints aligned columns, and only the corners of a large matrix', () => {
    const a = Matrix.from([
      [1 / 3, -20],
      [1e9, 4],
    ]);
    expect(String(a)).toBe('Matrix 2×2 over float64\n[   0.333333  -20 ]\n[ 1000000000    4 ]');
    expect(inspect(a)).toBe(String(a));
    expect(String(Matrix.from([[rationals.parse('3/4')]], { ring: rationals }))).toContain('[ 3/4 ]');
    expect(String(Matrix.identity(1, { ring: quaternions }))).toContain('(1, 0, 0, 0)');
    expect(String(Matrix.zeros(500, 500)).split('\n')).toHaveLength(12);
    expect(String(Matrix.from([[10n ** 500n]])).length).toBeLessThan(80);
  });

  it('refuses what is not a matrix', () => {
    for (const rows of [undefined, null, 'ab', [1, 2], [['1']], [[1, 2n]], [new Array(2)], new Array(2), [[null]]]) {
      expectRefusal('INVALID_ARGUMENT', () => Matrix.from(rows));
    }
    for (const size of [undefined, -1, 1.5, NaN, '2']) expectRefusal('INVALID_ARGUMENT', () => Matrix.zeros(size, 1));
    expectRefusal('INVALID_ARGUMENT', () => new Matrix([[1]]), /Matrix\.from/);
    expectRefusal('INVALID_ARGUMENT', () => Matrix.from([[1]], modular(7)));
    expectRefusal('SHAPE_MISMATCH', () => Matrix.from([[1, 2], [3]]), /rows\[1\]/);
    expectRefusal('SHAPE_MISMATCH', () => Matrix.fromFlat([1, 2, 3], 2, 2));
    expectRefusal('LIMIT_EXCEEDED', () => Matrix.identity(1e5));
    expectRefusal('LIMIT_EXCEEDED', () => Matrix.zeros(1e4, 1e4, { ring: integers }));
    expectRefusal('LIMIT_EXCEEDED', () => multiply(Matrix.zeros(1e6, 1), Matrix.zeros(1, 1e6)));
  });
});

describe.each(RINGS)('entrywise arithmetic over $name', (ring) => {
  it('follows the ring, on views too', () => {
    const make = matricesFrom(1);
    const [a, b] = [make(ring, 21, 40).block(1, 2, 19, 35), make(ring, 19, 35)];
    const factor = b.get(0, 0);
    expectSame(
      add(a, b),
      build(ring, 19, 35, (i, j) => ring.add(a.get(i, j), b.get(i, j))),
      0,
    );
    expectSame(
      subtract(a, b),
      build(ring, 19, 35, (i, j) => ring.sub(a.get(i, j), b.get(i, j))),
      0,
    );
    expectSame(
      scale(a, factor),
      build(ring, 19, 35, (i, j) => ring.mul(factor, a.get(i, j))),
      0,
    );
    expectSame(
      transpose(a),
      build(ring, 35, 19, (i, j) => a.get(j, i)),
      0,
    );
    const [row, column] = [a.block(3, 0, 1, 19), b.block(0, 4, 19, 1)];
    expectSame(
      build(ring, 1, 1, () => dot(row, column)),
      plainProduct(row, column),
    );
  });
});

it('takes dot products of sequences, and refuses unlike operands', () => {
  expect([
    dot([1, 2], Float64Array.of(3, 4)),
    dot([2n], [3n]),
    dot([], []),
    dot([5], [5], { ring: modular(7) }),
  ]).toEqual([11, 6n, 0, 4]);
  expect(dot(Matrix.identity(3), Matrix.identity(3))).toBe(3);
  expectRefusal('SHAPE_MISMATCH', () => dot([1], [1, 2]));
  expectRefusal('SHAPE_MISMATCH', () => dot(Matrix.zeros(2, 3), Matrix.zeros(3, 2)));
  expectRefusal('SHAPE_MISMATCH', () => add(Matrix.zeros(2, 3), Matrix.zeros(3, 2)));
  expectRefusal('INVALID_ARGUMENT', () => add(Matrix.from([[1]]), Matrix.from([[1n]])), /over float64/);
  const paths = Matrix.identity(2, { ring: minPlus });
  expectRefusal('UNSUPPORTED_RING', () => subtract(paths, paths));
});

describe('matrices(ring, n)', () => {
  it.each([integers, float64, modular(6), minPlus, matrices(rationals, 2)])('keeps the laws over $name', (ring) => {
    expect(checkLaws(matrices(ring, 2)).failures).toEqual([]);
  });

  it('multiplies block matrices as the flat ones', () => {
    const make = matricesFrom(2);
    const [a, b] = [make(integers, 8), make(integers, 8)];
    const blocks = (flat) => build(matrices(integers, 2), 4, 4, (i, j) => flat.block(2 * i, 2 * j, 2, 2));
    expectSame(multiply(blocks(a), blocks(b), { algorithm: 'strassen', cutoff: 1 }), blocks(plainProduct(a, b)));
  });

  it('reads scalars, rows and text', () => {
    const ring = matrices(rationals, 2);
    expect(ring.format(ring.from(3))).toBe('[[3, 0], [0, 3]]');
    expect(ring.format(ring.parse(' [[1/2,2] , [0.25, -1]] '))).toBe('[[1/2, 2], [1/4, -1]]');
    expectRefusal('PARSE_ERROR', () => ring.parse('[[1, x], [2, 3]]'), /position 5/);
    expectRefusal('SHAPE_MISMATCH', () => ring.from([[1]]));
  });

  it('answers any text with a matrix or a parse error', () => {
    const ring = matrices(integers, 1);
    const text = fc.array(fc.constantFrom(...'[[]],( 1-x'), { maxLength: 7 }).map((marks) => marks.join(''));
    const outcome = (input) => {
      try {
        return ring.parse(input).rows;
      } catch (error) {
        return error.code;
      }
    };
    fc.assert(
      fc.property(text, (input) => [1, 'PARSE_ERROR'].includes(outcome(input))),
      { seed: 1, numRuns: 500 },
    );
  });
});
