import { invalidArgument, readChoice, readInteger, readOptions } from '@divconq/core/internal';
import { type Fit, fitGrowth, type Sample } from './fit-growth.js';

const CALLER = 'doublingExperiment';
/** A timing repeats its call until it has taken this long, to rise above the clock's resolution. */
const LEAST_MILLISECONDS = 4;

/** The options of `doublingExperiment`. */
export interface DoublingOptions<Input> {
  /** The first size, 16 by default. */
  readonly from?: number;
  /** No size is larger. 2²⁰ by default, and at least 4·`from`. */
  readonly to?: number;
  /** Builds the input for a size, outside the timing. By default the input is the size. */
  readonly prepare?: (n: number) => Input;
  /** `'time'` (the default) measures milliseconds; `'result'` takes what `run` returns, such as a count of operations. */
  readonly measure?: 'time' | 'result';
  /** Once three sizes are done, it stops before a size that would take it past this many milliseconds; 1,000 by default. */
  readonly budget?: number;
}

/** A fit, with the measurements behind it. */
export interface Experiment extends Fit {
  readonly samples: readonly Sample[];
}

/** Milliseconds a call: the best of three batches, since noise only ever adds. */
function time(call: () => unknown): number {
  let best = Infinity;
  for (let batches = 0, calls = 1; batches < 3;) {
    const start = performance.now();
    for (let i = 0; i < calls; i++) call();
    const elapsed = performance.now() - start;
    if (elapsed < LEAST_MILLISECONDS) calls *= 2;
    else [best, batches] = [Math.min(best, elapsed / calls), batches + 1];
  }
  return best;
}

/**
 * Measures a synchronous function at doubling sizes, and fits its growth. A timed function is called many times on
 * one input, so it should leave that input as it was. It takes about the `budget`, once three sizes are done.
 *
 * @example
 * doublingExperiment((n) => 3 * n * n, { measure: 'result' }).text; // 'Θ(n²)'
 * @throws `INVALID_ARGUMENT` for a bad option, or a result that is not a positive number.
 */
export function doublingExperiment<Input = number>(
  run: (input: Input) => unknown,
  options?: DoublingOptions<Input>,
): Experiment {
  const { from = 16, to, prepare = (n: number) => n as Input, measure, budget = 1000 } = readOptions(CALLER, options);
  if (typeof run !== 'function') throw invalidArgument(CALLER, 'run', 'a function', run);
  if (typeof prepare !== 'function') throw invalidArgument(CALLER, 'prepare', 'a function', prepare);
  if (typeof budget !== 'number' || !(budget > 0)) throw invalidArgument(CALLER, 'budget', 'a positive number', budget);
  readInteger(CALLER, 'from', from, 1, 2 ** 50);
  const last = readInteger(CALLER, 'to', to ?? Math.max(2 ** 20, 4 * from), 4 * from);
  const isTimed = readChoice(CALLER, 'measure', measure, ['time', 'result']) === 'time';

  const samples: Sample[] = [];
  const deadline = performance.now() + budget;
  for (let n = from, lastDuration = Infinity; n <= last; n *= 2) {
    const start = performance.now();
    const input = prepare(n);
    const cost = isTimed ? time(() => run(input)) : run(input);
    if (typeof cost !== 'number' || !(cost > 0 && cost < Infinity)) {
      throw invalidArgument(CALLER, `the result for size ${n}`, 'a positive number', cost);
    }
    samples.push([n, cost]);
    const duration = performance.now() - start;
    const expected = duration * Math.max(2, duration / Math.max(lastDuration, LEAST_MILLISECONDS));
    if (samples.length >= 3 && performance.now() + expected > deadline) break;
    lastDuration = duration;
  }
  return { ...fitGrowth(samples), samples };
}
