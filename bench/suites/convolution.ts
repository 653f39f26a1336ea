import { builtinRings, integers, modular, primeField } from '@divconq/core';
import { convolve, convolve2d, ntt, polynomials } from '@divconq/fft';
import { FFT, FFTCore, rootsOfUnity } from '@noble/curves/abstract/fft.js';
import { Field } from '@noble/curves/abstract/modular.js';
import {
  formatSize,
  random,
  randomBits,
  randomFloats,
  randomResidues,
  relativeError,
  sameElements,
} from '../src/data.js';
import { type Contest, type Figure, race, type Race, type Suite } from '../src/rows.js';
import { formatTime, median, rounded, timeInTurns } from '../src/timing.js';

const P = 998244353;
const BN254 = 21888242871839275222246405745257275088548364400416034343698204186575808495617n;
const field = primeField(P, { generator: 3 });

type Targets = Pick<Race, 'must' | 'aim'>;

interface Noble {
  readonly fft: ReturnType<typeof FFT<bigint>>;
  mul(a: bigint, b: bigint): bigint;
}

const bigints = (values: ArrayLike<number | bigint>): bigint[] => Array.from(values, BigInt);

/** The peer keeps its tables of roots, and is given bigints so that no conversion is timed. */
function noble(p: bigint, generator: bigint, n: number): Noble {
  const Fp = Field(p);
  const roots = rootsOfUnity(Fp, generator);
  roots.inverse(Math.log2(n));
  return { fft: FFT(roots, Fp), mul: (a, b) => Fp.mul(a, b) };
}

/** Both sides return a new array. At 2^16, fresh pages from the system can cost more than our whole transform. */
const wordTransform = (p: number, generator: number, n: number): Race =>
  race(`NTT mod ${p}, ${formatSize(n)}, into a new array`, {}, () => {
    const [ring, x] = [primeField(p, { generator }), randomResidues(n, p)];
    const [{ fft }, theirs] = [noble(BigInt(p), BigInt(generator), n), bigints(x)];
    return {
      ours: () => ntt(x, ring),
      peers: { '@noble/curves': () => fft.direct(theirs) },
      agree: (ours, peer) => sameElements(bigints(ours), peer),
    };
  });

/** The peer's fastest form works in place, so both sides reuse an array for the result. */
const wordTransformIntoArray = (n: number, targets: Targets): Race =>
  race(`NTT mod ${P}, ${formatSize(n)}`, targets, () => {
    const [x, out, Fp] = [randomResidues(n, P), new Uint32Array(n), Field(BigInt(P))];
    const [input, work] = [bigints(x), bigints(x)];
    const inPlace = FFTCore(Fp, { N: n, roots: rootsOfUnity(Fp, 3n).roots(Math.log2(n)), dit: true });
    const theirs = (): bigint[] => {
      for (let i = 0; i < n; i++) work[i] = input[i];
      return inPlace(work);
    };
    return {
      ours: () => ntt(x, field, { out }),
      peers: { '@noble/curves': theirs },
      agree: (ours, peer) => sameElements(bigints(ours), peer),
    };
  });

const bigTransform = (name: string, p: bigint, generator: bigint, targets: Targets = {}): Race =>
  race(`NTT over ${name}, 2^16`, targets, () => {
    const x = Array.from({ length: 2 ** 16 }, () => randomBits(300) % p);
    const [ring, { fft }] = [primeField(p, { generator }), noble(p, generator, x.length)];
    return { ours: () => ntt(x, ring), peers: { '@noble/curves': () => fft.direct(x) }, agree: sameElements };
  });

/** The peer multiplies in bit-reversed order, which spares it three permutations. */
function modularProduct(n: number): Contest<Uint32Array, bigint[]> {
  const [a, b] = [randomResidues(n, P), randomResidues(n, P)];
  const { fft, mul } = noble(BigInt(P), 3n, 2 * n);
  const padded = [a, b].map((x) => bigints(x).concat(new Array<bigint>(n).fill(0n)));
  const product = (): bigint[] => {
    const [x, y] = padded.map((values) => fft.direct(values, false, true));
    const pointwise = x.map((value, k) => mul(value, y[k]));
    return fft.inverse(pointwise, true, false);
  };
  return {
    ours: () => convolve(a, b, { ring: field }),
    peers: { '@noble/curves': product },
    agree: (ours, peer) => sameElements(bigints(ours), peer.slice(0, -1)),
  };
}

