import type { AlgorithmDefinition } from '@divconq/core';
import { allocate } from '@divconq/core/internal';
import type { Board, Region, Tiling, Tromino } from './shapes.js';

/** A tiling in the making. */
export interface Canvas extends Tiling {
  /** The pieces placed so far. */
  count: number;
  /** Lays a piece, and gives it the next number. */
  place(piece: Tromino): void;
}

/** Cover the region, which can be tiled, except for its hole. The result is the canvas. */
export interface TilingProblem extends Region {
  readonly canvas: Canvas;
}

/** What every node of a trace notes. */
export interface TilingDetail extends Region {
  /** The number of the first piece in this region. The others follow it without a gap. */
  readonly first: number;
  /** The pieces that this call lays itself, before it recurses. A kernel fills its whole region and lists none. */
  readonly pieces?: Tromino[];
}

/** One step: pieces to lay, then smaller regions to tile, each with its role. */
export interface Division {
  readonly pieces: Tromino[];
  readonly parts: readonly (readonly [role: string, region: Region])[];
}

export type TilingAlgorithm = AlgorithmDefinition<TilingProblem, Tiling>;

/** The problem of tiling a whole board on a new canvas. */
export function problemOf(caller: string, { rows, cols, hole }: Board): TilingProblem {
  const cells = allocate(caller, () => new Int32Array(rows * cols));
  if (hole) cells[hole[0] * cols + hole[1]] = -1;
  const place = (piece: Tromino): void => {
    for (const [row, col] of piece) cells[row * cols + col] = canvas.count;
    canvas.count++;
  };
  const canvas: Canvas = { rows, cols, count: 0, cells, place };
  return { top: 0, left: 0, rows, cols, hole, canvas };
}

export const detailOf = ({ canvas, ...region }: TilingProblem): Record<string, unknown> => ({
  ...region,
  first: canvas.count,
});

/** The `run` of an algorithm that is given as a rule for dividing a region. */
export function stepOf(divide: (region: Region) => Division): TilingAlgorithm['run'] {
  return (problem, { recurse, annotate }) => {
    const { canvas } = problem;
    const { pieces, parts } = divide(problem);
    annotate?.({ ...detailOf(problem), pieces });
    for (const piece of pieces) canvas.place(piece);
    for (const [role, region] of parts) recurse({ ...region, canvas }, role);
    return canvas;
  };
}
