import type { TilingDetail } from '@divconq/tiling';
import { stepsOf, type TraceStep } from '../../ui/trace-steps.js';
import type { Solution } from './jobs.js';

/** When each piece is laid, by its number. */
export interface Timeline {
  readonly steps: readonly TraceStep[];
  /** The depth of the call that lays it. */
  readonly levelOf: Int32Array;
  /** The step at which that call begins. */
  readonly stepOf: Int32Array;
  /** The regions of the calls at each depth. */
  readonly levels: readonly TilingDetail[][];
}

export const regionOf = ({ node }: TraceStep): TilingDetail | undefined => node.detail as TilingDetail | undefined;

export function timelineOf({ root, tiling }: Solution): Timeline {
  const steps = stepsOf(root);
  const [levelOf, stepOf] = [new Int32Array(tiling.count), new Int32Array(tiling.count)];
  const levels: TilingDetail[][] = [];
  steps.forEach((step, i) => {
    if (step.phase === 'combine') return;
    const [region, depth] = [regionOf(step), step.ancestors.length];
    levels[depth] ??= [];
    if (region?.first === undefined) return;
    levels[depth].push(region);
    // A call claims all of its region's pieces, and its children then claim theirs.
    const end = region.first + Math.floor((region.rows * region.cols) / 3);
    levelOf.fill(depth, region.first, end);
    stepOf.fill(i, region.first, end);
  });
  return { steps, levelOf, stepOf, levels };
}

const count = (n: number, noun: string): string => `${n.toLocaleString('en')} ${noun}${n === 1 ? '' : 's'}`;

export function levelCaption({ levels, levelOf }: Timeline, level: number): string {
  if (level < 0) return 'The empty board. Click a cell to move the hole, then press Play.';
  const laid = levelOf.filter((depth) => depth === level).length;
  const regions = `Level ${level} has ${count(level === 0 ? 1 : levels[level].length, 'region')}`;
  if (level === levels.length - 1)
    return `${regions}, small enough to fill outright with ${count(laid, 'piece')}. The board is covered.`;
  return laid > 0
    ? `${regions}, which lay ${count(laid, 'piece')} and hand on what is left.`
    : `${regions}, each cut into parts that can be tiled.`;
}

export function stepCaption(step: TraceStep): string {
  const region = regionOf(step);
  const subject = region ? `the ${region.rows} × ${region.cols} region` : 'the region';
  if (step.phase === 'combine') return `All parts of ${subject} are covered.`;
  if (step.phase === 'solve') return `Fill ${subject} outright.`;
  if (step.node.label !== 'quadrants')
    return `Cut ${subject} into ${step.node.children.length} parts that can each be tiled.`;
  return `One quadrant of ${subject} lacks a cell. A piece at the centre takes one from each of the other three, so now all four lack one.`;
}
