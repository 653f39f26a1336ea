import { invalidArgument, readChoice, readOptions, readSize } from '@divconq/core/internal';
import { deliver, stage } from './axes.js';
import {
  type FftOptions,
  type FloatsFor,
  normFactor,
  precisionOf,
  readNorm,
  readRealOut,
  readSamples,
  requireLength,
} from './input.js';
import type { Floats } from './kernels/kernel.js';
import { type AxesOption, countOf, forShape, readAxes, readShape } from './shape.js';
import { trigonometric, type TrigonometricType } from './steps/trigonometric.js';
import { workspace } from './workspace.js';

/** The longest axis. Types 1 and 4 may go through a Fourier transform of twice the length. */
const MAX_LENGTH = 2 ** 24;
const INVERSE_TYPE = { 1: 1, 2: 3, 3: 2, 4: 4 } as const;

export interface DctOptions<Out = Float64Array> extends Pick<FftOptions<Out>, 'norm' | 'out'> {
  /** 2 by default. An inverse takes the type of the transform that it undoes. */
  readonly type?: TrigonometricType;
}

export interface DctnOptions<Out = Float64Array> extends DctOptions<Out>, AxesOption {}

type Reals = ArrayLike<number>;
type Caller = `${'' | 'i'}${'dct' | 'dst' | 'dctn'}`;

/** Every transform in this file; its name says which. They all work in double precision. */
function transform(caller: Caller, x: Reals, options?: DctnOptions<unknown>, givenShape?: Reals): Floats {
  const [inverse, sine, shaped] = [caller.startsWith('i'), caller.endsWith('dst'), caller.endsWith('n')];
  const samples = readSamples(caller, 'x', x);
  const shape = shaped ? readShape(caller, givenShape) : [samples.length];
  if (shaped) requireLength(caller, 'x', samples.length, countOf(shape), forShape(shape));
  const given = readOptions(caller, options);
  const axes = shaped ? readAxes(caller, given.axes, shape) : [0];
  const asked = readChoice(caller, 'type', given.type, [2, 1, 3, 4]);
  const type = inverse ? INVERSE_TYPE[asked] : asked;
  const norm = readNorm(caller, given.norm);
  const periods = axes.map((axis) => {
    const argument = shaped ? `shape[${axis}]` : 'the length of x';
    const n = readSize(caller, argument, shape[axis], 1, MAX_LENGTH);
    if (type === 1 && !sine && n === 1) throw invalidArgument(caller, argument, 'at least 2 for type 1', n);
    return 2 * (type !== 1 ? n : sine ? n + 1 : n - 1);
  });
  const target = readRealOut(caller, given.out, precisionOf(samples), samples.length);

  const space = workspace('f64');
  const { at, run } = stage(space, { shape, axes }, 'real', (n) =>
    trigonometric(space, n, sine, type, norm === 'ortho'),
  );
  space.heap.set(samples, at);
  run();
  deliver(space, at, target, normFactor(norm, inverse, countOf(periods)));
  return target;
}

/**
 * The discrete cosine transform of type 1 to 4, as in scipy.fft. Type 2 is y[k] = 2 · Σⱼ x[j] · cos(π·k·(2j + 1)/2n).
 * O(n log n) for every length from 1 (2 for type 1) to 2^24.
 *
 * @example
 * dct([1, 1, 1, 1], { norm: 'ortho' }); // [2, 0, 0, 0]
 * @throws `INVALID_ARGUMENT` for too short a signal, a value that is no number, or a wrong option; `SHAPE_MISMATCH`
 * for an `out` of another length; `LIMIT_EXCEEDED` past the limit.
 */
export function dct<X extends Reals>(x: X, options?: DctOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('dct', x, options) as FloatsFor<X>;
}

/**
 * The inverse of {@link dct} with the same options, at the same cost and with the same limits and errors.
 *
 * @example
 * idct([8, 0, 0, 0]); // [1, 1, 1, 1]
 */
export function idct<X extends Reals>(x: X, options?: DctOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('idct', x, options) as FloatsFor<X>;
}

/**
 * The discrete sine transform of type 1 to 4. Type 2 is y[k] = 2 · Σⱼ x[j] · sin(π·(k + 1)·(2j + 1)/2n). Its cost,
 * limits and errors are those of {@link dct}.
 *
 * @example
 * dst([1, -1, 1, -1]); // [0, 0, 0, 8]
 */
export function dst<X extends Reals>(x: X, options?: DctOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('dst', x, options) as FloatsFor<X>;
}

/**
 * The inverse of {@link dst} with the same options, at the same cost and with the same limits and errors.
 *
 * @example
 * idst([0, 0, 0, 8]); // [1, -1, 1, -1]
 */
export function idst<X extends Reals>(x: X, options?: DctOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('idst', x, options) as FloatsFor<X>;
}

/**
 * The {@link dct} along every axis, or along `axes`, of a flat, row-major array. O(n log n) for n ≤ 2^26 points in all.
 *
 * @example
 * dctn([1, 1, 1, 1], [2, 2], { norm: 'ortho' }); // [2, 0, 0, 0]
 * @throws `SHAPE_MISMATCH` if the shape does not match the data, and otherwise as {@link dct} does.
 */
export function dctn<X extends Reals>(x: X, shape: Reals, options?: DctnOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('dctn', x, options, shape) as FloatsFor<X>;
}

/**
 * The inverse of {@link dctn} with the same options, at the same cost and with the same limits and errors.
 *
 * @example
 * idctn([2, 0, 0, 0], [2, 2], { norm: 'ortho' }); // [1, 1, 1, 1]
 */
export function idctn<X extends Reals>(x: X, shape: Reals, options?: DctnOptions<FloatsFor<X>>): FloatsFor<X> {
  return transform('idctn', x, options, shape) as FloatsFor<X>;
}
