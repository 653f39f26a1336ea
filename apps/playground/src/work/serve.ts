import type { Plugin } from '@divconq/core';
import { type Job, type Reply, type Request, toJobError } from './job.js';
import { createRegistry } from './registry.js';

const PROGRESS_EVERY_MS = 50;
const jobModules = import.meta.glob<Record<string, Job<unknown>>>(['../pages/*/jobs.ts', '../table/jobs.ts']);

/** Runs one request inside a worker, and posts its replies. */
export async function serve({ page, name, input }: Request, plugins: () => readonly Plugin[]): Promise<void> {
  const reply = (message: Reply): void => postMessage(message);
  let reportedAt = 0;
  const progress = (fraction: number, partial?: unknown): void => {
    if (partial === undefined && performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    reply({ type: 'progress', fraction, partial });
  };
  try {
    const jobs = await jobModules[page === 'table' ? '../table/jobs.ts' : `../pages/${page}/jobs.ts`]();
    reply({ type: 'result', result: await jobs[name](input, { ...createRegistry(plugins()), progress }) });
  } catch (error) {
    reply({ type: 'error', error: toJobError(error) });
  }
}
