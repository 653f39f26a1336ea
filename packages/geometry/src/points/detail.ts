import type { PointSet } from './point-set.js';

/** A step over more points than this notes nothing, since no picture could show them one by one. */
const MAX_DRAWN = 4096;

/** What every step notes in a trace. */
export interface PointsDetail {
  /** The indices of its points. */
  readonly points: number[];
}

/** Notes a step's points, and returns the function that notes the rest, or `undefined` if nothing is to be noted. */
export function annotator<Detail extends PointsDetail>(
  { indices }: PointSet,
  { annotate }: { readonly annotate?: (detail: Record<string, unknown>) => void },
): ((detail: Omit<Detail, 'points'>) => void) | undefined {
  if (!annotate || indices.length > MAX_DRAWN) return undefined;
  annotate({ points: Array.from(indices) });
  return annotate;
}
