// What the tests of every parallel entry point share.
import { execFileSync } from 'node:child_process';
import { createPool, type Pool } from '@divconq/core/parallel';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';

/** A pool that is closed after the file's tests. `sent` lists the parcels of its tasks. */
export function watchedPool(threads = 2) {
  const pool = createPool({ threads });
  const { run } = pool;
  const sent: ReturnType<Parameters<Pool['run']>[2]>[] = [];
  pool.run = (script, task, input, signal) => run(script, task, () => sent[sent.push(input()) - 1], signal);
  afterAll(() => pool.close());

  /** The result of a job, which must go to the pool or skip it as `expected` says. */
  async function where<T>(expected: 'pool' | 'caller', job: () => Promise<T>) {
    sent.length = 0;
    const result = await job();
    expect(sent.length > 0 ? 'pool' : 'caller').toBe(expected);
    return result;
  }
  return { pool, sent, where };
}

/** Runs the tests as in Node, and as in a page that is not cross-origin isolated. */
export function inBothMemories(tests: (memory: 'shared' | 'transferred') => void) {
  describe.each(['shared', 'transferred'] as const)('with %s memory', (memory) => {
    beforeAll(() => void vi.stubGlobal('crossOriginIsolated', memory === 'shared'));
    afterAll(() => void vi.unstubAllGlobals());
    tests(memory);
  });
}

/** The code and the message with which a call throws or rejects. */
export async function failureOf(call: () => unknown) {
  try {
    await call();
  } catch ({ code, message }) {
    return { code, message };
  }
  throw new Error('the call did not fail');
}

/** What every parallel function promises. `start(seed, options)` begins a large job, whose result is `expected(seed)`. */
export function behavesAsAJob(start: (seed: number, options) => Promise<unknown>, expected: (seed: number) => unknown) {
  const { pool } = watchedPool();

  test('keeps concurrent jobs apart, and reports rising progress that ends at 1', async () => {
    const progress: number[] = [];
    const results = await Promise.all([
      start(1, { pool, onProgress: (fraction) => progress.push(fraction) }),
      start(2, { pool }),
      start(3, { pool }),
    ]);
    expect(results.map((result, i) => result === expected(i + 1))).toEqual([true, true, true]);
    expect(progress.length).toBeGreaterThan(1);
    expect(progress).toEqual([...new Set(progress)].sort((a, b) => a - b));
    expect([progress[0] > 0, progress.at(-1)]).toEqual([true, 1]);
  });

  test.each(['before', 'at once', 'midway'])('rejects with the reason of an abort %s, and works on', async (when) => {
    const controller = new AbortController();
    const abort = () => controller.abort('enough');
    if (when === 'before') abort();
    const job = start(1, { pool, signal: controller.signal, onProgress: abort });
    if (when === 'at once') abort();
    await expect(job).rejects.toBe('enough');
    expect((await start(2, { pool })) === expected(2)).toBe(true);
  });

  test('rejects when its worker dies, and works on', async () => {
    process.once('worker', (worker) => void worker.terminate());
    const own = createPool({ threads: 2 });
    await expect(start(1, { pool: own })).rejects.toMatchObject({ code: 'WORKER_FAILED' });
    expect((await start(2, { pool: own })) === expected(2)).toBe(true);
    await own.close();
  });

  test('rejects without an open pool, and never throws', async () => {
    const closed = createPool();
    await closed.close();
    for (const options of [undefined, {}, { pool: closed }])
      await expect(start(1, options)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
}

/** What a program prints. It has a `pool` that it never closes, so it ends only if an idle pool lets it. */
export function outputWithOpenPool(program: string, flags: string[] = []) {
  const source = `import { createPool } from '@divconq/core/parallel'; const pool = createPool({ threads: 2 }); ${program}`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '--eval', source], {
    encoding: 'utf8',
    stdio: 'pipe',
    timeout: 100_000,
  }).trim();
}
