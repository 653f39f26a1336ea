import { complex, createTrace, float64, integers, minPlus, modular } from '@divconq/core';
import { describe, expect, it } from 'vitest';
import { convolve2d, correlate, createConvolver, cyclicConvolve, negacyclicConvolve } from '../../src/index.js';
import { definition, expectRefusal, expectSame, list, matrices, sampler } from './support.js';

const rings = [float64, complex, integers, modular(1000000007), matrices].map((ring) => [ring.name, ring]);

function definition2d(ring, a, [h, w], b, [k, l]) {
  const c = list((h + k - 1) * (w + l - 1), () => ring.zero);
  a.forEach((x, i) =>
    b.forEach((y, j) => {
      const at = (Math.floor(i / w) + Math.floor(j / l)) * (w + l - 1) + (i % w) + (j % l);
      c[at] = ring.add(c[at], ring.mul(x, y));
    }),
  );
  return c;
}

describe.each(rings)('over %s', (_, ring) => {
  const sample = sampler(ring);

  it('cyclic and negacyclic products wrap around', () => {
    for (const n of [0, 1, 2, 7, 128]) {
      const [a, b] = [sample(n), sample(n)];
      const wrap = (combine) =>
        list(n, (k) =>
          a.reduce((c, x, i) => (i <= k ? ring.add : combine)(c, ring.mul(x, b[(k - i + n) % n])), ring.zero),
        );
      expectSame(ring, cyclicConvolve(a, b, { ring }), wrap(ring.add));
      expectSame(ring, negacyclicConvolve(a, b, { ring }), wrap(ring.sub));
    }
  });

  it('correlate slides b along a', () => {
    const [a, b] = [sample(120), sample(100)];
    const conjugate = ring.conjugate ?? ((x) => x);
    const expected = list(21, (lag) =>
      b.reduce((c, y, i) => ring.add(c, ring.mul(a[i + lag], conjugate(y))), ring.zero),
    );
    expectSame(ring, correlate(a, b, { ring, mode: 'valid' }), expected);
  });

  it('convolve2d matches the definition', () => {
    for (const [x, y] of [
      [
        [1, 1],
        [1, 1],
      ],
      [
        [9, 11],
        [3, 3],
      ],
      [
        [2, 5],
        [12, 7],
      ],
      [
        [13, 12],
        [9, 8],
      ],
      [
        [6, 1],
        [1, 6],
      ],
    ]) {
      const [a, b] = [sample(x[0] * x[1]), sample(y[0] * y[1])];
      const { data, shape } = convolve2d(a, x, b, y, { ring });
      expect(shape).toEqual([x[0] + y[0] - 1, x[1] + y[1] - 1]);
      expectSame(ring, data, definition2d(ring, a, x, b, y));
    }
  });

  it('a convolver gives the whole product from blocks of any length, twice over', () => {
    const taps = sample(70);
    const convolver = createConvolver(taps, { ring });
    for (let round = 0; round < 2; round++) {
      const blocks = [0, 1, 5, 0, 200, 69, 70, 3].map(sample);
      const outputs = blocks.map((block) => Array.from(convolver.push(block)));
      expect(outputs.map(({ length }) => length)).toEqual(blocks.map(({ length }) => length));
      expectSame(ring, [...outputs.flat(), ...convolver.flush()], definition(ring, blocks.flat(), taps));
    }
  });
});

describe('convolve2d', () => {
  const image = list(12, (i) => i + 1);

  it('cuts both axes by the mode', () => {
    expect(convolve2d(image, [3, 4], [0, 0, 0, 0, 2, 0, 0, 0, 0], [3, 3], { mode: 'same' })).toEqual({
      data: Float64Array.from(image, (x) => 2 * x),
      shape: [3, 4],
    });
    expect(convolve2d([1, 1, 1, 1], [2, 2], image, [3, 4], { mode: 'valid' })).toEqual({
      data: Float64Array.of(14, 18, 22, 30, 34, 38),
      shape: [2, 3],
    });
    expect(convolve2d([], [0, 3], [1], [1, 1])).toEqual({ data: new Float64Array(0), shape: [0, 0] });
  });

  it('keeps a NaN or an infinity in either operand to its rectangle', () => {
    for (const [inA, inB] of [
      [NaN, 1],
      [1, Infinity],
      [-Infinity, NaN],
    ]) {
      const [a, b] = [sampler(float64)(400).with(210, inA), sampler(float64)(36).with(8, inB)];
      expectSame(float64, convolve2d(a, [20, 20], b, [6, 6]).data, definition2d(float64, a, [20, 20], b, [6, 6]));
      const small = b.slice(0, 12);
      expectSame(
        float64,
        convolve2d(a, [20, 20], small, [2, 6]).data,
        definition2d(float64, a, [20, 20], small, [2, 6]),
      );
      const [z, w] = [
        sampler(complex)(120).with(9, { re: inA, im: 1 }),
        sampler(complex)(20).with(4, { re: 1, im: inB }),
      ];
      expectSame(complex, convolve2d(z, [12, 10], w, [4, 5]).data, definition2d(complex, z, [12, 10], w, [4, 5]));
    }
  });

  it('stays one fast product when a pixel is NaN', () => {
    const trace = createTrace();
    convolve2d(sampler(float64)(900).with(7, NaN), [30, 30], sampler(float64)(400), [20, 20], { trace });
    expect(trace.root.children.map(({ label }) => label)).toEqual(['fft']);
  });

  it('traces its products under one root', () => {
    const trace = createTrace();
    convolve2d(image, [3, 4], [1, 1], [2, 1], { trace });
    expect([trace.root.label, trace.root.children.length]).toEqual(['convolve2d', 2]);
  });
});

it('a convolver keeps its own taps, and its state when a block is refused', () => {
  const taps = Float64Array.of(1, 1);
  const convolver = createConvolver(taps);
  convolver.push([5]);
  taps.fill(0);
  expectRefusal('INVALID_ARGUMENT', () => convolver.push([1, 'x']), /block\[1\]/);
  expect(convolver.push([1])).toEqual(Float64Array.of(6));
});

it('the variants refuse bad input', () => {
  expectRefusal('SHAPE_MISMATCH', () => cyclicConvolve([1], [1, 2]));
  expectRefusal('UNSUPPORTED_RING', () => negacyclicConvolve([1], [1], { ring: minPlus }));
  expectRefusal('SHAPE_MISMATCH', () => convolve2d([1, 2], [1, 3], [1], [1, 1]));
  expectRefusal('SHAPE_MISMATCH', () => convolve2d([1, 2], [1, 2], [1, 2], [2, 1], { mode: 'valid' }));
  for (const shape of [undefined, null, 2, [2], [1, 2, 1], [-1, -2], [0.5, 4], '12']) {
    expectRefusal('INVALID_ARGUMENT', () => convolve2d([1, 2], shape, [1], [1, 1]));
  }
  const line = new Float64Array(2 ** 14);
  expectRefusal('LIMIT_EXCEEDED', () => convolve2d(line, [1, 2 ** 14], line, [2 ** 14, 1]));
  expectRefusal('INVALID_ARGUMENT', () => createConvolver([]));
  expectRefusal('INVALID_ARGUMENT', () => createConvolver([1], { algorithm: 'fast' }));
});
