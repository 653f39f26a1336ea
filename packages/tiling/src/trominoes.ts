import { divide } from './algorithms/divide.js';
import { readBoard } from './input.js';
import type { Board, Region, Tromino } from './shapes.js';

/**
 * The pieces that `tile` gives, in its order, one at a time and without holding the board. O(1) time a piece on
 * average and O(log area) memory; sides up to 2^53 − 1.
 *
 * @example
 * const [first] = trominoes({ rows: 2 ** 40, cols: 2 ** 40, hole: [0, 0] }); // the piece at the centre
 * @throws as `tile` does, at the call and not at the first piece.
 */
export function trominoes(board: Board): Generator<Tromino, void, undefined> {
  return walk(readBoard('trominoes', board, Infinity));
}

function* walk(whole: Region): Generator<Tromino, void, undefined> {
  const pending = [whole];
  for (let region = pending.pop(); region; region = pending.pop()) {
    const { pieces, parts } = divide(region);
    yield* pieces;
    for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i][1]);
  }
}
