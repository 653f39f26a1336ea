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
import { type RealRecipe, type RealTransform, realTransform } from './steps/real.js';
import type { Transform } from './steps/transform.js';
import { type Workspace, workspace } from './workspace.js';

type Options = FftOptions<unknown> | undefined;

function complexJob(space: Workspace, plan: FftRecipe | number): { transform: Transform; re: Outlet; im: Outlet } {
  return { transform: space.cached(complexTransform, plan), re: new Outlet(), im: new Outlet() };
}

function realJob(
  space: Workspace,
  plan: RealRecipe | number,
): { transform: RealTransform; re: Outlet; im: Outlet; samples: Outlet } {
  return { transform: space.cached(realTransform, plan), re: new Outlet(), im: new Outlet(), samples: new Outlet() };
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
  const target = readComplexOut(caller, out, precision, length);
  const { re: targetRe, im: targetIm } = target;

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
  job.re.copy(heap, result, swapped ? targetIm : targetRe);
  job.im.copy(heap, result + gap, swapped ? targetRe : targetIm);
  return target;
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
  const target = readComplexOut(caller, out, precision, bins);
  const { re, im } = target;

  const space = workspace(precision);
  const job = space.cached(realJob, plan);
  const { gap } = job.transform;
  const data = space.scratch(4 * gap);
  space.heap.set(samples, data);
  const result = job.transform.forward(data, data + 2 * gap, factor);
  if (conjugate) space.kernel.scale(result + gap, result + gap, bins, -1);
  job.re.copy(space.heap, result, re);
  job.im.copy(space.heap, result + gap, im);
  return target;
}

export function runRealInverse(caller: string, plan: RealRecipe | number, signal: Parts, options: Options): Floats {
  const { norm, sign, out } = readOptions(caller, options);
  const length = typeof plan === 'number' ? plan : plan.length;
  const bins = (length >> 1) + 1;
  requireLength(caller, 'spectrum', signal.re.length, bins, 'for this n, which is floor(n/2) + 1');
  const factor = normFactor(readNorm(caller, norm), true, length);
  const conjugate = readSign(caller, sign) === 1;
  const precision = precisionOf(signal.re, signal.im);
  const target = readRealOut(caller, out, precision, length);

  const space = workspace(precision);
  const job = space.cached(realJob, plan);
  const { gap } = job.transform;
  const data = space.scratch(4 * gap);
  const { heap } = space;
  space.load(signal, data, data + gap);
  if (conjugate) space.kernel.scale(data + gap, data + gap, bins, -1);
  job.samples.copy(heap, job.transform.inverse(data, data + 2 * gap, factor), target);
  return target;
}
