import * as bigint from '@divconq/bigint';
import * as parallelBigint from '@divconq/bigint/parallel';
import { type ComplexArray, float64, minPlus, modular, type Semiring } from '@divconq/core';
import { createPool, type Pool } from '@divconq/core/parallel';
import * as fft from '@divconq/fft';
import * as parallelFft from '@divconq/fft/parallel';
import { Matrix, multiply } from '@divconq/matrix';
import * as parallelMatrix from '@divconq/matrix/parallel';
import { formatSize, randomBits, randomFloats, randomResidues, relativeError, sameElements } from '../src/data.js';
import { type Race, race, type Suite } from '../src/rows.js';
import { ceiling } from './threads/ceiling.js';

const MODULUS = 998244353;

interface Job<Result> {
  parallel(pool: Pool): Promise<Result>;
  serial(): Result;
  agree(parallel: Result, serial: Result): boolean;
}

function twoThreads<Result>(name: string, targets: Pick<Race, 'must' | 'aim'>, prepare: () => Job<Result>): Race {
  return race<Result, Result>(`two threads: ${name}`, targets, () => {
    const { parallel, serial, agree } = prepare();
    const pool = createPool({ threads: 2 });
    return { ours: () => parallel(pool), peers: { 'one thread': serial }, agree, close: () => pool.close() };
  });
}

const close = (a: ArrayLike<number>, b: ArrayLike<number>): boolean => relativeError(a, b) < 1e-13;
const closeParts = (a: ComplexArray, b: ComplexArray): boolean => close(a.re, b.re) && close(a.im, b.im);
const randomComplex = (n: number): ComplexArray => ({ re: randomFloats(n), im: randomFloats(n) });

function floatProduct(n: number, targets = {}): Race {
  return twoThreads<Matrix>(`f64 matrix product, ${n}`, targets, () => {
    const [a, b] = [0, 1].map(() => Matrix.fromFlat(randomFloats(n * n), n, n));
    return {
      parallel: (pool) => parallelMatrix.multiply(a, b, { pool }),
      serial: () => multiply(a, b),
      agree: (ours, theirs) => close(ours.toFlat(), theirs.toFlat()),
    };
  });
}

function modularProduct(n: number): Race {
  return twoThreads<Matrix<number, Uint32Array>>(`matrix product mod ${MODULUS}, ${n}`, {}, () => {
    const ring = modular(MODULUS);
    const [a, b] = [0, 1].map(() => Matrix.fromFlat(randomResidues(n * n, MODULUS), n, n, { ring }));
    return {
      parallel: (pool) => parallelMatrix.multiply(a, b, { pool }),
      serial: () => multiply(a, b),
      agree: (ours, theirs) => sameElements(ours.toFlat(), theirs.toFlat()),
    };
  });
}

function transform(shape: number[], result: 'fresh' | 'reused', targets = {}): Race {
  const name = `complex f64 FFT, ${shape.join(' × ')}${result === 'reused' ? ', into out' : ''}`;
  return twoThreads<ComplexArray>(name, targets, () => {
    const points = shape.reduce((count, length) => count * length);
    const x = randomComplex(points);
    const [ours, theirs] = [0, 1].map(() => (result === 'reused' ? randomComplex(points) : undefined));
    return {
      parallel: (pool) => parallelFft.fftn(x, shape, { pool, out: ours }),
      serial: () => fft.fftn(x, shape, { out: theirs }),
      agree: closeParts,
    };
  });
}

function batch(count: number, length: number): Race {
  return twoThreads<ComplexArray[]>(`a batch of ${count} real FFTs of ${length}`, {}, () => {
    const signals = Array.from({ length: count }, () => randomFloats(length));
    return {
      parallel: (pool) => parallelFft.rfft(signals, { pool }),
      serial: () => signals.map((signal) => fft.rfft(signal)),
      agree: (ours, theirs) => theirs.every((spectrum, i) => closeParts(ours[i], spectrum)),
    };
  });
}

interface Convolution {
  readonly ring: Semiring<number, ArrayLike<number>>;
  sample(length: number): ArrayLike<number>;
  agree(a: ArrayLike<number>, b: ArrayLike<number>): boolean;
}

const CONVOLUTIONS: Record<string, Convolution> = {
  f64: { ring: float64, sample: randomFloats, agree: close },
  'min-plus': { ring: minPlus, sample: randomFloats, agree: sameElements },
  [`mod ${MODULUS}`]: {
    ring: modular(MODULUS),
    sample: (n: number) => randomResidues(n, MODULUS),
    agree: sameElements,
  },
};

function convolution(kind: string, n: number, m: number): Race {
  return twoThreads<ArrayLike<number>>(`${kind} convolution, ${formatSize(n)} × ${formatSize(m)}`, {}, () => {
    const { ring, sample, agree } = CONVOLUTIONS[kind];
    const [a, b] = [sample(n), sample(m)];
    return {
      parallel: (pool) => parallelFft.convolve(a, b, { ring, pool }),
      serial: () => fft.convolve(a, b, { ring }),
      agree,
    };
  });
}

function integerProduct(aBits: number, bBits: number): Race {
  return twoThreads<bigint>(`integer product, ${formatSize(aBits)} × ${formatSize(bBits)} bits`, {}, () => {
    const [a, b] = [randomBits(aBits), randomBits(bBits)];
    return {
      parallel: (pool) => parallelBigint.multiply(a, b, { pool }),
      serial: () => bigint.multiply(a, b),
      agree: (ours, theirs) => ours === theirs,
    };
  });
}

export default {
  title: 'Threads',
  rows: [
    // First, or the workers may inherit memory that the products had touched, and seem more than twice as fast.
    transform([2048, 2048], 'fresh', { must: 1.4, aim: 1.7 }),
    transform([2048, 2048], 'reused'),
    transform([128, 128, 128], 'reused'),
    floatProduct(2048, { must: 1.6, aim: 1.9 }),
    ceiling,
    floatProduct(512),
    modularProduct(1024),
    batch(256, 16384),
    convolution(`mod ${MODULUS}`, 2 ** 20, 2 ** 20),
    convolution('f64', 2 ** 20, 2 ** 20),
    convolution('f64', 2 ** 22, 1000),
    convolution('min-plus', 10_000, 10_000),
    integerProduct(2 ** 25, 2 ** 25),
    integerProduct(2 ** 26, 2 ** 20),
  ],
} satisfies Suite;
