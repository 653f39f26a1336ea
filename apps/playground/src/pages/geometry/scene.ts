import type { TraceNode } from '@divconq/core';
import type {
  EdgesDetail,
  HullDetail,
  PairDetail,
  QuickhullDetail,
  SeamDetail,
  StripDetail,
  TangentsDetail,
} from '@divconq/geometry';
import type { TraceStep } from '../../ui/trace-steps.js';

type Detail = Partial<
  StripDetail & PairDetail & HullDetail & TangentsDetail & QuickhullDetail & EdgesDetail & SeamDetail
>;

/** What the picture shows at one moment. Edges are pairs of indices. */
export interface Scene {
  readonly caption: string;
  readonly edges: ArrayLike<number>;
  readonly added?: ArrayLike<number>;
  readonly removed?: ArrayLike<number>;
  /** The points of the call under way; all of them if absent. */
  readonly active?: ArrayLike<number>;
  readonly marked?: ArrayLike<number>;
  /** Three points, whose circle holds no other. */
  readonly circle?: readonly number[];
  /** A dividing line, and how far a strip reaches on each side of it. */
  readonly line?: { readonly axis: 'x' | 'y'; readonly at: number; readonly reach: number };
}

/** A step of the trace. A merge takes several moments, which `stage` counts; after the last one it is absent. */
export interface Moment {
  readonly step: number;
  readonly stage?: number;
}

const detailOf = (node: TraceNode): Detail => node.detail ?? {};

export const ringEdges = (corners: ArrayLike<number>): number[] =>
  Array.from(corners).flatMap((corner, k) => [corner, corners[(k + 1) % corners.length]]);

function resultOf(node: TraceNode): number[] {
  const { pair, hull, edges = [] } = detailOf(node);
  return pair ? [pair.i, pair.j] : hull ? ringEdges(hull) : Array.from(edges);
}

export function momentsOf(steps: readonly TraceStep[]): Moment[] {
  return steps.flatMap(({ phase, node }, step) => {
    const { seam, strip, lowerTangent } = detailOf(node);
    const stages = phase !== 'combine' ? 0 : (seam?.length ?? Number(Boolean(strip ?? lowerTangent)));
    return [...Array.from({ length: stages }, (_, stage) => ({ step, stage })), { step }];
  });
}

export function sceneAt(steps: readonly TraceStep[], { step, stage }: Moment): Scene {
  const { phase, node, ancestors } = steps[step];
  const detail = detailOf(node);
  const path = [...ancestors, node];
  const finished = ancestors.flatMap(({ children }, depth) =>
    children.slice(0, children.indexOf(path[depth + 1])).flatMap(resultOf),
  );
  const line =
    detail.line === undefined ? undefined : { axis: detail.axis ?? ('x' as const), at: detail.line, reach: 0 };
  const active = detail.points;

  if (phase === 'divide') {
    if (detail.chord)
      return {
        active,
        edges: finished,
        added: detail.chord,
        marked: detail.apexes,
        caption: 'The point farthest from the chord is a corner, and no point inside the triangle can be one.',
      };
    return {
      active,
      line,
      edges: finished,
      caption: `Divide these ${node.size} points${line ? ` at the median ${line.axis}` : ''}.`,
    };
  }
  if (stage === undefined) {
    const caption =
      phase === 'solve'
        ? `${node.label} solves these ${node.size} points outright.`
        : `These ${node.size} points are done.`;
    return { active, edges: [...finished, ...resultOf(node)], caption };
  }

  const halves = [...finished, ...node.children.flatMap(resultOf)];
  if (detail.seam) return { active, line, ...stitched(halves, detail.seam, stage) };
  if (detail.strip) {
    const caption = `The closer of the halves’ pairs is δ = ${Number(detail.delta!.toPrecision(3))} apart. A closer one would cross the line, so only the points within δ of it are compared, each with the next few above it. Here that strip holds ${detail.strip.length}.`;
    return { active, line: line && { ...line, reach: detail.delta! }, edges: halves, marked: detail.strip, caption };
  }
  const tangents = [...detail.lowerTangent!, ...detail.upperTangent!];
  return {
    active,
    line,
    edges: halves,
    added: tangents,
    marked: tangents,
    caption: 'Walk to the lower and the upper tangent of the two hulls, and drop the corners between them.',
  };
}

/** The halves' edges after the seam's first stitches. */
function stitched(
  halves: readonly number[],
  seam: SeamDetail['seam'],
  stage: number,
): Pick<Scene, 'edges' | 'added' | 'removed' | 'marked' | 'circle' | 'caption'> {
  const key = (a: number, b: number): string => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const sewn = seam.slice(0, stage + 1);
  const gone = new Set(sewn.filter(({ action }) => action === 'remove').map(({ from, to }) => key(from, to)));
  const { action, from, to } = seam[stage];
  const base = seam.slice(0, stage).findLast((stitch) => stitch.action === 'add');
  const adding =
    stage === 0
      ? 'The seam starts at the common tangent of the two triangulations.'
      : 'Join the next point whose circle with the last edge of the seam is empty.';
  return {
    edges: halves.filter((_, k) => !gone.has(key(halves[k], halves[k ^ 1]))),
    added: sewn.flatMap((stitch) => (stitch.action === 'add' ? [stitch.from, stitch.to] : [])),
    removed: action === 'remove' ? [from, to] : undefined,
    marked: [from, to],
    circle: action === 'add' && base ? [...new Set([base.from, base.to, from, to])] : undefined,
    caption:
      action === 'add'
        ? adding
        : 'A point of the other half lies inside the circle of this edge’s triangle, so the edge goes.',
  };
}
