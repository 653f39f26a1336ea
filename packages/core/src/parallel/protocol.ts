import type { ErrorCode } from '../errors.js';

/** A package's worker script, `worker.js` beside its `parallel` entry point. */
export interface WorkerScript {
  /** The entry point's `import.meta.url`. */
  readonly beside: string;
  /**
   * `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`, spelled out so that bundlers find it.
   * Its type is not `Worker`, which a Node project does not have.
   */
  startWebWorker(): object;
}

/** A value for another thread, and the buffers in it that are handed over instead of copied. */
export interface Parcel<T = unknown> {
  readonly value: T;
  readonly transfer?: readonly ArrayBuffer[];
}

export interface Request {
  readonly task: string;
  readonly input: unknown;
}

export type Reply = { readonly result: unknown } | { readonly failure: { code?: ErrorCode; message: string } };

/** One worker, whatever the platform. */
export interface Thread {
  post(request: Request, transfer: readonly ArrayBuffer[]): void;
  /** Whether the thread keeps the process alive. */
  hold(busy: boolean): void;
  stop(): Promise<unknown>;
}

export interface ThreadEvents {
  onReply(reply: Reply): void;
  onDeath(reason: string): void;
}

/** What differs between Node and a browser. */
export interface Platform {
  cores(): number;
  start(script: WorkerScript, events: ThreadEvents): Thread;
  /** Inside a worker: answers each request from the pool. */
  answer(handle: (request: Request) => Promise<Parcel<Reply>>): void;
}
