import type { Sequence } from '../algebra/structures.js';
import { allocate, DivconqError, invalidArgument } from '../errors.js';
import { readOptions } from '../input/arguments.js';
import type { Pool } from './pool.js';
import type { Parcel, WorkerScript } from './protocol.js';
import { isServing } from './serve.js';
import { canShareMemory, keepBuffers, takeBuffer } from './shared-memory.js';

/** The options that every parallel function takes. */
export interface ParallelOptions {
  /** From `createPool`. */
  readonly pool: Pool;
  /** Aborting rejects the call at once with the signal's reason, and stops its work. */
  readonly signal?: AbortSignal;
  /** Called with the fraction that is done. It never falls, and ends at 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Independent tasks of one kind. */
export interface Round<Result> {
  readonly task: string;
  readonly count: number;
  input(index: number): Parcel;
  /** Receives each result as it arrives, in any order. */
  collect(result: Result, index: number): void;
  /** This round's part of the whole job, for progress. 1 by default. */
  readonly share?: number;
}

/** One call of a parallel function. */
export interface Job {
  readonly threads: number;
  /**
   * An array of the same kind as `like`, with any contents. A typed one is in shared memory where there is such a
   * thing, and then lasts only until `finish`.
   */
  reserve<Data extends ArrayLike<unknown>>(like: Data, length: number): Data & Sequence<unknown>;
  /** Runs a round on the pool. If one task fails, the others are stopped. */
  run<Result>(round: Round<Result>): Promise<void>;
  /** Reports the job as done and returns its result; all that a job too small for the pool needs. */
  finish<T>(result: T): T;
}

/** Checks the parallel options, and starts a job with them. */
export function readJob(caller: string, script: WorkerScript, options: ParallelOptions | undefined): Job {
  const { pool, signal, onProgress } = readOptions(caller, options);
  if (typeof pool?.run !== 'function') throw invalidArgument(caller, 'pool', 'a value from createPool()', pool);
  if (pool.closed) throw new DivconqError('INVALID_ARGUMENT', `${caller}: pool must be open, got one that was closed`);
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function')
    throw invalidArgument(caller, 'signal', 'an AbortSignal', signal);
  if (onProgress !== undefined && typeof onProgress !== 'function')
    throw invalidArgument(caller, 'onProgress', 'a function', onProgress);
  // A ring's module that also starts the job would otherwise start workers without end.
  if (isServing())
    throw new DivconqError('UNSUPPORTED_RING', `${caller}: a ring's module must not use a pool as it loads`);
  signal?.throwIfAborted();
  const reserved: SharedArrayBuffer[] = [];
  let done = 0;

  return {
    threads: pool.threads,
    reserve: <Data>(like: Data, length: number) =>
      allocate(caller, () => {
        if (!ArrayBuffer.isView(like)) return new Array(length);
        const Kind = like.constructor as Float64ArrayConstructor;
        if (!canShareMemory()) return new Kind(length);
        reserved.push(takeBuffer(pool, length * Kind.BYTES_PER_ELEMENT));
        return new Kind(reserved.at(-1)!, 0, length);
      }) as Data & Sequence<unknown>,
    async run<Result>({ task, count, input, collect, share = 1 }: Round<Result>) {
      signal?.throwIfAborted();
      // A few tasks at a time, each with a signal of its own, so that concurrent jobs take turns. Half of them wait
      // in the pool's queue, so that no thread is idle while a result is collected.
      const feeders = Array.from({ length: Math.min(count, 2 * pool.threads) }, () => new AbortController());
      const stopAll = (reason: unknown): void => feeders.forEach((feeder) => feeder.abort(reason));
      const onAbort = (): void => stopAll(signal!.reason);
      let next = 0;
      const feed = async (feeder: AbortController): Promise<void> => {
        while (next < count) {
          const index = next++;
          const result = await pool.run(script, task, () => allocate(caller, () => input(index)), feeder.signal);
          feeder.signal.throwIfAborted();
          collect(result as Result, index);
          done += share / count;
          if (done < 0.999) onProgress?.(done);
        }
      };
      signal?.addEventListener('abort', onAbort);
      try {
        await Promise.all(feeders.map(feed));
        signal?.throwIfAborted();
      } catch (error) {
        stopAll(error);
        const failedWorker = error instanceof DivconqError && error.code === 'WORKER_FAILED';
        throw failedWorker ? new DivconqError('WORKER_FAILED', `${caller}: ${error.message}`) : error;
      } finally {
        signal?.removeEventListener('abort', onAbort);
      }
    },
    finish(result) {
      // A job that fails keeps nothing, since a thread that is being ended may still write.
      if (!pool.closed) keepBuffers(pool, reserved.splice(0));
      signal?.throwIfAborted();
      onProgress?.(1);
      return result;
    },
  };
}
