import { afterEach, describe, expect, test, vi } from 'vitest';
import { FFT_LARGEST_RADIX, FFT_RADIX_8_FROM, FFT_SIX_STEP_FROM } from '../../src/thresholds.js';
import { runComplex } from '../../src/transform/execute.js';
import { fft, rfft } from '../../src/transform/fft.js';
import { planFft } from '../../src/transform/plan.js';
import { candidateRecipes, chooseRecipe, describeRecipe } from '../../src/transform/recipe.js';
import { complexNoise, expectClose, expectCode, noise, range } from './oracle.js';

afterEach(() => void vi.restoreAllMocks());

describe('choosing a recipe', () => {
  test.each([
    [1, '1'],
    [2, '2'],
    [32, '4 × 8'],
    [1024, '4 × 4 × 4 × 4 × 4'],
    [1000, '8 × 5 × 5 × 5'],
    [44100, '4 × 7 × 7 × 5 × 5 × 3 × 3'],
    [330, '5 × 3 × 2 × 11'],
    [4 * FFT_LARGEST_RADIX, '4 × 47'],
    [53, 'Bluestein(128 = 4 × 4 × 8)'],
    [10007, 'Bluestein(20480 = 4 × 4 × 4 × 4 × 4 × 4 × 5)'],
    [FFT_RADIX_8_FROM, '4 × 8 × 8 × 8 × 8 × 8 × 8'],
    [FFT_SIX_STEP_FROM, '(4 × 4 × 4 × 4 × 8) × (4 × 4 × 4 × 4 × 8)'],
  ])('breaks %i down as %s', (n, expected) => {
    expect(describeRecipe(chooseRecipe(n))).toBe(expected);
  });

  test('pads a large prime to less than three times its length', () => {
    for (const n of [131, 257, 1031, 65537, 1000003]) {
      const { padded } = chooseRecipe(n);
      expect(padded.length).toBeGreaterThanOrEqual(2 * n - 1);
      expect(padded.length).toBeLessThan(2.7 * n);
    }
  });

  test.each([64, 192, 512, 4096, 61, 1009, 2 ** 16, 3 ** 11, 66 * 1025])(
    'gives the same spectrum by every candidate for %i',
    (n) => {
      const x = complexNoise(n);
      const single = { re: Float32Array.from(x.re), im: Float32Array.from(x.im) };
      const [expected, others] = [fft(x), candidateRecipes(n).slice(1)];
      expect(others.length).toBeGreaterThan(0);
      for (const recipe of others) {
        expectClose(runComplex('fft', recipe, x, false, undefined), expected, 1e-15, describeRecipe(recipe));
        expectClose(runComplex('fft', recipe, single, false, undefined), expected, 5e-7, describeRecipe(recipe));
      }
    },
  );
});

describe('a plan', () => {
  test.each([{}, { measure: true }, { measure: true, precision: 'f32' }])(
    'with %o does all four transforms',
    (options) => {
      for (const n of [1, 61, 64]) {
        const [plan, x] = [planFft(n, options), complexNoise(n)];
        expect(candidateRecipes(n).map((recipe) => `${n} = ${describeRecipe(recipe)}`)).toContain(plan.describe());
        expectClose(plan.fft(x), fft(x), 1e-15);
        expectClose(plan.ifft(fft(x)), x, 1e-15);
        expectClose(plan.rfft(x.re), rfft(x.re), 1e-15);
        expectClose(plan.irfft(rfft(x.re)), x.re, 1e-15);
      }
    },
  );

  test('keeps the candidate that the clock finds fastest', () => {
    const candidates = candidateRecipes(4096);
    let [readings, now] = [0, 0];
    // Each timing reads the clock twice, and the candidates take turns.
    vi.spyOn(performance, 'now').mockImplementation(() => (now += (readings++ >> 1) % candidates.length === 1 ? 5 : 9));
    expect(planFft(4096, { measure: true }).describe()).toBe(`4096 = ${describeRecipe(candidates[1])}`);
  });

  test('has defaults that a call can override', () => {
    const [plan, x] = [planFft(12, { norm: 'ortho', sign: 1 }), noise(12)];
    expect(plan.fft(x)).toEqual(fft(x, { norm: 'ortho', sign: 1 }));
    expect(plan.rfft(x, { norm: 'forward' })).toEqual(rfft(x, { norm: 'forward', sign: 1 }));
  });

  test('makes no array or view when it is given out', () => {
    const [plan, x, half] = [planFft(1009), complexNoise(1009), complexNoise(505)];
    const useAll = () => [
      plan.fft(x, { out: x }),
      plan.ifft(x, { out: x }),
      plan.rfft(x.re, { out: half }),
      plan.irfft(half, { out: x.re }),
    ];
    range(3).forEach(useAll);
    const spies = ['subarray', 'slice'].map((name) => vi.spyOn(Object.getPrototypeOf(Float64Array.prototype), name));
    expect(useAll().map((result, i) => result === [x, x, half, x.re][i])).toEqual([true, true, true, true]);
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([0, 0]);
  });

  test('outlives its tables', () => {
    const [plan, x] = [planFft(96, { measure: true }), complexNoise(96)];
    const expected = plan.fft(x);
    for (const n of range(200, 1)) fft(new Float64Array(n));
    expect(plan.fft(x)).toEqual(expected);
  });

  test('refuses bad input', () => {
    for (const n of [undefined, 0, -4, 1.5, '8']) expectCode('INVALID_ARGUMENT', () => planFft(n));
    for (const options of [{ measure: 1 }, { norm: 'none' }, { precision: 'f16' }])
      expectCode('INVALID_ARGUMENT', () => planFft(4, options));
    for (const n of [2 ** 40, 2 ** 25 + 1]) expectCode('LIMIT_EXCEEDED', () => planFft(n));
    for (const name of ['fft', 'ifft', 'rfft', 'irfft']) expectCode('SHAPE_MISMATCH', () => planFft(4)[name]([1, 2]));
  });
});
