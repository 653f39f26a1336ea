import { requireTileable } from '../conditions.js';
import { type Division, stepOf, type TilingAlgorithm } from '../problem.js';
import { type Corner, CORNERS, type Region, shapeOf, tromino } from '../shapes.js';

type Placement = readonly [top: number, left: number, missing: Corner];

/** Only regions that no cut divides are searched, and there are finitely many of those, so this stays small. */
const found = new Map<string, Placement[]>();

/** Tiles a small region outright. */
export function bySearch(region: Region): Division {
  const shape = shapeOf(region);
  if (!found.has(shape)) {
    requireTileable('search', region);
    found.set(shape, backtrack(region));
  }
  const pieces = found
    .get(shape)!
    .map(([top, left, missing]) => tromino(region.top + top, region.left + left, missing));
  return { pieces, parts: [] };
}

/** Covers the first free cell in each of the four ways. Bit i of `covered` tells of the cell i places past `at`. */
function backtrack({ top, left, rows, cols, hole }: Region): Placement[] {
  const holeAt = hole ? (hole[0] - top) * cols + hole[1] - left : -1;
  const placements: Placement[] = [];
  const deadEnds = new Set<number>();

  const fill = (at: number, covered: number): boolean => {
    if (at === rows * cols) return true;
    if (covered & 1 || at === holeAt) return fill(at + 1, covered >> 1);
    const state = covered * rows * cols + at;
    if (deadEnds.has(state)) return false;

    for (const missing of CORNERS) {
      const placement: Placement = [Math.floor(at / cols), (at % cols) - (missing === 0 ? 1 : 0), missing];
      if (placement[0] === rows - 1 || placement[1] < 0 || placement[1] === cols - 1) continue;
      const cells = tromino(...placement).map(([row, col]) => row * cols + col);
      const bits = cells.reduce((mask, cell) => mask | (1 << (cell - at)), 0);
      if (covered & bits || cells.includes(holeAt) || !fill(at, covered | bits)) continue;
      placements.unshift(placement);
      return true;
    }
    deadEnds.add(state);
    return false;
  };
  fill(0, 0);
  return placements;
}

export const search: TilingAlgorithm = { name: 'search', run: stepOf(bySearch) };
