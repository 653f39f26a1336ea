import { invalidArgument, readArrayLike } from '@divconq/core/internal';
import { formatGrowth, type Growth, logOfGrowth } from '../asymptotics/growth.js';
import type { Formula } from '../syntax/print.js';

const MAX_SAMPLES = 100_000;
/** Errors under this are lower-order terms or noise, and should not buy a more elaborate model. */
const NOISE = 0.01;
const EXACT = 1e-9;

/** One measurement. */
export type Sample = readonly [n: number, cost: number];

/** cost ≈ constant·growth(n). */
export interface Fit extends Growth, Formula {
  readonly constant: number;
  /** The root mean square of ln(cost/fitted cost): about 0.05 if the samples are typically 5% off. */
  readonly error: number;
}

/** A growth, with at most one member left `free` for least squares, and how much better than others it must fit. */
interface Model {
  readonly growth: Growth;
  readonly free?: 'power' | 'base';
  readonly penalty: number;
}

function models(): Model[] {
  const of = (power: number, logPower = 0, logLogPower = 0): Growth => ({ base: 1, power, logPower, logLogPower });
  const plain = [0, 1, 2, 3, 4, 0.5, 1.5, 2.5].flatMap((power) =>
    [0, 1, 2, 3].map((logs) => ({
      growth: of(power, logs),
      penalty: (power % 1 ? 1.5 : 1) * [1, power > 1 || power % 1 ? 1.3 : 1, 1.8, 3][logs],
    })),
  );
  return [
    ...plain,
    ...[of(0, 0, 1), of(1, 0, 1), of(1, 1, 1), of(1, -1)].map((growth) => ({ growth, penalty: 2.5 })),
    ...[0, 1, 2].map((logs): Model => ({ growth: of(0, logs), free: 'power', penalty: [2, 6, 8][logs] })),
    ...[0, 1, 2].map((power): Model => ({ growth: of(power), free: 'base', penalty: power ? 6 : 3 })),
  ];
}

const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

function fit({ growth, free }: Model, samples: readonly Sample[]): Growth & { constant: number; error: number } {
  const ys = samples.map(([n, cost]) => Math.log(cost) - logOfGrowth(growth, n));
  const xs = samples.map(([n]) => (free === 'base' ? n : Math.log(n)));
  const [x0, y0] = [mean(xs), mean(ys)];
  const slope = free ? mean(xs.map((x, i) => (x - x0) * (ys[i] - y0))) / mean(xs.map((x) => (x - x0) ** 2)) : 0;
  const error = Math.sqrt(mean(ys.map((y, i) => (y - y0 - slope * (xs[i] - x0)) ** 2)));
  const fitted = free === 'base' ? { base: Math.exp(slope) } : free && { power: slope };
  return { ...growth, ...fitted, constant: Math.exp(y0 - slope * x0), error };
}

function readSamples(value: unknown): Sample[] {
  const samples = Array.from(readArrayLike('fitGrowth', 'samples', value, MAX_SAMPLES), (sample, i): Sample => {
    const { 0: n, 1: cost, length } = (sample ?? {}) as Sample;
    if (length === 2 && Number.isFinite(n) && Number.isFinite(cost) && n >= 1 && cost > 0) return [n, cost];
    throw invalidArgument('fitGrowth', `samples[${i}]`, 'a pair [n, cost] with n ≥ 1 and cost > 0', sample);
  });
  if (new Set(samples.map(([n]) => Math.log(n))).size >= 3) return samples;
  throw invalidArgument('fitGrowth', 'samples', 'at least 3 pairs with different sizes', value);
}

/**
 * The growth that fits measurements best, by least squares on their logarithms. A common growth such as n log n is
 * preferred unless a free exponent or base fits clearly better. It takes linear time, for 3 to 100,000 samples.
 *
 * @example
 * fitGrowth([[10, 300], [20, 1200], [40, 4800]]).text; // 'Θ(n²)'
 * @throws `INVALID_ARGUMENT` unless there are three different sizes, each at least 1 and with a positive cost.
 */
export function fitGrowth(samples: ArrayLike<Sample | readonly number[]>): Fit {
  const points = readSamples(samples);
  const candidates = models().map((model) => {
    const fitted = fit(model, points);
    const usable = fitted.base > 0 && Number.isFinite(fitted.base + fitted.error);
    return { fitted, score: usable ? model.penalty * (fitted.error < EXACT ? EXACT : fitted.error + NOISE) : Infinity };
  });
  const { fitted } = candidates.reduce((best, candidate) => (candidate.score < best.score ? candidate : best));
  return { ...fitted, ...formatGrowth(fitted) };
}
