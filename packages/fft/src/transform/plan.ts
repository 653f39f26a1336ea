import type { ComplexArray } from '@divconq/core';
import { readChoice, readOptions } from '@divconq/core/internal';
import { runComplex, runRealForward, runRealInverse } from './execute.js';
import {
  type FftOptions,
  type FloatsFor,
  readLength,
  readNorm,
  readSamples,
  readSign,
  readSignal,
  requireLength,
  type Signal,
} from './input.js';
import type { Floats } from './kernels/kernel.js';
import { fastestRecipe } from './measure.js';
import { chooseRecipe, describeRecipe } from './recipe.js';
import type { RealRecipe } from './steps/real.js';

export interface PlanOptions extends Pick<FftOptions, 'norm' | 'sign'> {
  /** Times the candidate recipes on this machine, and keeps the fastest. */
  readonly measure?: boolean;
  /** The precision in which to measure, `'f64'` by default. The plan itself serves both. */
  readonly precision?: 'f64' | 'f32';
}

/** The transforms of one length. They are the plain functions of the same names, with the plan's defaults. */
export interface FftPlan {
  readonly length: number;
  /** How the complex transform is broken down, in one line such as `1000 = 8 × 5 × 5 × 5`. */
  describe(): string;
  fft<X extends Signal>(x: X, options?: FftOptions<ComplexArray<FloatsFor<X>>>): ComplexArray<FloatsFor<X>>;
  ifft<X extends Signal>(spectrum: X, options?: FftOptions<ComplexArray<FloatsFor<X>>>): ComplexArray<FloatsFor<X>>;
  rfft<X extends ArrayLike<number>>(x: X, options?: FftOptions<ComplexArray<FloatsFor<X>>>): ComplexArray<FloatsFor<X>>;
  irfft<X extends Signal>(spectrum: X, options?: FftOptions<FloatsFor<X>>): FloatsFor<X>;
}

/**
 * A reusable plan for transforms of length `n`. Given arrays of floats and `out`, its methods allocate no array once
 * their first call has built the tables. The limits are those of {@link fft}.
 *
 * @example
 * const plan = planFft(1000);
 * plan.describe(); // '1000 = 8 × 5 × 5 × 5'
 * plan.fft(signal, { out: signal });
 * @throws `INVALID_ARGUMENT` unless n is a positive integer and the options are known; `LIMIT_EXCEEDED` past the limit.
 */
export function planFft(n: number, options?: PlanOptions): FftPlan {
  const length = readLength('planFft', 'n', n);
  const given = readOptions('planFft', options);
  const [norm, sign] = [readNorm('planFft', given.norm), readSign('planFft', given.sign)];
  const measure = readChoice('planFft', 'measure', given.measure, [false, true]);
  const precision = readChoice('planFft', 'precision', given.precision, ['f64', 'f32']);

  const recipe = measure ? fastestRecipe(length, precision) : chooseRecipe(length);
  // A bare length shares its tables with the plain functions.
  const complex = measure ? recipe : length;
  const real: RealRecipe | number =
    measure && length % 2 === 0 ? { length, inner: fastestRecipe(length / 2, precision) } : length;

  const withDefaults = (caller: string, call?: FftOptions<unknown>): FftOptions<unknown> | undefined => {
    if (given.norm === undefined && given.sign === undefined) return call;
    const own = readOptions(caller, call);
    return {
      norm: own.norm === undefined ? norm : own.norm,
      sign: own.sign === undefined ? sign : own.sign,
      out: own.out,
    };
  };
  const transform = (caller: string, argument: string, inverse: boolean) => {
    return (x: Signal, call?: FftOptions<unknown>): ComplexArray<Floats> => {
      const signal = readSignal(caller, argument, x);
      requireLength(caller, argument, signal.re.length, length, 'for this plan');
      return runComplex(caller, complex, signal, inverse, withDefaults(caller, call));
    };
  };
  return Object.freeze({
    length,
    describe: () => `${length} = ${describeRecipe(recipe)}`,
    fft: transform('plan.fft', 'x', false),
    ifft: transform('plan.ifft', 'spectrum', true),
    rfft(x: ArrayLike<number>, call?: FftOptions<unknown>) {
      const samples = readSamples('plan.rfft', 'x', x);
      requireLength('plan.rfft', 'x', samples.length, length, 'for this plan');
      return runRealForward('plan.rfft', real, samples, withDefaults('plan.rfft', call));
    },
    irfft(spectrum: Signal, call?: FftOptions<unknown>) {
      const bins = readSignal('plan.irfft', 'spectrum', spectrum);
      return runRealInverse('plan.irfft', real, bins, withDefaults('plan.irfft', call));
    },
  }) as FftPlan;
}
