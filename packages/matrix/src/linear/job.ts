import { allocate, invalidArgument, readOptions, readTrace } from '@divconq/core/internal';
import { type AnyMatrix, view } from '../matrix.js';
import { matrixProduct } from '../product/operation.js';
import type { ProductOptions } from '../product/problem.js';
import { traced } from './workspace.js';

/** `algorithm`, `cutoff` and `trace` apply to the products inside. */
export interface LinearOptions extends ProductOptions {
  /**
   * For a field that rounds: a matrix counts as singular if, once its rows and columns are scaled, it is within this
   * relative distance of a singular one in the 1-norm. By default 2·√n·2^−52, or 2^−23 for `float32`.
   */
  readonly tolerance?: number;
}

/** Checked options, and the function to name in an error. */
export interface Job extends LinearOptions {
  readonly caller: string;
}

/** Checks the options against the matrix's ring, and runs `work` as one node of the trace. */
export function runJob<R>(caller: string, a: AnyMatrix, options: LinearOptions | undefined, work: (job: Job) => R): R {
  const { algorithm, cutoff, trace, tolerance } = readOptions(caller, options);
  if (tolerance !== undefined && !(typeof tolerance === 'number' && tolerance >= 0 && tolerance < Infinity)) {
    throw invalidArgument(caller, 'tolerance', 'a finite number of at least 0', tolerance);
  }
  if (algorithm !== undefined || cutoff !== undefined) {
    // A matrix may be too small to have any product, but an unusable algorithm is refused at every size.
    const empty = view(a, 0, 0, 0, 0);
    matrixProduct.solve({ ring: a.ring, a: empty, b: empty }, { algorithm, cutoff }, caller);
  }
  const job = { caller, algorithm, cutoff, trace, tolerance };
  return traced(readTrace(caller, trace), caller, Math.min(a.rows, a.cols), 'step', () =>
    allocate(caller, () => work(job)),
  );
}
