// The one-dimensional transforms, from the user's arguments to the result. Plans and plain calls both end here.
import type { ComplexArray } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import {
  type FftOptions,
  normFactor,
  type Parts,
  precisionOf,
  readComplexOut,
  readNorm,
  readRealOut,
  readSign,
  requireLength,
} from './input.js';
import type { Floats } from './kernels/kernel.js';
import { Outlet } from './outlet.js';
import type { FftRecipe } from './recipe.js';
import { complexTransform } from './steps/complex.js';
import { type RealRecipe, realTransform } from './steps/real.js';
import type { RealTransform, Transform } from './steps/transform.js';
import { type Workspace, workspace } from './workspace.js';

type Options = FftOptions<unknown> | undefined;

function complexJob(space: Workspace, plan: FftRecipe | number): { transform: Transform; re: Outlet; im: Outlet } {
  const transform = space.cached(complexTransform, plan);
  return { transform, re: new Outlet(transform.length), im: new Outlet(transform.length) };
}

function realJob(
  space: Workspace,
  plan: RealRecipe | number,
): { transform: RealTransform; re: Outlet; im: Outlet; samples: Outlet } {
  const transform = space.cached(realTransform, plan);
  const bins = (transform.length >> 1) + 1;
  return { transform, re: new Outlet(bins), im: new Outlet(bins), samples: new Outlet(transform.length) };
}

export function runComplex(
  caller: string,
  plan: FftRecipe | number,
  signal: Parts,
  inverse: boolean,
  options: Options,
): ComplexArray<Floats> {
  const { norm, sign, out } = readOptions(caller, options);
  const { length } = signal.re;
  const factor = normFactor(readNorm(caller, norm), inverse, length);
  const swapped = (readSign(caller, sign) === 1) !== inverse;
  const precision = precisionOf(signal.re, signal.im);
  const target = out === undefined ? undefined : readComplexOut(caller, out, precision, length);
  const targetRe = target?.re;
  const targetIm = target?.im;

  const space = workspace(precision);
  const job = space.cached(complexJob, plan);
  const { gap } = job.transform;
  const data = space.scratch(4 * gap);
  const { heap } = space;
  space.load(signal, swapped ? data + gap : data, swapped ? data : data + gap);
  const result = job.transform.run(data, data + 2 * gap);
  if (factor !== 1) {
    space.kernel.scale(result, result, length, factor);
    space.kernel.scale(result + gap, result + gap, length, factor);
  }
  const first = job.re.copy(caller, heap, result, precision, swapped ? targetIm : targetRe);
  const second = job.im.copy(caller, heap, result + gap, precision, swapped ? targetRe : targetIm);
  return target ?? (swapped ? { re: second, im: first } : { re: first, im: second });
}

export function runRealForward(
  caller: string,
  plan: RealRecipe | number,
  samples: Floats,
  options: Options,
): ComplexArray<Floats> {
  const { norm, sign, out } = readOptions(caller, options);
  const factor = normFactor(readNorm(caller, norm), false, samples.length);
  const conjugate = readSign(caller, sign) === 1;
  const precision = precisionOf(samples);
  const bins = (samples.length >> 1) + 1;
  const target = out === undefined ? undefined : readComplexOut(caller, out, precision, bins);
  const targetRe = target?.re;
  const targetIm = target?.im;

  const space = workspace(precision);
  const job = space.cached(realJob, plan);
  const { gap } = job.transform;
  const data = space.scratch(4 * gap);
  space.heap.set(samples, data);
  const result = job.transform.forward(data, data + 2 * gap, factor);
  if (conjugate) space.kernel.scale(result + gap, result + gap, bins, -1);
  const re = job.re.copy(caller, space.heap, result, precision, targetRe);
  const im = job.im.copy(caller, space.heap, result + gap, precision, targetIm);
  return target ?? { re, im };
}

export function runRealInverse(caller: string, plan: RealRecipe | number, signal: Parts, options: Options): Floats {
  const { norm, sign, out } = readOptions(caller, options);
  const length = typeof plan === 'number' ? plan : plan.length;
  const bins = (length >> 1) + 1;
  requireLength(caller, 'spectrum', signal.re.length, bins, 'for this n, which is floor(n/2) + 1');
  const factor = normFactor(readNorm(caller, norm), true, length);
  const conjugate = readSign(caller, sign) === 1;
  const precision = precisionOf(signal.re, signal.im);
  const target = out === undefined ? undefined : readRealOut(caller, out, precision, length);

  const space = workspace(precision);
  const job = space.cached(realJob, plan);
  const { gap } = job.transform;
  const data = space.scratch(4 * gap);
  const { heap } = space;
  space.load(signal, data, data + gap);
  if (conjugate) space.kernel.scale(data + gap, data + gap, bins, -1);
  return job.samples.copy(caller, heap, job.transform.inverse(data, data + 2 * gap, factor), precision, target);
}
