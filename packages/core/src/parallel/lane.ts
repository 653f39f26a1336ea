import { platform } from '#threads';
import { DivconqError } from '../errors.js';
import type { Parcel, Reply, Thread, WorkerScript } from './protocol.js';

/**
 * One of a pool's places to work, running one task at a time. Each package has a worker script of its own, which is
 * what lets a bundler pack it, so a lane keeps a thread for each script that it has been asked to run.
 */
export class Lane {
  private readonly threads = new Map<WorkerScript, Thread>();
  private active: { thread: Thread; resolve(result: unknown): void; reject(reason: unknown): void } | undefined;

  run(script: WorkerScript, task: string, { value, transfer = [] }: Parcel): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const thread = this.threads.get(script) ?? this.start(script);
      try {
        thread.post({ task, input: value }, transfer);
      } catch (cause) {
        thread.hold(false);
        throw new DivconqError('INVALID_ARGUMENT', `the input cannot be sent to a worker thread: ${String(cause)}`, {
          cause,
        });
      }
      thread.hold(true);
      this.active = { thread, resolve, reject };
    });
  }

  /** A running task cannot be interrupted, so its thread is ended. The next task starts another. */
  abort(reason: unknown): void {
    if (this.active) void this.discard(this.active.thread, reason);
  }

  close(reason: unknown): Promise<unknown> {
    return Promise.all([...this.threads.values()].map((thread) => this.discard(thread, reason)));
  }

  private start(script: WorkerScript): Thread {
    const thread: Thread = platform.start(script, {
      onReply: (reply) => this.settle(thread, reply),
      onDeath: (why) => void this.discard(thread, new DivconqError('WORKER_FAILED', `a worker thread died: ${why}`)),
    });
    this.threads.set(script, thread);
    return thread;
  }

  private settle(thread: Thread, reply: Reply): void {
    if (this.active?.thread !== thread) return;
    const { resolve, reject } = this.active;
    this.active = undefined;
    thread.hold(false);
    if ('result' in reply) resolve(reply.result);
    else reject(new DivconqError(reply.failure.code ?? 'WORKER_FAILED', reply.failure.message));
  }

  private discard(thread: Thread, reason: unknown): Promise<unknown> {
    if (this.active?.thread === thread) {
      this.active.reject(reason);
      this.active = undefined;
    }
    const [script] = [...this.threads].find(([, known]) => known === thread) ?? [];
    if (!script) return Promise.resolve();
    this.threads.delete(script);
    return thread.stop();
  }
}
