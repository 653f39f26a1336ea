import { describe, expect, test, vi } from 'vitest';
import { FFT_LARGEST_RADIX, FFT_ODD_REAL_FROM, FFT_RADIX_8_FROM, FFT_SIX_STEP_FROM } from '../../src/thresholds.js';
import { fft, ifft, irfft, rfft } from '../../src/transform/fft.js';
import { floatEngine } from '../../src/transform/float-convolution.js';
import { workspace } from '../../src/transform/workspace.js';
import {
  complexNoise,
  cosTurn,
  dft,
  expectClose,
  expectCode,
  noise,
  pick,
  range,
  sinTurn,
  someIndices,
} from './oracle.js';

const SMOOTH = [243, 343, 512, 625, 1000, 1024, 2187, 2401, 4096, 11025, 44100];
const ROUGH = [143, 2 * 3 * 5 * 7 * 11 * 13, FFT_LARGEST_RADIX ** 2, 53 * 53, 10007, 2 * 10007];
const single = ({ re, im }) => ({ re: Float32Array.from(re), im: Float32Array.from(im) });

/** Whatever an earlier job left in the scratch space must not reach a result. */
function soilScratch(precision) {
  const space = workspace(precision);
  const at = space.scratch(2 ** 16);
  space.heap.fill(NaN, at, at + 2 ** 16);
}

function checkLength(n: number, precision: 'f64' | 'f32', tolerance: number) {
  const bins = someIndices(n, n > 140 ? 24 : n);
  const x = precision === 'f32' ? single(complexNoise(n)) : complexNoise(n);
  const soiled = (run) => (soilScratch(precision), run());
  const spectrum = soiled(() => fft(x));
  expectClose(pick(spectrum, bins), dft(x, bins), tolerance, `fft ${n}`);
  expectClose(
    soiled(() => ifft(spectrum)),
    x,
    1.5 * tolerance,
    `ifft ${n}`,
  );
  const half = soiled(() => rfft(x.re));
  const { re, im } = fft(x.re);
  const count = (n >> 1) + 1;
  expectClose(half, { re: re.subarray(0, count), im: im.subarray(0, count) }, 1.5 * tolerance, `rfft ${n}`);
  expectClose(
    soiled(() => irfft(half, n)),
    x.re,
    1.5 * tolerance,
    `irfft ${n}`,
  );
}

