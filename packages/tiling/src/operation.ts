import { DivconqError, type Operation } from '@divconq/core';
import { defineOperation, type ProblemSource } from '@divconq/core/internal';
import { bisect } from './algorithms/bisect.js';
import { isDefectiveChessboard, quadrants } from './algorithms/quadrants.js';
import { search } from './algorithms/search.js';
import { obstacle } from './conditions.js';
import { stamp } from './kernels/stamp.js';
import { problemOf, type TilingProblem } from './problem.js';
import type { Board, Tiling } from './shapes.js';
import { verifyTiling } from './verify.js';

/** The area of 2 × 3, the largest region with no more than two pieces. */
const SMALLEST = 6;

/**
 * Tromino tiling, as an operation for `defineAlgorithm`. An algorithm lays pieces with `canvas.place`, recurses on
 * smaller regions that can be tiled, and returns the canvas. A problem's size is its area.
 */
export const trominoTiling: Operation<TilingProblem, Tiling> = defineOperation<TilingProblem, Tiling>({
  name: 'trominoTiling',
  size: ({ rows, cols }) => rows * cols,
  smallest: SMALLEST,
  algorithms: [quadrants, bisect],
  base: ({ rows, cols }) => (rows * cols <= SMALLEST ? search : stamp),
  // The kernel takes the same steps and skips the repeated ones, so it wins at every size.
  crossover: () => Infinity,
  choose: (problem) => (isDefectiveChessboard(problem) ? quadrants : bisect),
  adopt(_result, problem, algorithm) {
    const fault = faultIn(problem, problem.canvas);
    if (fault === undefined) return problem.canvas;
    const { top, left, rows, cols } = problem;
    const region = `the ${rows} × ${cols} region at [${top}, ${left}]`;
    throw new DivconqError('INVALID_ARGUMENT', `algorithm "${algorithm}": in ${region}, it must hold that ${fault}`);
  },
  contract: {
    sample: (source) => problemOf('sample', sampleBoard(source)),
    verify: (problem, result) => faultIn(problem, result) === undefined,
    inputs: ({ top, left, rows, cols, hole }) => [top, left, rows, cols, hole],
  },
});

/** The law that is broken, if the pieces placed last do not tile the region. */
function faultIn({ top, left, rows, cols, hole }: TilingProblem, whole: Tiling): string | undefined {
  const count = Math.floor((rows * cols) / 3);
  const first = whole.count - count;
  if (first < 0) return 'every cell is covered';
  const cells = new Int32Array(rows * cols).map(
    (_, i) => whole.cells[(top + Math.floor(i / cols)) * whole.cols + left + (i % cols)] - first,
  );
  if (hole) {
    const holeAt = (hole[0] - top) * cols + hole[1] - left;
    if (cells[holeAt] >= 0) return 'the hole is left alone';
    cells[holeAt] = -1;
  }
  return verifyTiling({ rows, cols, count, cells }).failures[0]?.law;
}

/** A defective chessboard for an even size and any board for an odd one, of a few dozen cells more than the size. */
function sampleBoard({ random, size }: ProblemSource): Board {
  const below = (n: number): number => Math.floor(random() * n);
  for (;;) {
    const side = Math.sqrt(size + 4 + below(60));
    const rows = size % 2 === 0 ? 2 ** Math.round(Math.log2(side)) : 2 + below(2 * side - 2);
    const cols = size % 2 === 0 ? rows : Math.ceil((side * side) / rows);
    const board: Board = { rows, cols, hole: (rows * cols) % 3 === 0 ? undefined : [below(rows), below(cols)] };
    if (obstacle({ ...board, top: 0, left: 0 }) === undefined) return board;
  }
}
