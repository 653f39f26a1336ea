import type { ComplexArray } from '@divconq/core';
import { invalidArgument, readArrayLike } from '@divconq/core/internal';
import { evenCells, handOver, isShared, type Job, readJob } from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import {
  type FftOptions,
  type FloatsFor,
  MAX_POINTS,
  newFloats,
  type Parts,
  precisionOf,
  readLength,
  readNorm,
  readSamples,
  readSign,
  readSignal,
  requireLength,
  type Signal,
} from '../transform/input.js';
import type { Floats } from '../transform/kernels/kernel.js';
import { script } from './script.js';
import { type SignalsTask, type Transformed, transformEach } from './tasks/transform-signals.js';
import { LEAST_MEAN_LENGTH, POOL_FROM_POINTS, TASKS_PER_THREAD } from './thresholds.js';

/** The options of the parallel `fft` and its relatives. */
export interface ParallelFftOptions extends ParallelOptions, Pick<FftOptions, 'norm' | 'sign'> {}

type Kind = SignalsTask['kind'];

const MOST_SIGNALS = 2 ** 20;
const MOST_POINTS = 4 * MAX_POINTS;
/** Node compares each buffer that a message hands over with all the others. */
const MOST_SIGNALS_PER_TASK = 512;

/** Takes one signal or a list of them, and answers in kind. */
async function transform(kind: Kind, given: unknown, options: ParallelFftOptions, length?: number): Promise<unknown> {
  const job = readJob(kind, script, options);
  const n = kind === 'irfft' ? readLength(kind, 'n', length) : undefined;
  const argument = kind === 'fft' || kind === 'rfft' ? 'x' : 'spectrum';
  const isBatch = Array.isArray(given) && (given.length === 0 || typeof given[0] === 'object');
  const signals = isBatch
    ? Array.from(readArrayLike(kind, argument, given, MOST_SIGNALS), (x, i) => readOne(kind, `${argument}[${i}]`, x, n))
    : [readOne(kind, argument, given, n)];
  const task = { kind, signals, n, norm: readNorm(kind, options.norm), sign: readSign(kind, options.sign) };
  const { out } = options as FftOptions<unknown>;
  if (out !== undefined) throw invalidArgument(kind, 'out', 'left out on a pool, where fftn with axes takes one', out);

  const points = signals.reduce((total, { re }) => total + (n ?? re.length), 0);
  if (points > MOST_POINTS)
    throw invalidArgument(kind, `the points in ${argument}`, `at most ${MOST_POINTS}`, points, 'LIMIT_EXCEEDED');
  const isSmall = points < Math.max(POOL_FROM_POINTS, LEAST_MEAN_LENGTH * signals.length);
  const results = isSmall ? transformEach(task) : await transformOnPool(job, task);
  return job.finish(isBatch ? results : results[0]);
}

function readOne(kind: Kind, argument: string, value: unknown, n: number | undefined): Parts {
  const signal = kind === 'rfft' ? { re: readSamples(kind, argument, value) } : readSignal(kind, argument, value);
  if (n === undefined) readLength(kind, `the length of ${argument}`, signal.re.length);
  else requireLength(kind, argument, signal.re.length, (n >> 1) + 1, 'for this n, which is floor(n/2) + 1');
  return signal;
}

async function transformOnPool(job: Job, task: SignalsTask): Promise<Transformed[]> {
  const copies = copyAll(job, task.signals);
  const count = Math.max(TASKS_PER_THREAD * job.threads, Math.ceil(copies.length / MOST_SIGNALS_PER_TASK));
  const groups = evenCells(copies.length, 1, Math.min(count, copies.length), 1);
  const lendPart = (part: Floats): Floats => (isShared(part) ? part : part.slice());
  const results: Transformed[][] = [];
  await job.run<Transformed[]>({
    task: 'transformSignals',
    count: groups.length,
    input(index) {
      const { row, rows } = groups[index];
      const signals = copies.slice(row, row + rows).map(({ re, im }) => ({ re: lendPart(re), im: im && lendPart(im) }));
      return handOver({ ...task, signals }, signals.flatMap(Object.values));
    },
    collect: (group, index) => void (results[index] = group),
  });
  return results.flat();
}

