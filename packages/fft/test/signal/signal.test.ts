import { describe, expect, test } from 'vitest';
import { amplitudeSpectrum } from '../../src/signal/spectrum.js';
import { istft, stft } from '../../src/signal/stft.js';
import { blackman, hamming, hann } from '../../src/signal/windows.js';
import { dft, expectClose, expectCode, noise, pick, range } from '../transform/oracle.js';

describe('windows', () => {
  test.each([
    [hann, [0, 0.5, 1, 0.5, 0]],
    [hamming, [0.08, 0.54, 1, 0.54, 0.08]],
    [blackman, [0, 0.34, 1, 0.34, 0]],
  ])('are symmetric, or periodic on request: %o', (window, five) => {
    expectClose(window(5), five, 1e-15);
    expectClose(window(4, { periodic: true }), five.slice(0, 4), 1e-15);
    expect(window(100).reverse()).toEqual(window(100));
    expect(Array.from(window(1))).toEqual([1]);
    for (const n of [undefined, 0, 2.5, '4']) expectCode('INVALID_ARGUMENT', () => window(n));
    expectCode('INVALID_ARGUMENT', () => window(4, { periodic: 'yes' }));
    expectCode('LIMIT_EXCEEDED', () => window(2 ** 40));
  });
});

describe('amplitudeSpectrum', () => {
  test.each(['rectangular', 'hann', 'hamming', 'blackman'] as const)(
    'reads amplitudes in Hz under the %s window',
    (window) => {
      const signal = range(800).map((i) => 0.5 + 3 * Math.sin((2 * Math.PI * 440 * i) / 8000 + 1) + 2 * (-1) ** i);
      const { frequencies, amplitudes } = amplitudeSpectrum(signal, 8000, { window });
      expectClose(
        [0, 440, 1000, 4000].map((hz) => amplitudes[frequencies.indexOf(hz)]),
        [0.5, 3, 0, 2],
        1e-13,
      );
    },
  );

  test('doubles the last bin of an odd length', () => {
    expectClose(amplitudeSpectrum([2, -1, -1], 3).amplitudes, [0, 2], 1e-15);
  });

  test('refuses bad input', () => {
    for (const rate of [undefined, 0, NaN, '8000'])
      expectCode('INVALID_ARGUMENT', () => amplitudeSpectrum([1, 2], rate));
    for (const window of ['han', null, [1, -1], [1, NaN]])
      expectCode('INVALID_ARGUMENT', () => amplitudeSpectrum([1, 2], 1, { window }));
    expectCode('SHAPE_MISMATCH', () => amplitudeSpectrum([1, 2], 1, { window: [1] }));
  });
});

describe('the short-time transform', () => {
  test('is the transform of each windowed frame, centred on a multiple of the hop', () => {
    const [signal, window] = [noise(50), noise(9)];
    const spectra = stft(signal, { window, hop: 4 });
    expect(spectra).toMatchObject({ frames: 14, bins: 5, size: 9, hop: 4, signalLength: 50 });
    for (const t of range(14)) {
      const re = window.map((weight, i) => weight * (signal[4 * t - 4 + i] ?? 0));
      expectClose(pick(spectra, range(5, 5 * t)), dft({ re, im: new Float64Array(9) }, range(5)), 1e-15);
    }
  });

  test.each([
    {},
    { size: 1 },
    { size: 31, hop: 7, window: 'blackman' },
    { size: 16, hop: 16, window: 'rectangular' },
    { size: 64, hop: 32 },
  ])('is undone by istft with %o', (options) => {
    for (const n of [1, 2, 100, 1001]) {
      const signal = noise(n);
      expectClose(istft(stft(signal, options)), signal, 2e-15);
      const single = istft(stft(Float32Array.from(signal), options));
      expect(single).toBeInstanceOf(Float32Array);
      expectClose(single, signal, 5e-7);
    }
  });

  test('refuses to invert windows that leave a sample uncovered', () => {
    expectCode('NOT_INVERTIBLE', () => istft(stft(noise(100), { size: 16, hop: 16 })));
  });

  test('refuses bad input', () => {
    for (const options of [{ size: 0 }, { hop: 0 }, { hop: 1.5 }, { window: 'none' }, { window: null }]) {
      expectCode('INVALID_ARGUMENT', () => stft([1, 2], options));
    }
    expectCode('SHAPE_MISMATCH', () => stft([1, 2], { size: 4, window: [1, 1] }));
    expectCode('LIMIT_EXCEEDED', () => stft(noise(1000), { size: 2 ** 20, hop: 1 }));
    for (const spectra of [undefined, [1], { re: [1], im: [1] }]) expectCode('INVALID_ARGUMENT', () => istft(spectra));
    expectCode('SHAPE_MISMATCH', () => istft({ ...stft(noise(1000)), hop: 1 }));
  });
});
