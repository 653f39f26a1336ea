// Prints how one call of numpy-ts fares within a time limit. A call that is cut short leaks that library's heap and
// would slow its later calls, so each has a process of its own.
import { runInNewContext } from 'node:vm';
import type { Reading } from '../../src/rows.js';
import { type Answer, contests, type Job } from './contests.js';

function attempt(job: Job, rows: number, cols: number, seconds: number): Reading {
  // A small call first, so that loading and compiling are not timed.
  contests[job](8, 8).peers['numpy-ts']();
  const run = contests[job](rows, cols).peers['numpy-ts'];
  const start = performance.now();
  try {
    const answer: Answer = runInNewContext('run()', { run }, { timeout: 1000 * seconds });
    const value = (performance.now() - start) / 1000;
    return answer.isRight() ? value : { value, note: 'wrong' };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return { value: seconds, note: 'stopped unfinished' };
  }
}

const [job, rows, cols, seconds] = process.argv.slice(2);
console.log(JSON.stringify(attempt(job as Job, Number(rows), Number(cols), Number(seconds))));
