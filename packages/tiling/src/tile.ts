import type { OperationOptions } from '@divconq/core';
import { readOptions } from '@divconq/core/internal';
import { MAX_CELLS, readBoard } from './input.js';
import { trominoTiling } from './operation.js';
import { problemOf, type TilingProblem } from './problem.js';
import type { Board, Tiling } from './shapes.js';

/** The options of `tile`. A `cutoff` is an area. */
export type TileOptions = OperationOptions<TilingProblem, Tiling, 'quadrants' | 'bisect'>;

/**
 * Covers a rectangle, less its hole if it has one, with L-shaped trominoes. O(rows · cols); up to 2^30 cells.
 *
 * @example
 * tile({ rows: 2, cols: 2, hole: [0, 1] }).cells; // Int32Array [0, -1, 0, 0]
 * @throws `NO_SOLUTION`, with the reason, if there is no tiling; `INVALID_ARGUMENT` for a side that is not a positive
 * integer or a hole off the board; `LIMIT_EXCEEDED` past the limit.
 */
export function tile(board: Board, options?: TileOptions): Tiling {
  const given = readOptions('tile', options);
  const problem = problemOf('tile', readBoard('tile', board, MAX_CELLS));
  // A trace shows every step rather than one kernel. The tiling is the same either way.
  const method = given.trace && given.cutoff === undefined ? { ...given, cutoff: 0 } : given;
  const { rows, cols, count, cells } = trominoTiling.solve(problem, method, 'tile');
  return { rows, cols, count, cells };
}
