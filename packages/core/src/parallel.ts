export type { ParallelOptions } from './parallel/job.js';
export { createPool, type Pool, type PoolOptions } from './parallel/pool.js';

// Keeps the build to one shared file; see index.ts.
export {} from './index.js';
