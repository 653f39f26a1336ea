import { invalidArgument, readOptions } from '@divconq/core/internal';
import type { Corner } from '../shapes.js';
import { requireTiling, type TilingLike } from '../verify.js';

const MAX_CELLS = 2 ** 22;

/** A piece has eight edges, so among nine colours one is always free. */
const COLOURS = ['#5b9bd5', '#f2b134', '#6cc08b', '#e8776b', '#a58bd8', '#63c7cf', '#ee9fc6', '#b9c45a', '#c29a73'];
const INK = '#22252b';

/** By missing corner, the outline of a piece from the top left of its first cell. */
const OUTLINES = ['h1v2h-2v-1h1z', 'h1v1h1v1h-2z', 'h2v2h-1v-1h-1z', 'h2v1h-1v1h-1z'];

/** The options of `toSvg`. */
export interface SvgOptions {
  /** The side of a cell in pixels. By default 24. */
  readonly cellSize?: number;
}

/**
 * The tiling as an SVG image, a path for each piece. Pieces that share an edge differ in colour, and the hole is
 * dark. O(rows · cols); up to 2^22 cells.
 *
 * @example
 * element.innerHTML = toSvg(tile({ rows: 8, cols: 8, hole: [2, 5] }), { cellSize: 40 });
 * @throws `INVALID_ARGUMENT` for a tiling that `verifyTiling` rejects, or a size that is not from 0.001 to 10,000.
 */
export function toSvg(tiling: TilingLike, options?: SvgOptions): string {
  const { cellSize = 24 } = readOptions('toSvg', options);
  if (typeof cellSize !== 'number' || !(cellSize >= 0.001 && cellSize <= 10_000)) {
    throw invalidArgument('toSvg', 'cellSize', 'a number from 0.001 to 10000', cellSize);
  }
  requireTiling('toSvg', tiling, MAX_CELLS);
  const { rows, cols, count, cells } = tiling;

  const colours = new Int8Array(count).fill(-1);
  const shapes: string[] = [];
  for (let at = 0; at < cells.length; at++) {
    const [piece, x, y] = [cells[at], at % cols, Math.floor(at / cols)];
    if (piece < 0) {
      shapes.push(`<rect x="${x}" y="${y}" width="1" height="1" fill="${INK}"/>`);
    } else if (colours[piece] < 0) {
      const own = [at, at + 1, at + cols - 1, at + cols, at + cols + 1].filter((cell) => cells[cell] === piece);
      const taken = own.flatMap((cell) => neighbours(cell, cols)).map((cell) => colours[cells[cell]]);
      colours[piece] = COLOURS.findIndex((_, colour) => !taken.includes(colour));
      shapes.push(`<path d="M${x} ${y}${OUTLINES[missingCorner(tiling, at)]}" fill="${COLOURS[colours[piece]]}"/>`);
    }
  }
  const size = `width="${cols * cellSize}" height="${rows * cellSize}" viewBox="0 0 ${cols} ${rows}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" stroke="${INK}" stroke-width="0.06">`,
    `<title>A ${rows} × ${cols} board tiled with trominoes</title>`,
    shapes.join('\n'),
    '</svg>',
  ].join('\n');
}

/** Those above the first row or below the last are out of range, and read as `undefined`. */
const neighbours = (at: number, cols: number): number[] => [
  at - cols,
  at + cols,
  ...(at % cols > 0 ? [at - 1] : []),
  ...(at % cols < cols - 1 ? [at + 1] : []),
];

/** The corner that the piece whose first cell is `at` lacks. */
function missingCorner({ cells, cols }: TilingLike, at: number): Corner {
  const has = (offset: number): boolean => cells[at + offset] === cells[at];
  if (at % cols < cols - 1 && has(1)) return has(cols) ? 3 : 2;
  return at % cols < cols - 1 && has(cols + 1) ? 1 : 0;
}
