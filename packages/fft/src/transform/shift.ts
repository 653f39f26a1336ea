import type { ComplexArray, ComplexArrayLike } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { type FloatsFor, newFloats, precisionOf, readSignal, requireLength, type Signal } from './input.js';
import type { Floats } from './kernels/kernel.js';
import { around, type AxesOption, countOf, forShape, readAxes, readShape } from './shape.js';

/** A signal in the layout of `X`. */
type Like<X> = X extends ComplexArrayLike ? ComplexArray<FloatsFor<X>> : FloatsFor<X>;

/**
 * Rotates a real or complex spectrum so that frequency zero is in the middle, along every axis of `shape` if one is
 * given, or along `axes`. O(n) for each axis, with the limits of {@link fftn}.
 *
 * @example
 * fftshift([0, 1, 2, -2, -1]); // [-2, -1, 0, 1, 2]
 * @throws `INVALID_ARGUMENT` for an empty input or a wrong axis; `SHAPE_MISMATCH` if the shape does not match the data.
 */
export function fftshift<X extends Signal>(x: X, shape?: ArrayLike<number>, options?: AxesOption): Like<X> {
  return rotate('fftshift', x, shape, options, Math.floor) as Like<X>;
}

/**
 * Undoes {@link fftshift}, from which it differs at odd lengths, with the same cost, limits and errors.
 *
 * @example
 * ifftshift([-2, -1, 0, 1, 2]); // [0, 1, 2, -2, -1]
 */
export function ifftshift<X extends Signal>(x: X, shape?: ArrayLike<number>, options?: AxesOption): Like<X> {
  return rotate('ifftshift', x, shape, options, Math.ceil) as Like<X>;
}

function rotate(
  caller: string,
  x: Signal,
  givenShape: ArrayLike<number> | undefined,
  options: AxesOption | undefined,
  round: (half: number) => number,
): Floats | ComplexArray<Floats> {
  const { re, im } = readSignal(caller, 'x', x);
  const shape = givenShape === undefined ? [re.length] : readShape(caller, givenShape);
  requireLength(caller, 'x', re.length, countOf(shape), forShape(shape));
  const axes = readAxes(caller, readOptions(caller, options).axes, shape);

  const along = (source: Floats, axis: number): Floats => {
    const target = newFloats(caller, precisionOf(re, im), source.length);
    const { inner } = around(shape, axis);
    const [span, offset] = [shape[axis] * inner, round(shape[axis] / 2) * inner];
    for (let at = 0; at < source.length; at += span) {
      target.set(source.subarray(at, at + span - offset), at + offset);
      target.set(source.subarray(at + span - offset, at + span), at);
    }
    return target;
  };
  return im ? { re: axes.reduce(along, re), im: axes.reduce(along, im) } : axes.reduce(along, re);
}
