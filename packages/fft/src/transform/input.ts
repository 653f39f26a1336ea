// What the public transforms accept, and its checks.
import { type ComplexArray, type ComplexArrayLike, DivconqError, float64 } from '@divconq/core';
import {
  allocate,
  invalidArgument,
  isComplexArray,
  readArrayLike,
  readChoice,
  readComplexLength,
  readElements,
  readSize,
} from '@divconq/core/internal';
import type { Floats } from './kernels/kernel.js';
import { isSmooth } from './recipe.js';
import type { Precision } from './workspace.js';

/** The most points in a transform. Two buffers of them take half of what WebAssembly can address. */
export const MAX_POINTS = 2 ** 26;
/** The same for a length with a large prime factor, which is padded to twice its size and needs a filter as well. */
const MAX_ROUGH_POINTS = 2 ** 25;

/** A real or a complex signal. */
export type Signal = ArrayLike<number> | ComplexArrayLike;

/** The arrays that a transform of `X` returns: `Float32Array`s for those, and `Float64Array`s for anything else. */
export type FloatsFor<X> = X extends Float32Array | ComplexArray<Float32Array> ? Float32Array : Float64Array;

/** Which direction is divided by n: the inverse (`'backward'`), the forward one, or each by √n (`'ortho'`). */
export type Norm = 'backward' | 'ortho' | 'forward';

export interface FftOptions<Out = ComplexArray> {
  /** `'backward'` by default. */
  readonly norm?: Norm;
  /** The sign of the forward transform's exponent, −1 by default. An inverse given the same sign undoes it. */
  readonly sign?: -1 | 1;
  /** Where to write the result, which is then returned. It may be the input. */
  readonly out?: Out;
}

const NORMS = ['backward', 'ortho', 'forward'] as const;
const SIGNS = [-1, 1] as const;

// The defaults skip the shared check, which would be a tenth of the time of a small transform.
export const readNorm = (caller: string, norm: unknown): Norm =>
  norm === undefined ? 'backward' : readChoice(caller, 'norm', norm, NORMS);
export const readSign = (caller: string, sign: unknown): -1 | 1 =>
  sign === undefined ? -1 : readChoice(caller, 'sign', sign, SIGNS);

/** What the result of a transform of `points` is multiplied by. */
export function normFactor(norm: Norm, inverse: boolean, points: number): number {
  if (norm === 'ortho') return Math.sqrt(1 / points);
  return (norm === 'backward') === inverse ? 1 / points : 1;
}

/** The length of a transform along one axis. */
export function readLength(caller: string, argument: string, value: unknown): number {
  const length = readSize(caller, argument, value, 1, MAX_POINTS);
  if (length <= MAX_ROUGH_POINTS || isSmooth(length)) return length;
  const expected = `at most ${MAX_ROUGH_POINTS} unless its prime factors are small`;
  throw invalidArgument(caller, argument, expected, length, 'LIMIT_EXCEEDED');
}

export function isFloats(value: unknown): value is Floats {
  return value instanceof Float64Array || value instanceof Float32Array;
}

/** Real numbers, perhaps none. An array of floats comes back itself, for reading only. */
export function readFloats(caller: string, argument: string, value: unknown, limit = MAX_POINTS): Floats {
  if (isFloats(value) && value.length <= limit) return value;
  return readElements(caller, argument, readArrayLike(caller, argument, value, limit), float64);
}

/** A real signal of at least one sample. */
export function readSamples(caller: string, argument: string, value: unknown): Floats {
  const samples = readFloats(caller, argument, value);
  if (samples.length === 0) throw invalidArgument(caller, argument, 'a signal of at least one sample', value);
  return samples;
}

/** A signal that has been checked. A real one has no `im`. */
export interface Parts {
  readonly re: Floats;
  readonly im?: Floats;
}

/** A real or complex signal of at least one sample. */
export function readSignal(caller: string, argument: string, value: unknown): Parts {
  if (!isComplexArray(value)) return { re: readSamples(caller, argument, value), im: undefined };
  const { re, im } = value;
  const ready = isFloats(re) && isFloats(im) && re.length === im.length && re.length > 0 && re.length <= MAX_POINTS;
  if (ready) return { re, im };
  readComplexLength(caller, argument, value, MAX_POINTS);
  return { re: readSamples(caller, `${argument}.re`, re), im: readSamples(caller, `${argument}.im`, im) };
}

export function precisionOf(re: Floats, im: Floats = re): Precision {
  return re instanceof Float32Array && im instanceof Float32Array ? 'f32' : 'f64';
}

/** Refuses an array whose length is not the one that `reason` calls for. */
export function requireLength(caller: string, argument: string, actual: number, length: number, reason: string): void {
  if (actual === length) return;
  const message = `${caller}: ${argument} must have ${length} elements ${reason}, got ${actual}`;
  throw new DivconqError('SHAPE_MISMATCH', message);
}

export function newFloats(caller: string, precision: Precision, length: number): Floats {
  return allocate(caller, () => (precision === 'f32' ? new Float32Array(length) : new Float64Array(length)));
}

/** The array for a real result: `out` if it fits, and a new one if there is none. */
export function readRealOut(caller: string, out: unknown, precision: Precision, length: number): Floats {
  return out === undefined ? newFloats(caller, precision, length) : readTarget(caller, 'out', out, precision, length);
}

/** The same for a complex result. */
export function readComplexOut(
  caller: string,
  out: unknown,
  precision: Precision,
  length: number,
): ComplexArray<Floats> {
  if (out === undefined) return { re: newFloats(caller, precision, length), im: newFloats(caller, precision, length) };
  if (!isComplexArray(out)) throw invalidArgument(caller, 'out', '{ re, im }', out);
  const re = readTarget(caller, 'out.re', out.re, precision, length);
  const im = readTarget(caller, 'out.im', out.im, precision, length);
  if (overlap(re, im)) {
    throw new DivconqError('INVALID_ARGUMENT', `${caller}: out.re and out.im must not overlap, got arrays that do`);
  }
  return out as ComplexArray<Floats>;
}

/** Whether two arrays of one kind and length share memory. */
function overlap(a: Floats, b: Floats): boolean {
  const distance = Math.abs(a.byteOffset - b.byteOffset);
  // Asking for `buffer` is slow, and arrays that start together but hold different numbers cannot share one.
  if (distance === 0 && a[0] - b[0]) return false;
  return distance < a.byteLength && a.buffer === b.buffer;
}

function readTarget(caller: string, argument: string, out: unknown, precision: Precision, length: number): Floats {
  if (!isFloats(out) || precisionOf(out) !== precision) {
    throw invalidArgument(caller, argument, `a Float${precision.slice(1)}Array for this input`, out);
  }
  requireLength(caller, argument, out.length, length, 'to hold the result');
  return out;
}
