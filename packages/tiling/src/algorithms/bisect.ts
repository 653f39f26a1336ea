import { obstacle, requireTileable } from '../conditions.js';
import { type Division, stepOf, type TilingAlgorithm } from '../problem.js';
import type { Region } from '../shapes.js';
import { bySearch } from './search.js';

/**
 * Cut straight across the longer side, as near its middle as leaves two parts that can be tiled. The conditions
 * repeat every six lines, so a large region always has such a cut. The few that have none, the largest being 11 × 11
 * with its hole at the centre, are searched.
 */
export function intoHalves(region: Region): Division {
  requireTileable('bisect', region);
  const { rows, cols } = region;
  for (const cut of rows > cols ? [cutRows, cutColumns] : [cutColumns, cutRows]) {
    const side = cut === cutRows ? rows : cols;
    for (let near = Math.floor(side / 2); near > 0; near--) {
      for (const at of [near, side - near]) {
        const parts = cut(region, at);
        if (parts.every(([, part]) => obstacle(part) === undefined)) return { pieces: [], parts };
      }
    }
  }
  return bySearch(region);
}

function cutRows({ top, left, rows, cols, hole }: Region, at: number): Division['parts'] {
  const isAbove = hole && hole[0] < top + at;
  return [
    ['top', { top, left, rows: at, cols, hole: isAbove ? hole : undefined }],
    ['bottom', { top: top + at, left, rows: rows - at, cols, hole: isAbove ? undefined : hole }],
  ];
}

function cutColumns({ top, left, rows, cols, hole }: Region, at: number): Division['parts'] {
  const isLeft = hole && hole[1] < left + at;
  return [
    ['left', { top, left, rows, cols: at, hole: isLeft ? hole : undefined }],
    ['right', { top, left: left + at, rows, cols: cols - at, hole: isLeft ? undefined : hole }],
  ];
}

export const bisect: TilingAlgorithm = {
  name: 'bisect',
  recurrence: 'T(n) = 2T(n/2) + 1',
  run: stepOf(intoHalves),
};
