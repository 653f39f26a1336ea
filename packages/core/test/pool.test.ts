import { execFileSync } from 'node:child_process';
import { afterAll, describe, expect, test } from 'vitest';
import { counting, float64, modular, primeField, rationals } from '../src/index.js';
import { compactCells, readJob, ringAddress } from '../src/internal/parallel.js';
import { createPool } from '../src/parallel.js';
import { parity } from './pool-fixture/ring.js';
import { refusal } from './support.js';

const script = { beside: new URL('pool-fixture/', import.meta.url).href } as never;
const pool = createPool({ threads: 2 });
afterAll(() => pool.close());

async function run(task, inputs, options = {}) {
  const results: unknown[] = [];
  const job = readJob('test', script, { pool, ...options });
  await job.run({
    task,
    count: inputs.length,
    input: (i) => ({ value: inputs[i] }),
    collect: (result, i) => (results[i] = result),
  });
  return job.finish(results);
}

describe('a pool', () => {
  test('keeps concurrent jobs apart, and reports progress up to 1', async () => {
    const progress: number[] = [];
    const results = await Promise.all([
      run('square', [1, 2, 3, 4], { onProgress: (p) => progress.push(p) }),
      run('square', [5, 6, 7]),
    ]);
    expect(results).toEqual([
      [1, 4, 9, 16],
      [25, 36, 49],
    ]);
    expect(progress).toEqual([0.25, 0.5, 0.75, 1]);
  });

  test('aborts work that would never end, running or queued, and spares other jobs', async () => {
    const controller = new AbortController();
    const endless = [
      run('spin', [0, 0, 0], { signal: controller.signal }),
      run('spin', [0], { signal: controller.signal }),
    ];
    const other = run('square', [3]);
    setTimeout(() => controller.abort(), 50);
    await Promise.all(endless.map((job) => expect(job).rejects.toMatchObject({ name: 'AbortError' })));
    expect(await other).toEqual([9]);
    await expect(run('square', [1], { signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  });

  test('rejects the job of a worker that dies, and replaces the worker', async () => {
    await expect(run('die', [0, 0])).rejects.toMatchObject({
      code: 'WORKER_FAILED',
      message: expect.stringMatching(/^test: .*code 7/),
    });
    expect(await run('square', [2, 3, 4])).toEqual([4, 9, 16]);
  });

  test('passes on the code of an error in a task, and survives an input that cannot be cloned', async () => {
    await expect(run('divide', [ringAddress('test', float64)])).rejects.toMatchObject({ code: 'NOT_INVERTIBLE' });
    await expect(run('square', [() => 0])).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    expect(await run('square', [2, 3])).toEqual([4, 9]);
  });

  test('rejects running and later jobs once it is closed', async () => {
    const own = createPool({ threads: 1 });
    const rejections = [0, 1].map(() =>
      expect(run('spin', [0], { pool: own })).rejects.toMatchObject({ code: 'WORKER_FAILED' }),
    );
    await Promise.all([own.close(), ...rejections]);
    await expect(run('square', [1], { pool: own })).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  test('keeps Node alive while it works, and not while it is idle', () => {
    const program = `
      import { createPool } from '@divconq/core/parallel';
      console.log(await createPool().run(${JSON.stringify(script)}, 'square', () => ({ value: 9 }), new AbortController().signal) + '');`;
    expect(
      execFileSync(process.execPath, ['--input-type=module', '--eval', program], { encoding: 'utf8', timeout: 60_000 }),
    ).toBe('81\n');
  });

  test('refuses bad options', () => {
    for (const threads of [0, 1.5, '2']) refusal(() => createPool({ threads } as never), 'INVALID_ARGUMENT');
    for (const options of [undefined, { pool: {} }, { pool, signal: 1 }, { pool, onProgress: 1 }]) {
      refusal(() => readJob('test', script, options as never), 'INVALID_ARGUMENT');
    }
  });
});

describe('shared memory', () => {
  const reserve = (own, length) => {
    const job = readJob('test', script, { pool: own });
    return { job, buffer: job.reserve(new Float64Array(0), length).buffer };
  };

  test('serves a later job only once its own has finished', () => {
    const own = createPool();
    const [first, second] = [reserve(own, 100), reserve(own, 100)];
    expect(second.buffer).not.toBe(first.buffer);
    first.job.finish(0);
    expect(reserve(own, 101).buffer).not.toBe(first.buffer);
    expect(reserve(own, 50).buffer).toBe(first.buffer);
  });

  test('is not kept past 256 MB', () => {
    const own = createPool();
    const { job, buffer } = reserve(own, 2 ** 25 + 1);
    job.finish(0);
    expect(reserve(own, 1).buffer === buffer).toBe(false);
  });
});

test('compact cells cover a rectangle once, and cut its longer side first', () => {
  for (const [rows, cols, count] of [
    [7, 5, 6],
    [1, 9, 4],
    [2, 2, 16],
    [30, 31, 7],
  ]) {
    const cells = compactCells(rows, cols, count);
    const covered = cells.flatMap((cell) =>
      Array.from(
        { length: cell.rows * cell.cols },
        (_, k) => (cell.row + (k % cell.rows)) * cols + cell.col + Math.floor(k / cell.rows),
      ),
    );
    expect(covered.sort((a, b) => a - b)).toEqual([...Array(rows * cols).keys()]);
    expect(cells.length <= count && cells.every((cell) => cell.rows * cell.cols > 0)).toBe(true);
  }
  expect(compactCells(100, 100, 4)[3]).toEqual({ row: 50, col: 50, rows: 50, cols: 50 });
  expect(compactCells(10, 1000, 4)[3]).toEqual({ row: 0, col: 750, rows: 10, cols: 250 });
});

describe('a ring', () => {
  const multiply = async (ring, a, b) => (await run('multiply', [{ address: ringAddress('test', ring), a, b }]))[0];

  test('reaches a worker by its declarations or by its module', async () => {
    expect(await multiply(primeField(17, { generator: 5 }), 4, 5)).toEqual(['primeField(17)', 3, 8]);
    expect(await multiply(modular(10n), 4n, 8n)).toEqual(['modular(10n)', 2n, undefined]);
    expect(await multiply(rationals, rationals.one, rationals.one)).toEqual(['rationals', rationals.one, undefined]);
    expect(await multiply(parity, 1, 1)).toEqual(['parity', 1, undefined]);
  });

  test('is refused if its module starts a job, which would start workers without end', async () => {
    const module = new URL('pool-fixture/impatient.js', import.meta.url).href;
    await expect(multiply({ ...parity, module }, 1, 1)).rejects.toThrow('must not use a pool as it loads');
  });

  test('is refused clearly if it cannot', async () => {
    for (const ring of [
      counting(float64),
      counting(parity),
      { ...parity, module: './ring.js' },
      {
        ...parity,
        one: new (class One {
          one = 1;
        })(),
      },
    ]) {
      refusal(() => ringAddress('test', ring as never), 'UNSUPPORTED_RING');
    }
    for (const ring of [
      { ...parity, name: 'other' },
      { ...parity, module: new URL('missing.js', import.meta.url).href },
    ]) {
      await expect(multiply(ring, 1, 1)).rejects.toMatchObject({ code: 'UNSUPPORTED_RING' });
    }
  });
});
