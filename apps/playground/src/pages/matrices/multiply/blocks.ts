import type { TraceNode } from '@divconq/core';
import type { CallDetail } from './product.js';

export type Operand = 'a' | 'b' | 'c';

/** A rectangle of a matrix, and the factor with which a product reads or feeds it. */
export interface Block {
  readonly name: string;
  readonly row: number;
  readonly col: number;
  readonly rows: number;
  readonly cols: number;
  readonly factor: number;
}

export type Blocks = Record<Operand, Block[]>;

export const detailOf = (node: TraceNode): CallDetail | undefined => node.detail as CallDetail | undefined;

/** A problem too small for one set of blocks goes on, as it is, to the base case. */
export const passesOn = ({ size, children: [only, ...others] }: TraceNode): boolean =>
  only !== undefined && others.length === 0 && only.size === size && only.role === undefined && only.kind !== 'step';

export const subscripted = (text: string): string => text.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);

/** The rows and columns of each matrix of a product of m × k by k × n. */
export const sidesOf = ([m, k, n]: readonly number[]): Record<Operand, [number, number]> => ({
  a: [m, k],
  b: [k, n],
  c: [m, n],
});

/** The dimensions of the part that divides evenly into blocks. */
const evenPart = ({ dimensions, scheme }: CallDetail): number[] =>
  dimensions.map((side, i) => side - (side % scheme!.shape[i]));

/** Every block into which a step cuts its matrices, row by row. */
export function partitionOf(detail: CallDetail): Blocks {
  if (!detail.scheme) return { a: [], b: [], c: [] };
  const [grids, sides] = [sidesOf(detail.scheme.shape), sidesOf(evenPart(detail))];
  const cut = (operand: Operand): Block[] => {
    const [down, across] = grids[operand];
    const [rows, cols] = [sides[operand][0] / down, sides[operand][1] / across];
    return Array.from({ length: down * across }, (_, at) => {
      const [i, j] = [Math.floor(at / across), at % across];
      const name = operand.toUpperCase() + subscripted(`${i + 1}${j + 1}`);
      return { name, row: i * rows, col: j * cols, rows, cols, factor: 1 };
    });
  };
  return { a: cut('a'), b: cut('b'), c: cut('c') };
}

/** The blocks of a step that its child with this role reads and feeds, if the step says so. */
export function blocksOf(detail: CallDetail, role = ''): Blocks | undefined {
  const { scheme } = detail;
  if (!scheme) return undefined;
  const r = Number(/^M(\d+)$/.exec(role)?.[1]) - 1;
  if (!scheme.u[r]) return peeledBlocks(detail, role);
  const { a, b, c } = partitionOf(detail);
  const used = (blocks: Block[], factors: readonly number[]): Block[] =>
    blocks.flatMap((block, i) => (factors[i] ? [{ ...block, factor: factors[i] }] : []));
  return { a: used(a, scheme.u[r]), b: used(b, scheme.v[r]), c: used(c, scheme.w[r]) };
}

/** A thin product covers one range of each of the three dimensions. */
function peeledBlocks(detail: CallDetail, role: string): Blocks | undefined {
  const [[M, K, N], [m, k, n]] = [detail.dimensions, evenPart(detail)];
  const ranges = new Map([
    ['peeled depth', [0, m, k, K, 0, n]],
    ['peeled columns', [0, M, 0, K, n, N]],
    ['peeled rows', [m, M, 0, K, 0, n]],
  ]).get(role);
  if (!ranges) return undefined;
  const [top, bottom, near, far, left, right] = ranges;
  const span = (row: number, rowEnd: number, col: number, colEnd: number): Block[] => [
    { name: '', row, col, rows: rowEnd - row, cols: colEnd - col, factor: 1 },
  ];
  return { a: span(top, bottom, near, far), b: span(near, far, left, right), c: span(top, bottom, left, right) };
}

export const covers = ({ row, col, rows, cols }: Block, i: number, j: number): boolean =>
  i >= row && i < row + rows && j >= col && j < col + cols;
