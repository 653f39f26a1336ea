import { type Division, stepOf, type TilingAlgorithm } from '../problem.js';
import { type Cell, CORNERS, type Region, tromino } from '../shapes.js';

const ROLES = ['top-left', 'top-right', 'bottom-left', 'bottom-right'];

export const isDefectiveChessboard = ({ rows, cols, hole }: Region): boolean =>
  hole !== undefined && rows === cols && rows > 1 && 2 ** Math.round(Math.log2(rows)) === rows;

/**
 * Golomb's induction. One quadrant has the hole. A piece at the centre takes a cell from each of the other three, and
 * then all four are boards with a hole, of half the side.
 *
 *     . . | . .
 *     . # | . o
 *     ----+----
 *     . # | # .
 *     . . | . .
 */
export function intoQuadrants({ top, left, rows, hole }: Region): Division {
  const half = rows / 2;
  const holed = (hole![0] < top + half ? 0 : 2) + (hole![1] < left + half ? 0 : 1);
  const pieces = [tromino(top + half - 1, left + half - 1, holed)];
  if (half === 1) return { pieces, parts: [] };

  const parts = CORNERS.map((quadrant) => {
    const [down, across] = [quadrant >> 1, quadrant & 1];
    const taken: Cell = quadrant === holed ? hole! : [top + half - 1 + down, left + half - 1 + across];
    const region = { top: top + down * half, left: left + across * half, rows: half, cols: half, hole: taken };
    return [ROLES[quadrant], region] as const;
  });
  return { pieces, parts };
}

export const quadrants: TilingAlgorithm = {
  name: 'quadrants',
  recurrence: 'T(n) = 4T(n/4) + 1',
  supports: isDefectiveChessboard,
  requires: 'a square with a hole, whose side is a power of 2',
  run: stepOf(intoQuadrants),
};
