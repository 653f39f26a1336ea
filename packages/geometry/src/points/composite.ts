import type { Trace } from '@divconq/core';
import { allocate, readTrace } from '@divconq/core/internal';
import type { PointSet } from './point-set.js';

/** Runs a function that builds on an operation, so that a trace shows the operation beneath it. */
export function composite<R>(
  caller: string,
  { indices }: PointSet,
  options: { readonly trace?: Trace } | undefined,
  work: () => R,
): R {
  const trace = readTrace(caller, options?.trace);
  return allocate(
    caller,
    trace ? () => trace.record({ label: caller, size: indices.length, kind: 'step' }, work) : work,
  );
}
