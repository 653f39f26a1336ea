/// <reference types="node" />
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import type { Platform } from './protocol.js';

/** Node's worker threads. */
export const platform: Platform = {
  cores: availableParallelism,
  start(script, { onReply, onDeath }) {
    // A worker inherits Node's flags, and under --input-type it could not start from a file.
    const worker = new Worker(`import(${JSON.stringify(new URL('worker.js', script.beside).href)})`, { eval: true });
    worker.on('message', onReply);
    worker.on('messageerror', () => onDeath('its reply could not be read'));
    worker.on('error', (error) => onDeath(String(error)));
    worker.on('exit', (code) => onDeath(`it exited with code ${code}`));
    return {
      post: (request, transfer) => worker.postMessage(request, transfer),
      hold: (busy) => (busy ? worker.ref() : worker.unref()),
      stop: () => worker.terminate(),
    };
  },
  answer(handle) {
    parentPort!.on('message', async (request) => {
      const { value, transfer } = await handle(request);
      parentPort!.postMessage(value, transfer);
    });
  },
};
