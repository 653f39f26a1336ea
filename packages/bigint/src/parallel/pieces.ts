// A product as that of each piece of a by each piece of b, added up in their places. The pieces stay limbs throughout,
// since every shift or sum of bigints would fill fresh memory on the calling thread.
import { type Cell, handOver, isShared, type Job, lend, subPatch } from '@divconq/core/internal/parallel';
import { HEADROOM } from '../limbs/bytes.js';
import { limbMachine } from '../limbs/kernel.js';
import type { PiecesTask, ProductChoice } from './multiply-pieces.js';
import type { Assemble, Limbs } from './residues.js';

/** Each cell pairs some limbs of the left operand, its rows, with some of the right. */
export async function productByPieces(
  job: Job,
  left: Limbs,
  right: Limbs,
  cells: Cell[],
  choice: ProductChoice,
): Promise<Assemble> {
  const parts: Uint32Array[] = [];
  await job.run<Uint32Array>({
    task: 'multiplyPieces',
    count: cells.length,
    input(index) {
      const { row, col, rows, cols } = cells[index];
      const task: PiecesTask = {
        a: lend(subPatch(left, 0, row, 1, rows)),
        b: lend(subPatch(right, 0, col, 1, cols)),
        choice,
        room: isShared(left.data) ? job.reserve(left.data, rows + cols) : undefined,
      };
      return handOver(task, [task.a.data, task.b.data]);
    },
    collect: (part, index) => void (parts[index] = part),
  });

  return () => {
    const count = left.cols + right.cols;
    const { start, u8, u32 } = limbMachine(HEADROOM + 4 * count);
    const sum = u32.subarray((start + HEADROOM) / 4).subarray(0, count);
    sum.set(parts[0]);
    sum.fill(0, parts[0].length);
    for (let i = 1; i < cells.length; i++) addAt(sum, cells[i].row + cells[i].col, parts[i]);
    return { memory: u8, limbs: sum };
  };
}

/** Adds a number to the limbs from `at` up. The sum must fit. */
function addAt(sum: Uint32Array, at: number, part: Uint32Array): void {
  let carry = 0;
  for (let i = 0; i < part.length; i++, at++) {
    const limb = sum[at] + part[i] + carry;
    sum[at] = limb;
    carry = +(limb >= 2 ** 32);
  }
  for (; carry; at++) carry = +(++sum[at] === 2 ** 32);
}
