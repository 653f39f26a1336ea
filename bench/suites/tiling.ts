import { type Board, tile, trominoAt, trominoes, verifyTiling } from '@divconq/tiling';
import { bundleSize, inFreshProcess } from '../src/footprint.js';
import { type Figure, type Race, race, type Suite } from '../src/rows.js';
import { median, timeInTurns } from '../src/timing.js';

/** No package on npm does this job, so the yardstick is the least that any answer costs. */
function tilingRace(board: Board, targets = {}): Race {
  const { rows, cols } = board;
  return race(`tiling, ${rows} × ${cols}`, targets, () => ({
    ours: () => tile(board),
    peers: { 'allocate and fill': () => new Int32Array(rows * cols).fill(1) },
    agree: (ours, theirs) => verifyTiling(ours).ok && ours.cells.length === theirs.length,
  }));
}

function timed(job: string, task: () => unknown): Figure {
  return { job, unit: 'µs', measure: async () => 1000 * median((await timeInTurns([task]))[0]) };
}

function peakMemory(side: number): Figure {
  return {
    job: `peak memory of a tiling, ${side} × ${side}`,
    unit: 'bytes a cell',
    measure: () =>
      inFreshProcess<number>(`
        import { tile } from '@divconq/tiling';
        const before = process.memoryUsage.rss();
        const { cells } = tile({ rows: ${side}, cols: ${side}, hole: [5, 7] });
        console.log((process.resourceUsage().maxRSS * 1024 - before) / cells.length);`),
  };
}

function firstPieces(count: number): void {
  const pieces = trominoes({ rows: 1e12, cols: 1e12, hole: [5, 7] });
  for (let i = 0; i < count; i++) pieces.next();
}

export default {
  title: 'Tromino tilings',
  rows: [
    tilingRace({ rows: 4096, cols: 4096, hole: [1234, 2345] }, { must: 1 / 4, aim: 1 / 2 }),
    tilingRace({ rows: 4001, cols: 4199, hole: [1234, 2345] }),
    tilingRace({ rows: 3_000_003, cols: 5 }),
    tilingRace({ rows: 13_000, cols: 13_000, hole: [1234, 2345] }),
    timed('tiling, 8 × 8', () => tile({ rows: 8, cols: 8, hole: [2, 5] })),
    timed('one piece of a board of side 2^1000', () => trominoAt(1000, [5n, 7n], [3n ** 600n, 5n ** 400n])),
    timed('the first 1000 pieces of a board of side 10^12', () => firstPieces(1000)),
    peakMemory(4096),
    peakMemory(13_000),
    { job: 'bundle of tile alone, gzipped', unit: 'kB', measure: () => bundleSize('tile', '@divconq/tiling') },
  ],
} satisfies Suite;
