import { section } from '@divconq/core/internal';
import {
  type Cell,
  compactCells,
  handOver,
  isShared,
  lend,
  type Patch,
  readJob,
  readPortableChoice,
  ringAddress,
  subPatch,
} from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import { readMatrix, readMatrixOver, shapeMismatch } from '../arguments.js';
import { type AnyMatrix, checkCapacity, type Matrix, view, zeroMatrix } from '../matrix.js';
import { multiply as multiplySerially, type MultiplyOptions } from '../product/multiply.js';
import { matrixProduct } from '../product/operation.js';
import type { ProductProblem } from '../product/problem.js';
import { script } from './script.js';
import { LEAST_WORK_PER_ENTRY, POOL_FROM, TILES_PER_THREAD } from './thresholds.js';
import type { ProductChoice, TileTask } from './tile.js';
import { copyFromWire, entryWidth, reserveWire, toWire } from './wire.js';

/** The options of the parallel `multiply`. */
export interface ParallelMultiplyOptions<T, A>
  extends ParallelOptions, ProductChoice, Pick<MultiplyOptions<T, A>, 'out'> {}

/**
 * The product a · b on a pool's threads, each of which multiplies some rows of a by some columns of b. The operands
 * are copied before the call returns, and `out` is written only once the whole product is known. The work in all and
 * the limits are those of the serial `multiply`.
 *
 * @example
 * const product = await multiply(a, b, { pool: createPool() });
 * @throws What the serial function throws, as a rejection; `UNSUPPORTED_RING` for a ring that cannot reach a worker;
 * `WORKER_FAILED`; the reason of an aborted `signal`.
 */
export async function multiply<T, A>(
  a: Matrix<T, A>,
  b: Matrix<T, A>,
  options: ParallelMultiplyOptions<T, A>,
): Promise<Matrix<T, A>> {
  const job = readJob('multiply', script, options);
  const { out } = options;
  const problem = readProblem(a, b, out);
  const choice = readPortableChoice('multiply', matrixProduct, problem, options);
  const { ring } = a;
  const address = ringAddress('multiply', ring);
  if (isSmall(problem)) return job.finish(multiplySerially(a, b, { ...choice, out }));

  const stage = (matrix: AnyMatrix): Patch => toWire(matrix, reserveWire(job, ring, matrix.rows * matrix.cols));
  const left = stage(a);
  const right = a === b ? left : stage(b);
  const width = entryWidth(ring);
  // The tiles lie one after another, so that a kernel can fill each as a whole matrix.
  const rooms = isShared(left.data) ? reserveWire(job, ring, a.rows * b.cols) : undefined;
  const roomFor = ({ row, col, rows, cols }: Cell): TileTask['room'] => {
    const start = row * b.cols + col * rows;
    return rooms && section(rooms, start * width, (start + rows * cols) * width);
  };

  const cells = planTiles(problem, job.threads);
  const product = out ?? zeroMatrix(ring, a.rows, b.cols, 'multiply');
  const place = (tile: Patch, index: number): void => {
    const { row, col, rows, cols } = cells[index];
    copyFromWire(view(product, row, col, rows, cols), tile);
  };
  const held: Patch[] = [];
  const running = job.run<Patch>({
    task: 'multiplyTile',
    count: cells.length,
    input(index) {
      const { row, col, rows, cols } = cells[index];
      const task: TileTask = {
        ring: address,
        a: lend(subPatch(left, row, 0, rows, left.cols)),
        b: lend(subPatch(right, 0, col * width, right.rows, cols * width)),
        choice,
        room: roomFor(cells[index]),
      };
      return handOver(task, [task.a.data, task.b.data]);
    },
    collect: out ? (tile, index) => void (held[index] = tile) : place,
  });
  // Fresh memory is slow to touch, and is better touched while the workers are busy than after they are done.
  if (!out && ArrayBuffer.isView(product.data)) (product.data as unknown as Float64Array).fill(ring.zero as number);
  await running;
  held.forEach(place);
  return job.finish(product);
}

function readProblem(a: AnyMatrix, b: AnyMatrix, out: AnyMatrix | undefined): ProductProblem {
  const { ring } = readMatrix('multiply', 'a', a);
  readMatrixOver('multiply', 'b', b, ring);
  if (a.cols !== b.rows) throw shapeMismatch('multiply', 'b', `have ${a.cols} rows, one for each column of a`, b);
  checkCapacity('multiply', ring, a.rows, b.cols);
  if (out !== undefined && (readMatrixOver('multiply', 'out', out, ring).rows !== a.rows || out.cols !== b.cols))
    throw shapeMismatch('multiply', 'out', `be ${a.rows}×${b.cols}`, out);
  return { ring, a, b };
}

function isSmall({ ring, a, b }: ProductProblem): boolean {
  const [m, k, n] = [a.rows, a.cols, b.cols];
  const hasKernel = ring.storage === 'complex' || (ring.storage !== undefined && ArrayBuffer.isView(a.data));
  if (!hasKernel) return m * k * n < POOL_FROM.generic;
  return m * k * n < Math.max(POOL_FROM.kernel, LEAST_WORK_PER_ENTRY * (m * k + k * n + m * n));
}

/** A few tiles for each thread, or one if smaller tiles would fall below the size at which Strassen's scheme gains. */
function planTiles(problem: ProductProblem, threads: number): Cell[] {
  const { a, b } = problem;
  const [few, many] = [1, TILES_PER_THREAD].map((each) => compactCells(a.rows, b.cols, each * threads));
  const crossover = matrixProduct.crossover(problem);
  const gains = ([{ rows, cols }]: Cell[]): boolean => Math.min(rows, a.cols, cols) > crossover;
  return few.length > 1 && gains(few) && !gains(many) ? few : many;
}
