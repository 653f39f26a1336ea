import { createStore } from '../store.js';
import type { Reply, Request } from './job.js';

/** A thread that runs one job at a time. */
export interface Engine {
  run(request: Request, onReply: (reply: Reply) => void): void;
  /** Ends the thread at once, whatever it is doing. */
  stop(): void;
}

export function startWorker(): Engine {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  let broken: Reply | undefined;
  let listener: ((reply: Reply) => void) | undefined;
  worker.onmessage = ({ data }: MessageEvent<Reply>) => listener?.(data);
  worker.onerror = ({ message }) => {
    broken = {
      type: 'error',
      error: { message: `The worker stopped${message ? `: ${message}` : ''}. Reload the page.` },
    };
    listener?.(broken);
  };
  return {
    run(request, onReply) {
      listener = onReply;
      if (broken) onReply(broken);
      else worker.postMessage(request);
    },
    stop: () => worker.terminate(),
  };
}

/** How jobs get their threads. Once the user runs code in the lab, it swaps in engines that hold that code, sandboxed. */
export const engineSource = createStore<() => Engine>(startWorker);
