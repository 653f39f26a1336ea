import { allocate, invalidArgument, readArrayLike, readInteger } from '@divconq/core/internal';
import { MAX_CELLS, readSides } from './input.js';
import type { Cell, Tiling } from './shapes.js';

const MAX_FAILURES = 100;

/** A tiling whose cells may be in any kind of array, as after a trip through JSON. */
export type TilingLike = Omit<Tiling, 'cells'> & { readonly cells: ArrayLike<number> };

/** A law of tilings that does not hold, with the cell or the piece that shows it. */
export interface TilingFailure {
  readonly law: string;
  readonly cell?: Cell;
  readonly piece?: number;
}

/** The result of `verifyTiling`. */
export interface TilingReport {
  readonly ok: boolean;
  /** At most the first 100. */
  readonly failures: TilingFailure[];
}

/**
 * Checks any tiling from its cells alone: at most one is a hole, and each piece from 0 to `count − 1` is three cells
 * in the shape of an L. O(rows · cols); up to 2^30 cells.
 *
 * @example
 * verifyTiling({ rows: 1, cols: 3, count: 1, cells: [0, 0, 0] }).failures[0].law; // 'every piece is an L'
 * @throws `INVALID_ARGUMENT` if a member is missing or of the wrong type. A wrong tiling is reported, not thrown.
 */
export function verifyTiling(tiling: TilingLike): TilingReport {
  const failures = findFailures('verifyTiling', tiling, MAX_CELLS);
  return { ok: failures.length === 0, failures };
}

/** Refuses anything but a right tiling of at most `maxCells` cells. */
export function requireTiling(caller: string, tiling: TilingLike, maxCells: number): void {
  const [failure] = findFailures(caller, tiling, maxCells);
  if (failure) throw invalidArgument(caller, 'tiling', `one in which ${failure.law}`, tiling);
}

function findFailures(caller: string, tiling: TilingLike, maxCells: number): TilingFailure[] {
  const { rows, cols } = readSides(caller, 'tiling', tiling, maxCells);
  const count = readInteger(caller, 'count', tiling.count);
  const cells = readArrayLike(caller, 'cells', tiling.cells, Infinity) as ArrayLike<number>;
  if (cells.length !== rows * cols) return [{ law: 'there are rows × cols cells' }];
  if (count > cells.length) return [{ law: 'there are no more pieces than cells' }];

  const failures: TilingFailure[] = [];
  const sizes = allocate(caller, () => new Uint8Array(count));
  for (let at = 0, holes = 0; at < cells.length && failures.length < MAX_FAILURES; at++) {
    const piece = cells[at];
    if (piece === -1) {
      if (holes++ > 0) failures.push({ law: 'there is at most one hole', cell: cellAt(at, cols) });
    } else if (!Number.isInteger(piece) || piece < 0 || piece >= count) {
      failures.push({ law: 'every cell holds −1 or the number of a piece', cell: cellAt(at, cols) });
    } else {
      if (sizes[piece] === 0 && !startsAnL(cells, at, cols)) {
        failures.push({ law: 'every piece is an L', cell: cellAt(at, cols), piece });
      }
      sizes[piece] = Math.min(sizes[piece] + 1, 4);
    }
  }
  for (let piece = 0; piece < count && failures.length < MAX_FAILURES; piece++) {
    if (sizes[piece] !== 3) failures.push({ law: 'every piece has three cells', piece });
  }
  return failures;
}

const cellAt = (at: number, cols: number): Cell => [Math.floor(at / cols), at % cols];

/** Whether a piece's first cell lies in a 2 × 2 block with two more of its cells. */
function startsAnL(cells: ArrayLike<number>, at: number, cols: number): boolean {
  const col = at % cols;
  const has = (offset: number): number => Number(cells[at + offset] === cells[at]);
  return (col + 1 < cols && has(1) + has(cols) + has(cols + 1) === 2) || (col > 0 && has(cols - 1) + has(cols) === 2);
}
