import { DivconqError } from '../errors.js';
import type { Complex } from '../rings/complex.js';
import { readArrayLike } from './arguments.js';

/** Complex numbers as two arrays of the same length, which is the layout that SIMD wants. */
export interface ComplexArray<F extends Float64Array | Float32Array = Float64Array> {
  re: F;
  im: F;
}

/** A `ComplexArray` as input: the parts may be any arrays of numbers. */
export interface ComplexArrayLike {
  readonly re: ArrayLike<number>;
  readonly im: ArrayLike<number>;
}

/** Whether `value` is laid out as `{ re: [...], im: [...] }`. It does not check the parts. */
export function isComplexArray(value: unknown): value is ComplexArrayLike {
  return typeof value === 'object' && value !== null && typeof (value as ComplexArrayLike).re === 'object';
}

/** The common length of the two parts, which is at most `limit`. */
export function readComplexLength(caller: string, argument: string, value: ComplexArrayLike, limit: number): number {
  const { length } = readArrayLike(caller, `${argument}.re`, value.re, limit);
  const other = readArrayLike(caller, `${argument}.im`, value.im, limit).length;
  if (length === other) return length;
  const message = `${caller}: ${argument}.re and ${argument}.im must have the same length, got ${length} and ${other}`;
  throw new DivconqError('SHAPE_MISMATCH', message);
}

/** The same numbers as `{ re, im }` values. */
export function toComplexValues({ re, im }: ComplexArrayLike): Complex[] {
  const values = new Array<Complex>(re.length);
  for (let i = 0; i < re.length; i++) values[i] = { re: re[i], im: im[i] };
  return values;
}

/** The same numbers as two arrays. */
export function toComplexArray(values: ArrayLike<Complex>): ComplexArray {
  const [re, im] = [new Float64Array(values.length), new Float64Array(values.length)];
  for (let i = 0; i < values.length; i++) {
    re[i] = values[i].re;
    im[i] = values[i].im;
  }
  return { re, im };
}
