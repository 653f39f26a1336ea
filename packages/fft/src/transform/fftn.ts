import type { ComplexArray } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { type AxesJob, halfShape, transformAxes, transformRealAxes } from './axes.js';
import {
  type FftOptions,
  type FloatsFor,
  normFactor,
  precisionOf,
  readComplexOut,
  readNorm,
  readRealOut,
  readSamples,
  readSign,
  readSignal,
  requireLength,
  type Signal,
} from './input.js';
import type { Floats } from './kernels/kernel.js';
import { type AxesOption, countOf, forShape, readAxes, readShape } from './shape.js';

export interface FftnOptions<Out = ComplexArray> extends FftOptions<Out>, AxesOption {}

type Shape = ArrayLike<number>;
type Options = FftnOptions<unknown> | undefined;

/** The shape and the options of a call, checked, with the sign of the forward direction. */
function readJob(caller: string, given: Shape, options: Options, inverse: boolean): AxesJob & { out: unknown } {
  const shape = readShape(caller, given);
  const { norm, sign, axes: chosen, out } = readOptions(caller, options);
  const axes = readAxes(caller, chosen, shape);
  const factor = normFactor(readNorm(caller, norm), inverse, countOf(axes.map((axis) => shape[axis])));
  return { shape, axes, sign: readSign(caller, sign), factor, out };
}

function complexAxes(
  caller: string,
  x: Signal,
  shape: Shape,
  options: Options,
  inverse: boolean,
): ComplexArray<Floats> {
  const argument = inverse ? 'spectrum' : 'x';
  const signal = readSignal(caller, argument, x);
  const job = readJob(caller, shape, options, inverse);
  requireLength(caller, argument, signal.re.length, countOf(job.shape), forShape(job.shape));
  const target = readComplexOut(caller, job.out, precisionOf(signal.re, signal.im), signal.re.length);
  transformAxes(signal, target, { ...job, sign: (job.sign === 1) === inverse ? -1 : 1 });
  return target;
}

/**
 * The {@link fft} along every axis, or along `axes`, of a flat, row-major array. O(n log n) for n points in all, of
 * which there may be 2^26.
 *
 * @example
 * fftn([1, 2, 3, 4], [2, 2]).re; // [10, -2, -4, 0]
 * @throws `SHAPE_MISMATCH` if the shape does not match the data, and otherwise as {@link fft} does.
 */
export function fftn<X extends Signal>(
  x: X,
  shape: Shape,
  options?: FftnOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function fftn(x: Signal, shape: Shape, options?: Options): ComplexArray<Floats> {
  return complexAxes('fftn', x, shape, options, false);
}

/**
 * The inverse of {@link fftn}, with the same cost, limits and errors.
 *
 * @example
 * ifftn([10, -2, -4, 0], [2, 2]).re; // [1, 2, 3, 4]
 */
export function ifftn<X extends Signal>(
  spectrum: X,
  shape: Shape,
  options?: FftnOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function ifftn(spectrum: Signal, shape: Shape, options?: Options): ComplexArray<Floats> {
  return complexAxes('ifftn', spectrum, shape, options, true);
}

/**
 * The {@link fftn} of real data, keeping ⌊n/2⌋ + 1 bins along the last of the axes. Its limits and errors are the same.
 *
 * @example
 * rfftn([1, 2, 3, 4, 5, 6], [2, 3]).re; // [21, -3, -9, 0], of the shape [2, 2]
 */
export function rfftn<X extends ArrayLike<number>>(
  x: X,
  shape: Shape,
  options?: FftnOptions<ComplexArray<FloatsFor<X>>>,
): ComplexArray<FloatsFor<X>>;
export function rfftn(x: ArrayLike<number>, shape: Shape, options?: Options): ComplexArray<Floats> {
  const samples = readSamples('rfftn', 'x', x);
  const job = readJob('rfftn', shape, options, false);
  requireLength('rfftn', 'x', samples.length, countOf(job.shape), forShape(job.shape));
  const target = readComplexOut('rfftn', job.out, precisionOf(samples), countOf(halfShape(job)));
  transformRealAxes(samples, target, false, job);
  return target;
}

/**
 * The inverse of {@link rfftn}, with the same cost, limits and errors. `shape` is that of the signal.
 *
 * @example
 * irfftn(rfftn([1, 2, 3, 4, 5, 6], [2, 3]), [2, 3]); // [1, 2, 3, 4, 5, 6]
 */
export function irfftn<X extends Signal>(spectrum: X, shape: Shape, options?: FftnOptions<FloatsFor<X>>): FloatsFor<X>;
export function irfftn(spectrum: Signal, shape: Shape, options?: Options): Floats {
  const bins = readSignal('irfftn', 'spectrum', spectrum);
  const job = readJob('irfftn', shape, options, true);
  requireLength('irfftn', 'spectrum', bins.re.length, countOf(halfShape(job)), forShape(job.shape));
  const target = readRealOut('irfftn', job.out, precisionOf(bins.re, bins.im), countOf(job.shape));
  transformRealAxes(target, bins, true, job);
  return target;
}
