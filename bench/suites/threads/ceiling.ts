import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { race } from '../../src/rows.js';

/** At each message, multiplies matrices of its own so many times, and answers with one entry. */
const PROGRAM = `
  const { parentPort, workerData } = require('node:worker_threads');
  import(workerData).then(({ Matrix, multiply }) => {
    const [a, out] = [0, 1].map(() => Matrix.fromFlat(new Float64Array(2 ** 20).map((_, i) => Math.sin(i)), 1024, 1024));
    parentPort.on('message', (count) => {
      for (let i = 0; i < count; i++) multiply(a, a, { out });
      parentPort.postMessage(out.get(5, 7));
    });
  });`;

async function multiplyOn(worker: Worker, count: number): Promise<number> {
  worker.postMessage(count);
  return (await once(worker, 'message'))[0];
}

/** With no pool and nothing shared, this is the most that a second thread can give the product on this machine. */
export const ceiling = race("the machine's ceiling: 8 separate products of 1024 on two threads", {}, () => {
  const workerData = import.meta.resolve('@divconq/matrix');
  const workers = [0, 1].map(() => new Worker(PROGRAM, { eval: true, workerData, execArgv: [] }));
  return {
    ours: () => Promise.all(workers.map((worker) => multiplyOn(worker, 4))),
    peers: { 'one thread': () => multiplyOn(workers[0], 8) },
    agree: (ours, theirs) => ours.every((entry) => entry === theirs),
    close: async () => void (await Promise.all(workers.map((worker) => worker.terminate()))),
  };
});
