import { DivconqError } from '@divconq/core';
import type { Region } from './shapes.js';

/**
 * Why the region has no tiling, or `undefined` if it has one. The conditions are Chu and Johnsonbaugh's for whole
 * rectangles, and Ash and Golomb's for those with a hole.
 */
export function obstacle({ top, left, rows, cols, hole }: Region): string | undefined {
  const [short, long] = rows <= cols ? [rows, cols] : [cols, rows];
  if (((rows % 3) * (cols % 3)) % 3 !== (hole ? 1 : 0)) return 'its number of cells is not a multiple of 3';
  if (short === 1 && long > 1) return 'no piece fits in a strip one cell wide';
  if (!hole) {
    return short === 3 && long % 2 === 1
      ? 'a strip 3 wide fills two lines at a time, so its length must be even'
      : undefined;
  }

  const [row, col] = [hole[0] - top, hole[1] - left];
  const [across, along] = rows <= cols ? [row, col] : [col, row];
  if (short === 2 && along % 3 === 2) {
    return 'in a strip 2 wide, the hole must not be in line 2, 5, 8, …, where it cuts off a part that cannot be filled';
  }
  if (long === 5 && short === 5 && (row % 2 === 1 || col % 2 === 1)) {
    return 'the nine cells with an even row and column need a piece each and there are eight, so one must be the hole';
  }
  if (short === 5 && across === 2 && (along === 1 || along === long - 2)) {
    return 'in a strip 5 wide, a hole in the middle of the second line from an end leaves that end impossible to fill';
  }
  return undefined;
}

export function requireTileable(caller: string, region: Region): void {
  const reason = obstacle(region);
  if (reason === undefined) return;
  const { rows, cols, hole } = region;
  const board = `a ${rows} × ${cols} board ${hole ? `with its hole at [${hole.join(', ')}]` : 'with no hole'}`;
  throw new DivconqError('NO_SOLUTION', `${caller}: ${board} cannot be tiled: ${reason}`);
}