describe('fft, ifft, rfft and irfft', () => {
  test('run on WebAssembly wherever there is one', () => {
    expect(floatEngine()).toBe(typeof WebAssembly === 'object' ? 'webassembly' : 'typescript');
  });

  test.each([
    ['f64', 1e-15],
    ['f32', 5e-7],
  ] as const)('agree with the definition at every kind of length in %s', (precision, tolerance) => {
    for (const n of [...range(140, 1), ...SMOOTH, ...ROUGH]) checkLength(n, precision, tolerance);
  });

  test.each([
    ['f64', 1e-15],
    ['f32', 5e-7],
  ] as const)('halve real transforms of odd length, for matrices of any shape, in %s', (precision, tolerance) => {
    const lengths = [2997, 3003, 3025, 3125, 3 * 47 * 47, 3 * 31 * 37, 3 ** 8];
    expect(lengths.filter((n) => n < FFT_ODD_REAL_FROM)).toEqual([2997]);
    for (const n of lengths) checkLength(n, precision, tolerance);
  });

  test.each([FFT_RADIX_8_FROM, FFT_SIX_STEP_FROM])(
    'turn an impulse into a pure wave at the threshold length %i',
    (n) => {
      const at = 777_777;
      const x = { re: new Float64Array(n), im: new Float64Array(n) };
      x.re[at] = 1;
      const bins = someIndices(n, 500);
      const wave = { re: bins.map((k) => cosTurn(at * k, n)), im: bins.map((k) => -sinTurn(at * k, n)) };
      expectClose(pick(fft(x, { out: x }), bins), wave, 1e-15);
    },
  );

  test.each([6, 7, 15, 53])('scale by each norm and flip the sign at length %i', (n) => {
    const x = complexNoise(n);
    const mirror = range(n).map((k) => (n - k) % n);
    for (const [norm, factor] of [
      ['backward', 1],
      ['ortho', n ** -0.5],
      ['forward', 1 / n],
    ] as const) {
      for (const sign of [-1, 1] as const) {
        const options = { norm, sign };
        const { re, im } = dft(x, sign === 1 ? mirror : range(n));
        expectClose(fft(x, options), { re: re.map((v) => v * factor), im: im.map((v) => v * factor) }, 1e-15);
        expectClose(ifft(fft(x, options), options), x, 1e-15);
        expectClose(rfft(x.re, options), pick(fft(x.re, options), range((n >> 1) + 1)), 1e-15);
        expectClose(irfft(rfft(x.re, options), n, options), x.re, 1e-15);
      }
    }
  });

  test('keep single precision only when all the input has it', () => {
    const x = single(complexNoise(8));
    expect(fft(x).im).toBeInstanceOf(Float32Array);
    expect(irfft(rfft(x.re), 8)).toBeInstanceOf(Float32Array);
    expect(fft({ re: x.re, im: noise(8) }).re).toBeInstanceOf(Float64Array);
    expect(rfft(new Int16Array([1, 2, 3, 4])).re).toEqual(new Float64Array([10, -2, -2]));
  });

  test('write to out, which may be the input or a view', () => {
    const storage = noise(300);
    const before = storage.slice();
    const x = { re: storage.subarray(10, 110), im: storage.subarray(110, 210) };
    const expected = fft(x);
    expect(storage).toEqual(before);
    expect(fft(x, { out: x })).toBe(x);
    expect(x).toEqual(expected);
    expect([storage[9], storage[210]]).toEqual([before[9], before[210]]);
  });

  test('irfft ignores the imaginary parts that no real signal has', () => {
    for (const n of [8, 9, 53]) {
      const x = noise(n);
      const bins = rfft(x);
      bins.im[0] = NaN;
      if (n % 2 === 0) bins.im[n / 2] = 5;
      expectClose(irfft(bins, n), x, 1e-15);
    }
  });

  test('stay right while the cache of tables is emptied and refilled', () => {
    const x = complexNoise(360);
    const expected = fft(x);
    for (const n of range(300, 1)) rfft(new Float64Array(n));
    expect(fft(x)).toEqual(expected);
  });

  test('work again after memory ran out while tables were being built', () => {
    const space = workspace('f64');
    const table = space.table.bind(space);
    const spy = vi.spyOn(space, 'table').mockImplementationOnce(table);
    spy.mockImplementationOnce(() => table(2 ** 40));
    expectCode('LIMIT_EXCEEDED', () => fft(noise(7919)));
    spy.mockRestore();
    checkLength(7919, 'f64', 1e-15);
  });

  test('survive an input that calls back into the library', () => {
    const nosy = {
      length: 2,
      0: 1,
      get 1() {
        return fft([1, 1, 1]).re[0];
      },
    };
    expect(fft({ re: [5, 1], im: nosy })).toEqual({ re: new Float64Array([6, 4]), im: new Float64Array([4, -2]) });
  });

  test('refuse bad input and leave out alone', () => {
    const out = complexNoise(2);
    const before = structuredClone(out);
    for (const x of [
      undefined,
      null,
      'ab',
      4,
      [],
      [1, '2'],
      [1n, 2n],
      new Array(2),
      new BigInt64Array(2),
      { re: [1, 2] },
      { re: null },
    ]) {
      for (const call of [fft, ifft, rfft]) expectCode('INVALID_ARGUMENT', () => call(x, { out }));
    }
    for (const options of [
      null,
      'ortho',
      { norm: 'orthonormal', out },
      { sign: 0, out },
      { out: [] },
      { out: single(out) },
    ]) {
      expectCode('INVALID_ARGUMENT', () => fft([1, 2], options));
    }
    expectCode('INVALID_ARGUMENT', () => fft([1, 2], { out: { re: out.re, im: out.re } }));
    expectCode('SHAPE_MISMATCH', () => fft([1, 2], { out: { re: out.re, im: noise(3) } }));
    expectCode('SHAPE_MISMATCH', () => fft({ re: [1, 2], im: [1] }, { out }));
    const shared = noise(3);
    for (const im of [shared.subarray(0, 2), shared.subarray(1)]) {
      expectCode('INVALID_ARGUMENT', () => fft([1, 2], { out: { re: shared.subarray(0, 2), im } }));
    }
    expectCode('SHAPE_MISMATCH', () => irfft(out, 4));
    for (const n of [undefined, 0, 2.5, NaN, '2']) expectCode('INVALID_ARGUMENT', () => irfft(out, n));
    expectCode('LIMIT_EXCEEDED', () => fft({ length: 2 ** 40 }));
    expect(out).toEqual(before);
  });
});
