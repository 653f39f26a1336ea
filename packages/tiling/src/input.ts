import { invalidArgument, readInteger, readSize } from '@divconq/core/internal';
import { requireTileable } from './conditions.js';
import type { Board, Cell, Region } from './shapes.js';

/** A board that can be tiled, of at most `maxCells` cells, as the region that covers it. */
export function readBoard(caller: string, board: Board, maxCells: number): Region {
  const { rows, cols } = readSides(caller, 'board', board, maxCells);
  let hole: Cell | undefined;
  if (board.hole !== undefined) {
    const [row, col] = readPair(caller, 'hole', board.hole);
    hole = [readInteger(caller, 'hole[0]', row, 0, rows - 1), readInteger(caller, 'hole[1]', col, 0, cols - 1)];
  }
  const region = { top: 0, left: 0, rows, cols, hole };
  requireTileable(caller, region);
  return region;
}

export function readSides(caller: string, argument: string, board: Board, maxCells: number): Board {
  if (typeof board !== 'object' || board === null) {
    throw invalidArgument(caller, argument, 'an object with rows and cols', board);
  }
  const rows = readSize(caller, 'rows', board.rows, 1, Number.MAX_SAFE_INTEGER);
  const cols = readSize(caller, 'cols', board.cols, 1, Number.MAX_SAFE_INTEGER);
  if (rows * cols <= maxCells) return { rows, cols };
  throw invalidArgument(caller, 'rows × cols', `at most ${maxCells}`, rows * cols, 'LIMIT_EXCEEDED');
}

export function readPair(caller: string, argument: string, cell: unknown): Cell<unknown> {
  const pair = cell as ArrayLike<unknown> | null;
  if (typeof pair === 'object' && pair?.length === 2) return [pair[0], pair[1]];
  throw invalidArgument(caller, argument, '[row, col]', cell);
}

/** Four gigabytes of cells. */
export const MAX_CELLS = 2 ** 30;
