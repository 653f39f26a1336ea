// Transforms along some axes of a row-major array, with arguments that have been checked.
import type { ComplexArray } from '@divconq/core';
import { type Parts, precisionOf } from './input.js';
import type { Floats, Kernel } from './kernels/kernel.js';
import { around, countOf } from './shape.js';
import { stripSize, transformAxis } from './steps/axis.js';
import { complexTransform } from './steps/complex.js';
import { realTransform } from './steps/real.js';
import type { Transform } from './steps/transform.js';
import { type Workspace, workspace } from './workspace.js';

export interface AxesJob {
  readonly shape: readonly number[];
  readonly axes: readonly number[];
  /** The sign of the exponent. */
  readonly sign: -1 | 1;
  /** What the result is multiplied by. */
  readonly factor: number;
}

/** Room for an array at `at`, followed by `strip`, and the step that transforms it there in place. */
interface Stage {
  readonly at: number;
  readonly gap: number;
  readonly strip: number;
  run(): void;
}

/** Prepares one transform for each of the axes of a real or complex array. The strip has at least `room` elements. */
export function stage(
  space: Workspace,
  { shape, axes }: Pick<AxesJob, 'shape' | 'axes'>,
  kind: 'real' | 'complex',
  transformOf: (length: number) => Transform,
  room = 0,
): Stage {
  const steps = space.together(() =>
    axes.map((axis) => ({ transform: transformOf(shape[axis]), ...around(shape, axis) })),
  );
  const part = space.padded(countOf(shape));
  const gap = kind === 'complex' ? part : 0;
  const at = space.scratch(
    part + gap + Math.max(room, ...steps.map(({ transform, inner }) => stripSize(transform, inner))),
  );
  const strip = at + part + gap;
  const run = (): void => {
    for (const { transform, outer, inner } of steps)
      transformAxis(space.kernel, transform, { at, gap, outer, inner }, strip);
  };
  return { at, gap, strip, run };
}

/** Copies `target.length` numbers out of the heap, times `factor`. */
export function deliver({ heap, kernel }: Workspace, at: number, target: Floats, factor: number): void {
  kernel.scale(at, at, target.length, factor);
  target.set(heap.subarray(at, at + target.length));
}

/** The complex transform of `x` along some axes, written to `target`, which may be `x`. */
export function transformAxes(x: Parts, target: ComplexArray<Floats>, job: AxesJob): void {
  const space = workspace(precisionOf(target.re));
  const { at, gap, run } = stage(space, job, 'complex', (length) => space.cached(complexTransform, length));
  const [re, im] = job.sign === 1 ? [at + gap, at] : [at, at + gap];
  space.load(x, re, im);
  run();
  deliver(space, re, target.re, job.factor);
  deliver(space, im, target.im, job.factor);
}

/** The shape of the spectrum of a real array: the last of the axes keeps only its first half. */
export function halfShape({ shape, axes }: Pick<AxesJob, 'shape' | 'axes'>): number[] {
  return shape.map((length, axis) => (axis === axes.at(-1) ? (length >> 1) + 1 : length));
}

/** Copies a line of `length` numbers between two arrays, in each of which its neighbours are some stride apart. */
function copyLine(
  kernel: Kernel,
  from: number,
  fromStride: number,
  to: number,
  toStride: number,
  length: number,
): void {
  if (fromStride > 1) kernel.transpose(from, fromStride, to, 0, length, 1);
  else if (toStride > 1) kernel.transpose(from, 0, to, toStride, 1, length);
  else kernel.scale(from, to, length, 1);
}

/**
 * The transform between real `samples` and their half `spectrum`: a real one along the last of the axes, and complex
 * ones along the others. `job.sign` is that of the forward direction.
 */
export function transformRealAxes(samples: Floats, spectrum: Parts, inverse: boolean, job: AxesJob): void {
  const { shape, axes, sign, factor } = job;
  const space = workspace(inverse ? precisionOf(samples) : precisionOf(spectrum.re));
  const { kernel } = space;
  const axis = axes[axes.length - 1];
  const [length, bins] = [shape[axis], (shape[axis] >> 1) + 1];
  const { outer, inner } = around(shape, axis);
  const { real, at, gap, strip, run } = space.together(() => {
    const real = space.cached(realTransform, length);
    const others = { shape: halfShape(job), axes: axes.slice(0, -1) };
    const room = 4 * real.gap + samples.length;
    return { real, ...stage(space, others, 'complex', (n) => space.cached(complexTransform, n), room) };
  });
  const [spare, signal] = [strip + 2 * real.gap, strip + 4 * real.gap];
  // An inverse holds the parts swapped while it runs the complex transforms.
  const [re, im] = inverse ? [at + gap, at] : [at, at + gap];

  if (inverse) {
    space.load(spectrum, re, im);
    if (sign === 1) kernel.scale(im, im, spectrum.re.length, -1);
    run();
  } else space.heap.set(samples, signal);

  for (let line = 0; line < outer * inner; line++) {
    const [row, column] = [Math.floor(line / inner), line % inner];
    const [sample, bin] = [signal + row * length * inner + column, row * bins * inner + column];
    if (inverse) {
      copyLine(kernel, re + bin, inner, strip, 1, bins);
      copyLine(kernel, im + bin, inner, strip + real.gap, 1, bins);
      copyLine(kernel, real.inverse(strip, spare, factor), 1, sample, inner, length);
    } else {
      copyLine(kernel, sample, inner, strip, 1, length);
      const result = real.forward(strip, spare, 1);
      copyLine(kernel, result, 1, re + bin, inner, bins);
      copyLine(kernel, result + real.gap, 1, im + bin, inner, bins);
    }
  }

  if (inverse) return deliver(space, signal, samples, 1);
  run();
  deliver(space, re, spectrum.re, factor);
  deliver(space, im, spectrum.im!, -sign * factor);
}
