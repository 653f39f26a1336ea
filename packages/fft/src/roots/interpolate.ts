import { DivconqError, type OperationOptions, type TraceNode } from '@divconq/core';
import { divisionBy, readTrace } from '@divconq/core/internal';
import { type Elements, noted, tabulate } from '../sequences.js';
import { rootsEvaluation } from './operation.js';
import type { RootRing, RootsProblem, RootsResult } from './problem.js';

/** The coefficients with these values. Transforming twice gives n times the input, with its indices negated. */
export function interpolate(
  ring: RootRing,
  values: Elements,
  options: OperationOptions<RootsProblem, RootsResult> | undefined,
  caller: string,
  role?: string,
): Elements {
  const n = values.length;
  const divide = divisionBy(ring, n);
  if (!divide) throw new DivconqError('UNSUPPORTED_RING', `${caller}: ${ring.name} cannot divide by the length, ${n}`);

  const work = (node?: TraceNode): Elements => {
    const twice = rootsEvaluation.solve({ ring, coefficients: values }, options, caller);
    const coefficients = tabulate(ring, n, (j) => divide(twice[j === 0 ? 0 : n - j]));
    if (node) node.detail = noted({ values, coefficients });
    return coefficients;
  };
  const trace = readTrace(caller, options?.trace);
  return trace ? trace.record({ label: 'interpolate', size: n, kind: 'step', ...(role && { role }) }, work) : work();
}
