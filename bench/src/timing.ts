/** Batches are long enough that the clock's grain does not count. Slow jobs get fewer rounds, but at least three. */
const THOROUGH = { batchMs: 25, warmUpMs: 150, rounds: 11, withinMs: 2500 };
const QUICK = { batchMs: 4, warmUpMs: 30, rounds: 5, withinMs: 400 };
const LEAST_ROUNDS = 3;

export type Task = () => unknown;

async function timeBatch(task: Task, calls: number): Promise<number> {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    const result = task();
    if (result instanceof Promise) await result;
  }
  return (performance.now() - start) / calls;
}

/** Warms a task up, and returns the calls that fill a batch. */
async function calibrate(task: Task, { batchMs, warmUpMs }: typeof THOROUGH): Promise<number> {
  let calls = 1;
  for (const start = performance.now(); performance.now() - start < warmUpMs;) {
    calls = Math.min(8 * calls, Math.max(1, Math.round(batchMs / (await timeBatch(task, calls)))));
  }
  return calls;
}

/** Times the tasks in turns, so that drift touches all alike. Returns each task's milliseconds a call, round by round. */
export async function timeInTurns(tasks: readonly Task[], { quick = false } = {}): Promise<number[][]> {
  const effort = quick ? QUICK : THOROUGH;
  const calls: number[] = [];
  for (const task of tasks) calls.push(await calibrate(task, effort));
  const times = tasks.map((): number[] => []);
  const start = performance.now();
  for (let round = 0; round < effort.rounds; round++) {
    if (round >= LEAST_ROUNDS && performance.now() - start > effort.withinMs) break;
    for (const [i, task] of tasks.entries()) times[i].push(await timeBatch(task, calls[i]));
  }
  return times;
}

/** The value a fraction `p` of the way through the sorted values. */
export function quantile(values: readonly number[], p: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = p * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Three significant digits. */
export const rounded = (value: number): string => String(Number(value.toPrecision(3)));

export function formatTime(ms: number): string {
  if (ms < 0.001) return `${rounded(ms * 1e6)} ns`;
  if (ms < 1) return `${rounded(ms * 1e3)} µs`;
  return ms < 1000 ? `${rounded(ms)} ms` : `${rounded(ms / 1000)} s`;
}
