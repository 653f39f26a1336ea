// What a package's own `parallel` entry point and its worker script are built from.
export { type Choice, readPortableChoice } from '../parallel/choice.js';
export { type Cell, compactCells, evenCells } from '../parallel/grid.js';
export { type Job, readJob } from '../parallel/job.js';
export { copyPatch, handOver, lend, type Patch, patchOf, subPatch } from '../parallel/patch.js';
export type { Parcel, WorkerScript } from '../parallel/protocol.js';
export { type RingAddress, ringAddress, ringAt } from '../parallel/ring-address.js';
export { serveTasks } from '../parallel/serve.js';
export { isShared } from '../parallel/shared-memory.js';

// Keeps the build to one shared file; see index.ts.
export {} from '../index.js';
