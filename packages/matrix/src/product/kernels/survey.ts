import type { Block, NumberArray } from '../../block.js';
import { productKernel } from './module.js';

/** The most small entries in any one row, and in any one column. */
export interface Survey {
  readonly inRow: number;
  readonly inColumn: number;
}

/** Counts the floats that are smaller than `small`. It gives `undefined` if any is NaN or larger than `large`. */
export function survey(block: Block<NumberArray>, small: number, large: number): Survey | undefined {
  const { counts, countRow } = counterFor(block, small, large);
  let inRow = 0;
  for (let i = 0; i < block.rows; i++) {
    inRow = Math.max(inRow, countRow(block.offset + i * block.stride));
    if (inRow === Infinity) return undefined;
  }
  let inColumn = 0;
  for (let j = 0; j < block.cols; j++) inColumn = Math.max(inColumn, counts[j]);
  return { inRow, inColumn };
}

function counterFor(
  { data, cols }: Block<NumberArray>,
  small: number,
  large: number,
): { counts: NumberArray; countRow(start: number): number } {
  const instance = productKernel();
  if (!instance) {
    const counts = new Uint32Array(cols);
    const countRow = (start: number): number => {
      let found = 0;
      for (let j = 0; j < cols; j++) {
        const size = Math.abs(data[start + j]);
        if (!(size <= large)) return Infinity;
        found += +(size < small);
        counts[j] += +(size < small);
      }
      return found;
    };
    return { counts, countRow };
  }

  // One row, padded to whole vectors with a value that is neither small nor large, and then the counts.
  const { start, exports } = instance;
  const size = data.BYTES_PER_ELEMENT;
  const [row, length] = [start / size, 4 * Math.ceil(cols / 4)];
  instance.reserve(start + 2 * length * size);
  const [heap, countSmall] =
    size === 4 ? [instance.f32, exports.countSmallSingles] : [instance.f64, exports.countSmallDoubles];
  heap.fill(small, row, row + length);
  const countRow = (from: number): number => {
    heap.set(data.subarray(from, from + cols), row);
    return countSmall(start, length * size, start + length * size, small, large);
  };
  return { counts: heap.subarray(row + length, row + 2 * length).fill(0), countRow };
}
