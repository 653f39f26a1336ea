import type { ComplexArray } from '@divconq/core';
import { readJob } from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import { type AxesJob, halfShape } from '../transform/axes.js';
import * as serial from '../transform/fftn.js';
import {
  type FloatsFor,
  normFactor,
  type Parts,
  precisionOf,
  readComplexOut,
  readNorm,
  readRealOut,
  readSamples,
  readSign,
  readSignal,
  requireLength,
  type Signal,
} from '../transform/input.js';
import type { Floats } from '../transform/kernels/kernel.js';
import { countOf, forShape, readAxes, readShape } from '../transform/shape.js';
import { transformOnPool } from './axes.js';
import { script } from './script.js';
import { POOL_FROM_POINTS } from './thresholds.js';

/** The options of the parallel `fftn` and its relatives. */
export interface ParallelFftnOptions<Out = ComplexArray> extends ParallelOptions, serial.FftnOptions<Out> {}

type Shape = ArrayLike<number>;
type Options = ParallelFftnOptions<unknown>;

const FORMS = {
  fftn: { direction: 'complex', inverse: false, serially: serial.fftn },
  ifftn: { direction: 'complex', inverse: true, serially: serial.ifftn },
  rfftn: { direction: 'from-real', inverse: false, serially: serial.rfftn },
  irfftn: { direction: 'to-real', inverse: true, serially: serial.irfftn },
} as const;

function readPlan(caller: keyof typeof FORMS, given: Shape, options: Options): AxesJob {
  const shape = readShape(caller, given);
  const axes = readAxes(caller, options.axes, shape);
  const points = countOf(axes.map((axis) => shape[axis]));
  const factor = normFactor(readNorm(caller, options.norm), FORMS[caller].inverse, points);
  const sign = readSign(caller, options.sign);
  return { shape, axes, factor, sign: caller === 'ifftn' ? (-sign as -1 | 1) : sign };
}

async function transform(caller: keyof typeof FORMS, x: Signal, shape: Shape, options: Options): Promise<unknown> {
  const job = readJob(caller, script, options);
  const { direction, inverse, serially } = FORMS[caller];
  const argument = inverse ? 'spectrum' : 'x';
  const signal: Parts =
    direction === 'from-real' ? { re: readSamples(caller, argument, x) } : readSignal(caller, argument, x);
  const plan = readPlan(caller, shape, options);
  const points = countOf(plan.shape);
  if (points < POOL_FROM_POINTS)
    return job.finish((serially as (x: Signal, shape: Shape, options: Options) => unknown)(x, shape, options));

  const bins = direction === 'complex' ? points : countOf(halfShape(plan));
  requireLength(caller, argument, signal.re.length, direction === 'to-real' ? bins : points, forShape(plan.shape));
  const precision = precisionOf(signal.re, signal.im);
  if (direction === 'to-real') {
    const out = options.out === undefined ? undefined : [readRealOut(caller, options.out, precision, points)];
    return job.finish((await transformOnPool(job, direction, signal, plan, out))[0]);
  }
  const out = options.out === undefined ? undefined : readComplexOut(caller, options.out, precision, bins);
  const [re, im] = await transformOnPool(job, direction, signal, plan, out && [out.re, out.im]);
  return job.finish(out ?? { re, im });
}

/**
 * The serial `fftn` on a pool's threads, which share out the lines along each axis in turn. With `axes`, the other axes
 * are batches of separate signals. `x` is copied before the call returns, and `out` is written only once the whole
 * result is known. The work in all and the limits are those of the serial function.
 *
 * @example
 * const spectrum = await fftn(pixels, [2048, 2048], { pool: createPool() });
 * @throws What the serial function throws, as a rejection; `WORKER_FAILED`; the reason of an aborted `signal`.
 */
export function fftn<X extends Signal>(
  x: X,
  shape: Shape,
  options: ParallelFftnOptions<ComplexArray<FloatsFor<X>>>,
): Promise<ComplexArray<FloatsFor<X>>>;
export function fftn(x: Signal, shape: Shape, options: Options): Promise<unknown> {
  return transform('fftn', x, shape, options);
}

/**
 * The inverse of {@link fftn}, with the same cost, limits and errors.
 *
 * @example
 * const { re: pixels } = await ifftn(spectrum, [2048, 2048], { pool });
 */
export function ifftn<X extends Signal>(
  spectrum: X,
  shape: Shape,
  options: ParallelFftnOptions<ComplexArray<FloatsFor<X>>>,
): Promise<ComplexArray<FloatsFor<X>>>;
export function ifftn(spectrum: Signal, shape: Shape, options: Options): Promise<unknown> {
  return transform('ifftn', spectrum, shape, options);
}

/**
 * The {@link fftn} of real data, keeping ⌊n/2⌋ + 1 bins along the last of the axes. Its limits and errors are the same.
 *
 * @example
 * const half = await rfftn(pixels, [2048, 2048], { pool }); // of the shape [2048, 1025]
 */
export function rfftn<X extends ArrayLike<number>>(
  x: X,
  shape: Shape,
  options: ParallelFftnOptions<ComplexArray<FloatsFor<X>>>,
): Promise<ComplexArray<FloatsFor<X>>>;
export function rfftn(x: ArrayLike<number>, shape: Shape, options: Options): Promise<unknown> {
  return transform('rfftn', x, shape, options);
}

/**
 * The inverse of {@link rfftn}, with the same cost, limits and errors. `shape` is that of the signal.
 *
 * @example
 * const pixels = await irfftn(half, [2048, 2048], { pool });
 */
export function irfftn<X extends Signal>(
  spectrum: X,
  shape: Shape,
  options: ParallelFftnOptions<FloatsFor<X>>,
): Promise<FloatsFor<X>>;
export function irfftn(spectrum: Signal, shape: Shape, options: ParallelFftnOptions<Floats>): Promise<unknown> {
  return transform('irfftn', spectrum, shape, options);
}
