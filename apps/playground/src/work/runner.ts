import type { Engine } from './engine.js';
import type { Reply, Request } from './job.js';

/** A job that is replaced gets this long to finish, which is cheaper than starting another thread. */
const GRACE_MS = 400;

/** Runs the newest request on a thread of its own. While a job is under way, later requests replace one another. */
export class Runner {
  private engine: Engine | undefined;
  private busy = false;
  private waiting: (() => void) | undefined;
  private graceTimer: number | undefined;

  constructor(private readonly startEngine: () => Engine) {}

  submit(request: Request, onReply: (reply: Reply) => void): void {
    const start = (): void => {
      const engine = (this.engine ??= this.startEngine());
      this.busy = true;
      engine.run(request, (reply) => {
        if (engine !== this.engine) return;
        onReply(reply);
        if (reply.type !== 'progress') this.startWaiting();
      });
    };
    if (!this.busy) return start();
    this.waiting = start;
    clearTimeout(this.graceTimer);
    this.graceTimer = window.setTimeout(() => {
      this.stopEngine();
      this.startWaiting();
    }, GRACE_MS);
  }

  /** Ends the job under way and forgets the one that waits. An idle thread is kept unless `release` is set. */
  cancel({ release = false } = {}): void {
    if (this.busy || release) this.stopEngine();
    this.waiting = undefined;
    this.startWaiting();
  }

  private stopEngine(): void {
    this.engine?.stop();
    this.engine = undefined;
  }

  private startWaiting(): void {
    const { waiting } = this;
    clearTimeout(this.graceTimer);
    this.busy = false;
    this.waiting = undefined;
    waiting?.();
  }
}
