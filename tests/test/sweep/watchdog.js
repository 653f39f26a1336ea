import { writeSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';

/** A refusal comes at once. This only tells a hang from a busy machine. */
const HANG_MS = 15_000;

/** Gives a function to call before each step. If a step never ends, another thread names it and ends the process. */
export function startWatchdog() {
  const label = new Uint8Array(new SharedArrayBuffer(200));
  new Worker(new URL(import.meta.url), { workerData: label }).unref();
  let step = 0;
  return (text) => Buffer.from(label.fill(32).buffer).write(`step ${step++}: ${text}`);
}

if (!isMainThread) {
  let previous;
  setInterval(() => {
    const current = Buffer.from(workerData).toString();
    if (current === previous) {
      writeSync(2, `This call hangs: ${current}\n`);
      process.kill(process.pid, 'SIGKILL');
    }
    previous = current;
  }, HANG_MS);
}
