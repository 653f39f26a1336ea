import { type AnySemiring, type Complex, type ComplexArray, float64, isRing, type Sequence } from '@divconq/core';
import { isComplexArray, toComplexArray, toComplexValues, zeros } from '@divconq/core/internal';
import {
  type Cell,
  compactCells,
  handOver,
  type Job,
  lend,
  type Patch,
  patchOf,
  readJob,
  readPortableChoice,
  ringAddress,
  subPatch,
} from '@divconq/core/internal/parallel';
import type { ParallelOptions } from '@divconq/core/parallel';
import { convolve as convolveSerially } from '../convolution/convolve.js';
import { convolution, fftKernel } from '../convolution/operation.js';
import { type ConvolveOptions, readMode, windowOf } from '../convolution/options.js';
import { inLayoutOf, type Operand, readElementsOf, readOperand, ringOf, type SequenceResult } from '../operands.js';
import { copyInto, type Elements } from '../sequences.js';
import { OverlapSum } from './overlap-sum.js';
import { script } from './script.js';
import type { ConvolutionChoice, PiecesTask } from './tasks/convolve-pieces.js';
import { LEAST_PIECE_RATIO, POOL_FROM_ELEMENTS, POOL_FROM_TERMS, TASKS_PER_THREAD } from './thresholds.js';

/** The options of the parallel `convolve`. */
export interface ParallelConvolveOptions<R = AnySemiring>
  extends ParallelOptions, ConvolutionChoice, Pick<ConvolveOptions<R>, 'ring' | 'mode'> {}

/**
 * The serial `convolve` on a pool's threads, each of which multiplies a piece of a by a piece of b. It gains most where
 * one operand is much the longer, or the ring has no fast transform. The operands are copied before the call returns.
 * The order of growth and the limits are those of the serial function.
 *
 * @example
 * const filtered = await convolve(recording, taps, { mode: 'same', pool: createPool() });
 * @throws What the serial function throws, as a rejection; `UNSUPPORTED_RING` for a ring that cannot reach a worker;
 * `WORKER_FAILED`; the reason of an aborted `signal`.
 */
export async function convolve<X extends Operand, Y extends Operand, R extends AnySemiring | undefined = undefined>(
  a: X,
  b: Y,
  options: ParallelConvolveOptions<R>,
): Promise<SequenceResult<X | Y, R>> {
  const job = readJob('convolve', script, options);
  const mode = readMode('convolve', options);
  const operands = [readOperand('convolve', 'a', a), readOperand('convolve', 'b', b)];
  const ring = ringOf('convolve', 'a and b', operands, options.ring);
  const [left, right] = operands.map((operand, i) => readPlanes('ab'[i], operand, ring));
  const [n, m] = [left[0].length, right[0].length];
  // Whether a built-in algorithm serves a problem depends on the ring and the lengths alone.
  const choice = readPortableChoice('convolve', convolution, { ring, a: left[0], b: right[0] }, options);
  const address = ringAddress('convolve', ring);
  const count = countTasks(job, ring, n, m, choice);
  if (count === 0) return job.finish(convolveSerially(a, b, { ...choice, mode, ring: options.ring }));

  const planeRing = ring.storage === 'complex' ? float64 : ring;
  const stage = (plane: Elements): Patch => {
    const copy: Sequence<unknown> = job.reserve(zeros(planeRing, 0), plane.length);
    copyInto(copy, 0, plane, 0, plane.length);
    return patchOf(copy, 1, plane.length);
  };
  const aRows = left.map(stage);
  const bRows = (a as Operand) === b ? aRows : right.map(stage);
  const cells: Cell[] = compactCells(n, m, count);
  const starts = cells.map(({ row, col }) => row + col);
  const sums = left.map(() => new OverlapSum(planeRing, windowOf(mode, n, m), starts));
  await job.run<Elements[]>({
    task: 'convolvePieces',
    count: cells.length,
    input(index) {
      const { row, col, rows, cols } = cells[index];
      const task: PiecesTask = {
        ring: address,
        a: aRows.map((whole) => lend(subPatch(whole, 0, row, 1, rows))),
        b: bRows.map((whole) => lend(subPatch(whole, 0, col, 1, cols))),
        choice,
      };
      return handOver(
        task,
        [...task.a, ...task.b].map(({ data }) => data),
      );
    },
    collect: (planes, index) => sums.forEach((sum, i) => sum.add(index, planes[i])),
  });
  return job.finish(
    resultOf(
      [a, b],
      sums.map(({ total }) => total),
    ) as SequenceResult<X | Y, R>,
  );
}

/** An operand's elements. Objects are slow to send, so complex numbers become two planes of doubles. */
function readPlanes(argument: string, operand: Elements | ComplexArray, ring: AnySemiring): Elements[] {
  if (ring.storage !== 'complex') return [readElementsOf('convolve', argument, operand, ring)];
  const { re, im } = isComplexArray(operand)
    ? operand
    : toComplexArray(readElementsOf('convolve', argument, operand, ring) as Complex[]);
  return [re, im];
}

function resultOf(inputs: Operand[], [re, im]: Elements[]): unknown {
  if (!im) return inLayoutOf(inputs, re);
  const parts = { re, im } as ComplexArray;
  return inputs.some(isComplexArray) ? inLayoutOf(inputs, parts) : toComplexValues(parts);
}

/** Into how many products of pieces to cut one of lengths n and m; 0 if it is too small for the pool. */
function countTasks(
  { threads }: Job,
  ring: AnySemiring,
  n: number,
  m: number,
  { algorithm }: ConvolutionChoice,
): number {
  const kind = ring.storage === 'complex' || (ring.storage && ring.createArray) ? 'typed' : 'boxed';
  if (n * m < POOL_FROM_TERMS[kind]) return 0;
  if (algorithm === 'schoolbook' || !isRing(ring)) return TASKS_PER_THREAD * threads;
  const byTransforms = fftKernel(ring) !== undefined && algorithm !== 'karatsuba';
  if (byTransforms && n + m < POOL_FROM_ELEMENTS[kind]) return 0;
  // A fast product of two pieces costs more than its share, so there are no more of them than need be.
  const turns = Math.floor(Math.max(n, m) / (LEAST_PIECE_RATIO * Math.min(n, m) * threads));
  return threads * Math.max(1, Math.min(turns, TASKS_PER_THREAD));
}
