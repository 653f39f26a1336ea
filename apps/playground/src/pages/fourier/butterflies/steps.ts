import { superscript } from '../../../ui/figures.js';
import type { Network } from './transform.js';

/** Column 0 is the input, column 1 the reordered input, and each further one the array after a stage. */
export interface Move {
  readonly column: number;
  /** The rows that it reads in the column before, and those that it writes. */
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** A butterfly multiplies its lower input by this power of ω. */
  readonly power?: number;
}

export const columnsOf = ({ input, permutation, stages }: Network): string[][] => [
  input,
  permutation.map((source) => input[source]),
  ...stages.map(({ values }) => values),
];

export const binary = (index: number, n: number): string => index.toString(2).padStart(Math.log2(n), '0');

/** Every move, in the order in which the algorithm makes them. */
export function movesOf({ permutation, stages }: Network): Move[] {
  const n = permutation.length;
  const reversal = permutation.map((source, place) => ({ column: 1, from: [source], to: [place] }));
  const butterflies = stages.flatMap(({ size }, stage) =>
    Array.from({ length: n / 2 }, (_, i) => {
      const [block, k] = [Math.floor(i / (size / 2)), i % (size / 2)];
      const rows = [block * size + k, block * size + k + size / 2];
      return { column: stage + 2, from: rows, to: rows, power: (k * n) / size };
    }),
  );
  return [...reversal, ...butterflies];
}

export function captionOf({ column, from, to, power }: Move, columns: string[][]): string {
  const n = columns[0].length;
  const [a, b] = from.map((row) => columns[column - 1][row]);
  if (power === undefined) {
    const [place, source] = [to[0], from[0]];
    return `Bit reversal: place ${place} is ${binary(place, n)} in binary. Backwards that is ${binary(source, n)}, so it takes input ${source}, which is ${a}.`;
  }
  const [sum, difference] = to.map((row) => columns[column][row]);
  const turned = `ω${superscript(power)}b`;
  return `Stage ${column - 1} makes transforms of ${2 ** (column - 1)}. This butterfly takes a = ${a} and b = ${b}, and one product gives two results: a + ${turned} = ${sum} and a − ${turned} = ${difference}.`;
}