/** The peer takes many seconds here, so one run of it is both checked and timed. The budget is a speed-up of 40×. */
const largeModularProduct: Figure = {
  job: `convolution mod ${P}, 2^19 × 2^19`,
  unit: "% of the peer's time",
  budget: 100 / 40,
  async measure() {
    const { ours, peers, agree } = modularProduct(2 ** 19);
    const [[name, peer]] = Object.entries(peers);
    const ourTime = median((await timeInTurns([ours]))[0]);
    const start = performance.now();
    const theirs = await peer();
    const theirTime = performance.now() - start;
    if (!agree(await ours(), theirs, name)) throw new Error(`${this.job}: the result differs from that of ${name}`);
    const note = `${formatTime(ourTime)} against ${formatTime(theirTime)} for ${name}, ${rounded(theirTime / ourTime)}×`;
    return { value: (100 * ourTime) / theirTime, note };
  },
};

function directSum(a: Float64Array, b: Float64Array): Float64Array {
  const c = new Float64Array(a.length + b.length - 1);
  for (let k = 0; k < c.length; k++) {
    let sum = 0;
    for (let j = Math.max(0, k - a.length + 1), last = Math.min(k, b.length - 1); j <= last; j++)
      sum += a[k - j] * b[j];
    c[k] = sum;
  }
  return c;
}

const filter = (n: number, taps: number): Race =>
  race(`f64 convolution, ${formatSize(n)} × ${taps}`, {}, () => {
    const [a, b] = [randomFloats(n), randomFloats(taps)];
    return {
      ours: () => convolve(a, b),
      peers: { 'a plain loop': () => directSum(a, b) },
      agree: (ours, peer) => relativeError(ours, peer) < 1e-13,
    };
  });

/** A job that no peer on npm does. */
const timed = (job: string, prepare: () => () => unknown): Figure => ({
  job,
  unit: 'ms',
  measure: async () => median((await timeInTurns([prepare()], { quick: true }))[0]),
});

const timedProduct = (m: number, n: number): Figure =>
  timed(`convolution mod ${m}, ${formatSize(n)} × ${formatSize(n)}`, () => {
    const [ring, a, b] = [modular(m), randomResidues(n, m), randomResidues(n, m)];
    return () => convolve(a, b, { ring });
  });

const timedPolynomials = (job: string, run: (p: Uint32Array, q: Uint32Array, xs: Uint32Array) => unknown): Figure =>
  timed(`polynomials mod ${P}, ${job}, 16384`, () => {
    const [p, q, xs] = [
      randomResidues(2 ** 14, P),
      randomResidues(2 ** 14, P),
      new Uint32Array(2 ** 14).map((_, i) => i),
    ];
    return () => run(p, q, xs);
  });

const ring = polynomials(field);

const suite: Suite = {
  title: 'Convolution, NTT and polynomials',
  warmUp() {
    for (const other of builtinRings()) {
      for (const n of [4, 40, 200]) {
        const x = Array.from({ length: n }, () => other.sample!(random));
        convolve(x, x.toReversed(), { ring: other });
      }
    }
  },
  rows: [
    wordTransformIntoArray(2 ** 16, { must: 40, aim: 100 }),
    largeModularProduct,
    wordTransform(P, 3, 2 ** 16),
    wordTransform(P, 3, 16),
    wordTransform(2013265921, 31, 2 ** 16),
    race(`convolution mod ${P}, 64 × 64`, {}, () => modularProduct(64)),
    // Large fields come last: once the peer has seen bigints past 64 bits, it is four times slower on small ones.
    bigTransform('the BN254 scalar field', BN254, 5n, { must: 1, aim: 5 }),
    bigTransform('the Goldilocks field', 2n ** 64n - 2n ** 32n + 1n, 7n),
    timedProduct(P, 2 ** 19 + 1),
    timedProduct(1000000007, 2 ** 19),
    filter(4, 4),
    filter(1e5, 31),
    filter(1e5, 2001),
    timed('convolution of 256-bit integers, 16384 × 16384', () => {
      const [a, b] = [0, 1].map(() => Array.from({ length: 2 ** 14 }, () => randomBits(256)));
      return () => convolve(a, b, { ring: integers });
    }),
    timed('f64 2-D convolution, 1024 × 1024 by 31 × 31', () => {
      const [image, taps] = [randomFloats(2 ** 20), randomFloats(31 * 31)];
      return () => convolve2d(image, [1024, 1024], taps, [31, 31], { mode: 'same' });
    }),
    timedPolynomials('evaluateMany', (p, _, xs) => ring.evaluateMany(p, xs)),
    timedPolynomials('interpolate', (p, _, xs) => ring.interpolate(xs, p)),
    timedPolynomials('gcd', (p, q) => ring.gcd(p, q)),
  ],
};

export default suite;
