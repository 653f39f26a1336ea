// Runs in a fresh process with --expose-gc, so that its memory is the workload's alone.
import { setImmediate } from 'node:timers/promises';
import { random } from '../../src/data.js';
import { WORKLOADS, type WorkloadName } from './workloads.js';

const ENOUGH_MS = 1500;

const pageFaults = (): number => process.resourceUsage().minorPageFault;

export interface Cost {
  readonly ms: number;
  /** The pages of memory that the call touched for the first time. */
  readonly freshPages: number;
  readonly megabytes: number;
}

/** The peak memory of making the input and one call, and the best time of some more calls. */
export function costOf(name: WorkloadName, size: number): Cost {
  const before = process.memoryUsage.rss();
  const call = WORKLOADS[name].prepare(size);
  call();
  const megabytes = (process.resourceUsage().maxRSS * 1024 - before) / 1e6;
  let best = { ms: Infinity, freshPages: 0 };
  for (const begun = performance.now(); performance.now() - begun < ENOUGH_MS;) {
    const [faults, start] = [pageFaults(), performance.now()];
    call();
    const ms = performance.now() - start;
    if (ms < best.ms) best = { ms, freshPages: pageFaults() - faults };
  }
  return { ...best, megabytes };
}

/** The megabytes in the heap, in buffers and in WebAssembly memory after some mixed calls, and again after `calls` more. */
export async function heldAround(calls: number): Promise<number[]> {
  return [await heldAfter(calls / 5), await heldAfter(calls)];
}

async function heldAfter(calls: number): Promise<number> {
  const all = Object.values(WORKLOADS);
  for (let i = 0; i < calls; i++) {
    const { prepare, mixed } = all[i % all.length];
    prepare(4 + Math.floor(random() * mixed))();
  }
  // Buffers are released a turn after their collection.
  for (let pass = 0; pass < 3; pass++) await setImmediate(globalThis.gc!());
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}
