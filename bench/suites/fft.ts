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
  measure: () => median(Array.from({ length: 5 }, () => inFreshProcess<number>(COLD_START))),
};

const peakMemory = (n: number): Figure => ({
  job: `peak memory of a complex f64 FFT, ${formatSize(n)}`,
  unit: '× its input and output',
  measure: () =>
    inFreshProcess<number>(`import { fft } from '@divconq/fft';
      fft([1]);
      const before = process.memoryUsage.rss();
      fft({ re: new Float64Array(${n}).fill(1), im: new Float64Array(${n}).fill(2) });
      console.log((1024 * process.resourceUsage().maxRSS - before) / ${32 * n});`),
});

const MIXED_SIZES = `import { fft } from '@divconq/fft';
  const samples = new Float64Array(2048).fill(1);
  const heldAfter = (calls) => {
    for (let i = 0; i < calls; i++) fft(samples.subarray(0, 1 + ((i * 7919) % 2048)));
    gc();
    gc();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 1e6;
  };
  const before = heldAfter(2048);
  console.log(Math.max(0, heldAfter(10000) - before));`;

const memoryGrowth: Figure = {
  job: 'memory growth over 10,000 FFTs of mixed sizes',
  unit: 'MB',
  measure: () => inFreshProcess<number>(MIXED_SIZES, ['--expose-gc']),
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
    realRace(11025),
    image,
    ...sweeps,
    peakMemory(1e6),
    peakMemory(1e7),
    memoryGrowth,
  ],
} satisfies Suite;
