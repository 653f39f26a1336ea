// What a package's own `parallel` entry point and its worker script are built from.
export { type Job, readJob } from '../parallel/job.js';
export type { Parcel, WorkerScript } from '../parallel/protocol.js';
export { type RingAddress, ringAddress, ringAt } from '../parallel/ring-address.js';
export { serveTasks } from '../parallel/serve.js';
export { canShareMemory } from '../parallel/shared-memory.js';

// Keeps the build to one shared file; see index.ts.
export {} from '../index.js';