/** Copies of the signals, one after another in an array for each precision. */
function copyAll(job: Job, signals: readonly Parts[]): Parts[] {
  const ends = { f32: 0, f64: 0 };
  for (const { re, im } of signals) ends[precisionOf(re, im)] += im ? 2 * re.length : re.length;
  const rooms: Partial<Record<keyof typeof ends, Floats>> = {};
  return signals.map(({ re, im }) => {
    const precision = precisionOf(re, im);
    const room = (rooms[precision] ??= job.reserve(newFloats('fft', precision, 0), ends[precision]));
    const copy = (part: Floats): Floats => {
      const start = (ends[precision] -= part.length);
      room.set(part, start);
      return room.subarray(start, start + part.length);
    };
    return { re: copy(re), im: im && copy(im) };
  });
}

/**
 * The serial `fft` of each signal in a list, shared out among a pool's threads. The signals may differ in length, and
 * are copied before the call returns. A single signal is transformed on one thread, which leaves the caller's free.
 * A list holds up to 2^20 signals and 2^28 points.
 *
 * @example
 * const [left, right] = await fft([leftChannel, rightChannel], { pool: createPool() });
 * @throws What the serial function throws, as a rejection; `WORKER_FAILED`; the reason of an aborted `signal`.
 */
export function fft<X extends Signal>(
  x: readonly X[],
  options: ParallelFftOptions,
): Promise<ComplexArray<FloatsFor<X>>[]>;
export function fft<X extends Signal>(x: X, options: ParallelFftOptions): Promise<ComplexArray<FloatsFor<X>>>;
export function fft(x: unknown, options: ParallelFftOptions): Promise<unknown> {
  return transform('fft', x, options);
}

/**
 * The inverse of {@link fft}, with the same cost, limits and errors.
 *
 * @example
 * const signals = await ifft(spectra, { pool });
 */
export function ifft<X extends Signal>(
  spectrum: readonly X[],
  options: ParallelFftOptions,
): Promise<ComplexArray<FloatsFor<X>>[]>;
export function ifft<X extends Signal>(spectrum: X, options: ParallelFftOptions): Promise<ComplexArray<FloatsFor<X>>>;
export function ifft(spectrum: unknown, options: ParallelFftOptions): Promise<unknown> {
  return transform('ifft', spectrum, options);
}

/**
 * The first ⌊n/2⌋ + 1 bins of the {@link fft} of each real signal, with the same limits and errors.
 *
 * @example
 * const spectra = await rfft(frames, { pool });
 */
export function rfft<X extends ArrayLike<number>>(
  x: readonly X[],
  options: ParallelFftOptions,
): Promise<ComplexArray<FloatsFor<X>>[]>;
export function rfft<X extends ArrayLike<number>>(
  x: X,
  options: ParallelFftOptions,
): Promise<ComplexArray<FloatsFor<X>>>;
export function rfft(x: unknown, options: ParallelFftOptions): Promise<unknown> {
  return transform('rfft', x, options);
}

/**
 * The inverse of {@link rfft} for signals of `n` samples each, with the same cost, limits and errors.
 *
 * @example
 * const frames = await irfft(spectra, 4096, { pool });
 */
export function irfft<X extends Signal>(
  spectrum: readonly X[],
  n: number,
  options: ParallelFftOptions,
): Promise<FloatsFor<X>[]>;
export function irfft<X extends Signal>(spectrum: X, n: number, options: ParallelFftOptions): Promise<FloatsFor<X>>;
export function irfft(spectrum: unknown, n: number, options: ParallelFftOptions): Promise<unknown> {
  return transform('irfft', spectrum, options, n);
}
