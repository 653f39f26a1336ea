import { createTrace, DivconqError, type TraceNode } from '@divconq/core';
import { type Board, tile, type Tiling, toSvg, trominoTiling } from '@divconq/tiling';
import type { Tools } from '../../work/job.js';
import type { Menu } from '../../work/registry.js';
import type { State } from './state.js';

export interface Solution {
  readonly tiling: Tiling;
  readonly root: TraceNode;
  readonly svg: string;
}

/** A board with its tiling, or with the reason that it has none. */
export interface Outcome {
  readonly menu: Menu;
  readonly board: Board;
  readonly solution?: Solution;
  readonly reason?: string;
}

export function solve(
  { rows, cols, hasHole, holeRow, holeCol, algorithm }: Omit<State, 'pace'>,
  tools: Tools,
): Outcome {
  const board: Board = hasHole ? { rows, cols, hole: [holeRow, holeCol] } : { rows, cols };
  const [menu, trace] = [tools.menu(trominoTiling), createTrace()];
  try {
    const tiling = tile(board, { algorithm: tools.algorithm(trominoTiling, algorithm), trace });
    return { menu, board, solution: { tiling, root: trace.root, svg: toSvg(tiling) } };
  } catch (error) {
    if (!(error instanceof DivconqError)) throw error;
    return { menu, board, reason: error.message.replace(/^tile: (.)/, (_, first: string) => first.toUpperCase()) };
  }
}
