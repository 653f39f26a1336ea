/** `[row, col]`, counted from 0 at the top left. */
export type Cell<Coordinate = number> = readonly [row: Coordinate, col: Coordinate];

/** The three cells of an L-shaped piece, in row-major order. */
export type Tromino<Coordinate = number> = [Cell<Coordinate>, Cell<Coordinate>, Cell<Coordinate>];

/** A rectangle with one missing cell or none. */
export interface Board {
  readonly rows: number;
  readonly cols: number;
  readonly hole?: Cell;
}

/** A rectangle within a board. Its `hole`, in the board's coordinates, is missing or belongs to an earlier piece. */
export interface Region extends Board {
  readonly top: number;
  readonly left: number;
}

/** A board covered with trominoes. */
export interface Tiling {
  readonly rows: number;
  readonly cols: number;
  /** The number of pieces. */
  readonly count: number;
  /** Row by row, the number of each cell's piece, from 0 in the order placed. The hole is −1. */
  readonly cells: Int32Array;
}

/** A corner of a square, or one of its quadrants: 0 1 above 2 3. */
export type Corner = number;

export const CORNERS: readonly Corner[] = [0, 1, 2, 3];

/** The 2 × 2 block at `top` and `left`, less one corner. */
export const tromino = (top: number, left: number, missing: Corner): Tromino =>
  CORNERS.filter((corner) => corner !== missing).map((corner): Cell => [
    top + (corner >> 1),
    left + (corner & 1),
  ]) as Tromino;

/** Equal for regions that differ only in where they lie. */
export const shapeOf = ({ top, left, rows, cols, hole }: Region): string =>
  hole ? `${rows} ${cols} ${hole[0] - top} ${hole[1] - left}` : `${rows} ${cols}`;
