import type { WorkerScript } from '@divconq/core/internal/parallel';

/** This package's worker.ts, which the build puts beside the file that holds this code. */
export const script: WorkerScript = {
  beside: import.meta.url,
  startWebWorker: () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
};
