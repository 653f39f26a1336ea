import { platform } from '#threads';
import { DivconqError } from '../errors.js';
import { readOptions, readSize } from '../input/arguments.js';
import { Lane } from './lane.js';
import type { Parcel, WorkerScript } from './protocol.js';
import { dropBuffers } from './shared-memory.js';

const MAX_THREADS = 256;

/** Options of `createPool`. */
export interface PoolOptions {
  /** How many tasks run at once, from 1 to 256. By default, the number of cores. */
  readonly threads?: number;
}

/** Worker threads, for the `pool` option of the packages' `parallel` entry points. */
export interface Pool {
  readonly threads: number;
  readonly closed: boolean;
  /** Ends the threads and frees their memory. Jobs that are under way reject, and so do later ones. */
  close(): Promise<void>;
  /** For the `parallel` entry points: runs one task when a thread is free. Its input is made only then, so that queued tasks hold no memory. */
  run(script: WorkerScript, task: string, input: () => Parcel, signal: AbortSignal): Promise<unknown>;
}

/**
 * A pool of Node worker threads or Web Workers. Threads start when first needed, a dead one is replaced, and an idle
 * pool does not keep Node alive.
 *
 * @example
 * const pool = createPool({ threads: 4 });
 * const product = await multiply(A, B, { pool }); // from @divconq/matrix/parallel
 * await pool.close();
 */
export function createPool(options?: PoolOptions): Pool {
  const { threads = Math.min(platform.cores(), MAX_THREADS) } = readOptions('createPool', options);
  const lanes = Array.from({ length: readSize('createPool', 'threads', threads, 1, MAX_THREADS) }, () => new Lane());
  const free = [...lanes];
  const queue = new Set<{ begin(lane: Lane): void; reject(reason: unknown): void }>();
  let closedBy: DivconqError | undefined;

  const advance = (): void => {
    for (const waiting of queue) {
      if (free.length === 0) return;
      queue.delete(waiting);
      waiting.begin(free.pop()!);
    }
  };

  const run: Pool['run'] = (script, task, input, signal) =>
    new Promise((resolve, reject) => {
      if (closedBy) throw closedBy;
      signal.throwIfAborted();
      let running: Lane | undefined;
      const onAbort = (): void => (queue.delete(waiting) ? reject(signal.reason) : running?.abort(signal.reason));
      const begin = async (lane: Lane): Promise<void> => {
        const outcome = new Promise((start) => start((running = lane).run(script, task, input())));
        await outcome.catch(() => undefined);
        signal.removeEventListener('abort', onAbort);
        free.push(lane);
        // The next task starts before this one's caller gets to work on the result.
        advance();
        resolve(outcome);
      };
      const waiting = { begin, reject };
      signal.addEventListener('abort', onAbort);
      queue.add(waiting);
      advance();
    });

  const pool: Pool = {
    threads,
    get closed() {
      return closedBy !== undefined;
    },
    run,
    async close() {
      closedBy ??= new DivconqError('WORKER_FAILED', 'the pool was closed before the job was done');
      for (const { reject } of queue) reject(closedBy);
      queue.clear();
      dropBuffers(pool);
      await Promise.all(lanes.map((lane) => lane.close(closedBy)));
    },
  };
  return pool;
}
