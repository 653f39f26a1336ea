import type { ComplexArray } from '@divconq/core';
import { dct, fft, fftn, ifft, irfft, rfft, toInterleaved } from '@divconq/fft';
import { formatSize, randomFloats, relativeError } from '../src/data.js';
import { bundleSize, inFreshProcess } from '../src/footprint.js';
import { type Figure, type Race, race, type Suite } from '../src/rows.js';
import { median } from '../src/timing.js';
import { fftJs, numpyComplex, numpyReal, type Peer, type PeerResult, pffft } from './fft/peers.js';
import { sweeps } from './fft/sweep.js';

type Targets = Pick<Race, 'must' | 'aim'>;
type Spectrum = ComplexArray<Float64Array | Float32Array>;
interface Sides {
  ours(): Spectrum;
  readonly peers: Record<string, Peer>;
}

const randomComplex = (n: number): ComplexArray => ({ re: randomFloats(n), im: randomFloats(n) });
const toSingle = ({ re, im }: ComplexArray): ComplexArray<Float32Array> => ({
  re: Float32Array.from(re),
  im: Float32Array.from(im),
});
const isPowerOfTwo = (n: number): boolean => (n & (n - 1)) === 0;

function transformRace(job: string, targets: Targets, prepare: () => Sides | Promise<Sides>): Race {
  return race<Spectrum, PeerResult>(job, targets, async () => ({
    ...(await prepare()),
    agree(ours, { data }) {
      const pairs = toInterleaved(ours);
      const theirs = Float64Array.from(pairs, (_, i) => data[i]);
      return relativeError(pairs, theirs) < (ours.re instanceof Float32Array ? 1e-5 : 1e-9);
    },
    release: (theirs) => theirs.dispose?.(),
  }));
}

function complexRace(n: number, targets: Targets = {}): Race {
  return transformRace(`complex f64 FFT, ${formatSize(n)}`, targets, () => {
    const [x, options] = [randomComplex(n), { out: randomComplex(n) }];
    const peers = { 'numpy-ts': numpyComplex(x), ...(isPowerOfTwo(n) && fftJs(toInterleaved(x), n, 'transform')) };
    return { ours: () => fft(x, options), peers };
  });
}

/** Without `out`. The peer still reuses its buffer, so this is not like for like: it shows what allocating costs. */
function freshRace(n: number): Race {
  return transformRace(`complex f64 FFT, ${formatSize(n)}, into new arrays`, {}, () => {
    const x = randomComplex(n);
    return { ours: () => fft(x), peers: { 'numpy-ts': numpyComplex(x) } };
  });
}

function realRace(n: number, targets: Targets = {}): Race {
  return transformRace(`real f64 FFT, ${formatSize(n)}`, targets, () => {
    const [x, options] = [randomFloats(n), { out: randomComplex((n >> 1) + 1) }];
    const peers = { 'numpy-ts': numpyReal(x), ...(isPowerOfTwo(n) && fftJs(x, n, 'realTransform')) };
    return { ours: () => rfft(x, options), peers };
  });
}

function singleRace(n: number): Race {
  return transformRace(`complex f32 FFT, ${formatSize(n)}`, { must: 1.1, aim: 1.5 }, async () => {
    const [x, options] = [toSingle(randomComplex(n)), { out: toSingle(randomComplex(n)) }];
    return { ours: () => fft(x, options), peers: { 'pffft-wasm': await pffft(x) } };
  });
}

const image = transformRace('complex f64 FFT, 512 × 512', {}, () => {
  const [x, options] = [randomComplex(512 * 512), { out: randomComplex(512 * 512) }];
  return { ours: () => fftn(x, [512, 512], options), peers: { 'numpy-ts': numpyComplex(x, [512, 512]) } };
});

const bundle: Figure = {
  job: 'bundle size of `fft`, gzipped',
  unit: 'kB',
  budget: 50,
  measure: () => bundleSize('fft', '@divconq/fft'),
};

const COLD_START = "import './suites/fft/cold-start.mjs';";

const startUp: Figure = {
  job: 'start-up: import and a first 1024-point `fft`',
  unit: 'ms',
  budget: 30,
  measure: () => median(Array.from({ length: 11 }, () => inFreshProcess<number>(COLD_START))),
};

export default {
  title: 'Fourier transforms',
  warmUp() {
    for (let n = 1; n <= 200; n++) {
      for (const x of [randomComplex(n), toSingle(randomComplex(n))]) {
        dct(irfft(rfft(ifft(fft(x)).re), n));
        fft(Array.from(x.re), { norm: 'ortho' });
      }
    }
  },
  rows: [
    ...[1024, 4096, 2 ** 16].map((n) => complexRace(n, { must: 2.5, aim: 3.5 })),
    complexRace(2 ** 20, { must: 2, aim: 3 }),
    ...[4096, 2 ** 16].map((n) => realRace(n, { must: 2.5, aim: 4 })),
    ...[1024, 4096, 2 ** 16].map(singleRace),
    ...[1000, 10007, 44100].map((n) => complexRace(n, { must: 3 })),
    bundle,
    startUp,
    complexRace(16),
    complexRace(128),
    ...[1000, 2 ** 20].map(freshRace),
    realRace(44100),
    realRace(11025),
    image,
    ...sweeps,
  ],
} satisfies Suite;
