import { multiply as multiplyIntegers } from '@divconq/bigint';
import { primeField } from '@divconq/core';
import { convolve, fft } from '@divconq/fft';
import { closestPair, delaunay } from '@divconq/geometry';
import { Matrix, multiply, solve } from '@divconq/matrix';
import { median, mergeSort } from '@divconq/select';
import { random, randomBits, randomResidues } from '../../src/data.js';

interface Workload {
  readonly size: number;
  /** The input holds about size^inputPower numbers. */
  readonly inputPower?: number;
  /** The largest size in the run of many calls. */
  readonly mixed: number;
  cost(n: number): number;
  prepare(n: number): () => unknown;
}

const PRIME = 998244353;
const nLogN = (n: number): number => n * Math.log(n);
const floats = (n: number): Float64Array => new Float64Array(n).map(random);
const square = (n: number): Matrix<number, Float64Array> => Matrix.fromFlat(floats(n * n), n, n);

/** Makes the input first, so that only the call is timed. */
const on =
  <Input>(make: (n: number) => Input, call: (input: Input) => unknown) =>
  (n: number): (() => unknown) => {
    const input = make(n);
    return () => call(input);
  };

const workloads = {
  'complex FFT': {
    size: 2 ** 20,
    mixed: 5000,
    cost: nLogN,
    prepare: on((n) => ({ re: floats(n), im: floats(n) }), fft),
  },
  'modular convolution': {
    size: 2 ** 19,
    mixed: 5000,
    cost: nLogN,
    prepare: on(
      (n) => [randomResidues(n, PRIME), randomResidues(n, PRIME)],
      ([a, b]) => convolve(a, b, { ring: primeField(PRIME) }),
    ),
  },
  'integer product': {
    size: 2 ** 23,
    mixed: 200_000,
    cost: nLogN,
    prepare: on(
      (bits) => [randomBits(bits), randomBits(bits)],
      ([a, b]) => multiplyIntegers(a, b),
    ),
  },
  'matrix product': {
    size: 1024,
    inputPower: 2,
    mixed: 80,
    cost: (n) => n ** 3,
    prepare: on(
      (n) => [square(n), square(n)],
      ([a, b]) => multiply(a, b),
    ),
  },
  solve: {
    size: 1024,
    inputPower: 2,
    mixed: 80,
    cost: (n) => n ** 3,
    prepare: on(square, (a) => solve(a, floats(a.rows))),
  },
  median: { size: 1e6, mixed: 20_000, cost: (n) => n, prepare: on(floats, (values) => median(values)) },
  sort: { size: 1e6, mixed: 5000, cost: nLogN, prepare: on(floats, (values) => mergeSort(values)) },
  Delaunay: {
    size: 1e6,
    mixed: 1000,
    cost: nLogN,
    prepare: on(
      (n) => floats(2 * n),
      (points) => delaunay(points),
    ),
  },
  'closest pair': {
    size: 1e6,
    mixed: 2000,
    cost: nLogN,
    prepare: on(
      (n) => floats(2 * n),
      (points) => closestPair(points),
    ),
  },
} satisfies Record<string, Workload>;

export type WorkloadName = keyof typeof workloads;
export const WORKLOADS: Record<WorkloadName, Workload> = workloads;
