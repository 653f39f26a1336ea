import { requireTiling, type TilingLike } from '../verify.js';

const MAX_CELLS = 2 ** 22;

/** Indexed by the walls that meet at a point: 1 up, 2 down, 4 left, 8 right. */
const JUNCTIONS = ' ╵╷│╴┘┐┤╶└┌├─┴┬┼';

/**
 * The tiling in box-drawing characters, four columns and two lines to a cell, with `╳` for the hole.
 * O(rows · cols); up to 2^22 cells.
 *
 * @example
 * console.log(toText(tile({ rows: 4, cols: 4, hole: [0, 0] })));
 * @throws `INVALID_ARGUMENT` for a tiling that `verifyTiling` rejects.
 */
export function toText(tiling: TilingLike): string {
  requireTiling('toText', tiling, MAX_CELLS);
  const { rows, cols, cells } = tiling;
  const pieceAt = (row: number, col: number): number | undefined =>
    col >= 0 && col < cols ? cells[row * cols + col] : undefined;

  const lines: string[] = [];
  for (let row = 0; row <= rows; row++) {
    const [edges, insides]: string[][] = [[], []];
    for (let col = 0; col <= cols; col++) {
      const [northWest, northEast] = [pieceAt(row - 1, col - 1), pieceAt(row - 1, col)];
      const [southWest, here] = [pieceAt(row, col - 1), pieceAt(row, col)];
      const [down, right] = [southWest !== here, northEast !== here];
      const walls = +(northWest !== northEast) + 2 * +down + 4 * +(northWest !== southWest) + 8 * +right;
      edges.push(JUNCTIONS[walls], right ? '───' : '   ');
      insides.push(down ? '│' : ' ', here === -1 ? ' ╳ ' : '   ');
    }
    lines.push(edges.join('').trimEnd());
    if (row < rows) lines.push(insides.join('').trimEnd());
  }
  return lines.join('\n');
}
