// Any product in parallel: each piece of a times each piece of b, added up in their places.
import { type Choice, compactCells, type Job, type Parcel } from '@divconq/core/internal/parallel';
import { countBits } from '../bits.js';
import { multiply, type MultiplyOptions } from '../product/multiply.js';

export type ProductChoice = Choice<Extract<MultiplyOptions['algorithm'], string>>;

interface PiecesTask {
  readonly a: bigint;
  readonly b: bigint;
  readonly choice: ProductChoice;
}

/** a · b for a, b > 0. */
export async function productByPieces(job: Job, a: bigint, b: bigint, choice: ProductChoice): Promise<bigint> {
  const cells = compactCells(countBits(a), countBits(b), job.threads);
  let product = 0n;
  await job.run<bigint>({
    task: 'multiplyPieces',
    count: cells.length,
    input(index): Parcel<PiecesTask> {
      const { row, col, rows, cols } = cells[index];
      return {
        value: { a: BigInt.asUintN(rows, a >> BigInt(row)), b: BigInt.asUintN(cols, b >> BigInt(col)), choice },
      };
    },
    collect: (part, index) => void (product += part << BigInt(cells[index].row + cells[index].col)),
  });
  return product;
}

/** In a worker. */
export const multiplyPieces = ({ a, b, choice }: PiecesTask): Parcel<bigint> => ({ value: multiply(a, b, choice) });
