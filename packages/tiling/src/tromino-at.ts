import { invalidArgument, readIntegerValue, readSize } from '@divconq/core/internal';
import { readPair } from './input.js';
import { type Cell, type Corner, tromino, type Tromino } from './shapes.js';

const CALLER = 'trominoAt';
const MAX_ORDER = 2 ** 24;

/**
 * The piece that covers `cell` in the tiling that `tile` gives a board of side 2^order, or `undefined` on the hole.
 * It follows one branch of the recursion, in O(order); the order may be up to 2^24.
 *
 * @example
 * trominoAt(100, [0n, 0n], [0n, 1n]); // [[0n, 1n], [1n, 0n], [1n, 1n]]
 * @throws `INVALID_ARGUMENT` for a hole or a cell off the board.
 */
export function trominoAt(
  order: number,
  hole: Cell<bigint | number>,
  cell: Cell<bigint | number>,
): Tromino<bigint> | undefined {
  readSize(CALLER, 'order', order, 0, MAX_ORDER);
  const holePath = pathTo(readCell('hole', hole, order), order);
  const [row, col] = readCell('cell', cell, order);
  const path = pathTo([row, col], order);

  // A cell touches the centre of a square if it lies in one quadrant and then always in the opposite one.
  let lastTurn = order - 1;
  while (lastTurn > 0 && path[lastTurn - 1] === path[order - 1]) lastTurn--;
  const touchesCentre = (level: number): boolean =>
    level === order - 1 || (level === lastTurn - 1 && path[level] === opposite(path[lastTurn]));

  // Once the path leaves the real hole's, the hole of each square is a corner that a central piece took.
  let takenCorner: Corner | undefined;
  for (let level = 0; level < order; level++) {
    const [quadrant, holed] = [path[level], takenCorner ?? holePath[level]];
    if (quadrant === holed) continue;
    if (touchesCentre(level)) {
      const offsets = tromino(-(quadrant >> 1), -(quadrant & 1), holed);
      return offsets.map(([down, across]): Cell<bigint> => [
        row + BigInt(down),
        col + BigInt(across),
      ]) as Tromino<bigint>;
    }
    takenCorner = opposite(quadrant);
  }
  return undefined;
}

const opposite = (corner: Corner): Corner => 3 - corner;

/** The quadrant that holds the cell, at each level from the top. Reading bits as text keeps this linear. */
function pathTo(cell: Cell<bigint>, order: number): Uint8Array {
  const [row, col] = cell.map((coordinate) => coordinate.toString(2).padStart(order, '0'));
  return new Uint8Array(order).map((_, level) => 2 * Number(row[level]) + Number(col[level]));
}

function readCell(argument: string, cell: unknown, order: number): Cell<bigint> {
  const [row, col] = readPair(CALLER, argument, cell).map((given, axis) => {
    const coordinate = readIntegerValue(CALLER, `${argument}[${axis}]`, given);
    if (coordinate >> BigInt(order) === 0n) return coordinate;
    throw invalidArgument(CALLER, `${argument}[${axis}]`, `from 0 to 2^${order} − 1`, given);
  });
  return [row, col];
}
