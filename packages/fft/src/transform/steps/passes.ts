import { passTable, rootsOfOrder } from '../twiddles.js';
import type { Workspace } from '../workspace.js';
import type { Transform } from './transform.js';

/**
 * Stockham's form of the Cooley–Tukey recursion T(n) = r·T(n/r) + n. Each pass does one level for all subproblems at
 * once and sorts as it goes, from one buffer into the other, so memory is read in order and no bits are reversed.
 *
 * Odd radices may multiply to less than the length. The data is then a matrix, and each of its columns is transformed.
 */
export function stockham(
  space: Workspace,
  length: number,
  radices: readonly number[],
  gap = space.padded(length),
): Transform {
  const { kernel } = space;
  const root = rootsOfOrder(length);
  const columns = radices.reduce((rest, radix) => rest / radix, length);
  let done = columns;
  const passes = (space.machine.lanes > 1 ? radices : withoutEights(radices)).map((radix, i, all) => {
    const stride = done;
    done *= radix;
    const count = length / done;
    const paired = i + 1 < all.length && all[i + 1] % 4 === 0;
    return { radix, count, table: passTable(space, root, radix, count, stride), paired };
  });
  const program = space.table(4 * passes.length + 2);
  // Distances between tables are small multiples of a cache line, so even single precision holds them exactly.
  const fields = passes.flatMap(({ radix, count, table, paired }) => [radix, count, program - table, Number(paired)]);
  space.heap.set([columns, ...fields, 0], program);
  return { length, gap, run: (data, spare) => kernel.passes(program, data, spare, gap) };
}

/** The scalar kernel has no radix 8. */
function withoutEights(radices: readonly number[]): number[] {
  const others = radices.filter((radix) => radix !== 8);
  const twos = 3 * (radices.length - others.length);
  return [...new Array<number>(twos >> 1).fill(4), ...others, ...(twos % 2 === 1 ? [2] : [])];
}
