// A transform along several axes as rounds on a pool: the lines along one axis are independent of each other.
import {
  type Cell,
  copyPatch,
  evenCells,
  handOver,
  isShared,
  type Job,
  lend,
  patchOf,
  subPatch,
} from '@divconq/core/internal/parallel';
import { type AxesJob, halfShape } from '../transform/axes.js';
import { newFloats, type Parts, precisionOf } from '../transform/input.js';
import type { Floats } from '../transform/kernels/kernel.js';
import { around, countOf } from '../transform/shape.js';
import type { LinesTask, Planes } from './tasks/transform-lines.js';
import { LEAST_COLUMNS, TASKS_PER_THREAD } from './thresholds.js';

export type Direction = 'complex' | 'from-real' | 'to-real';

/** The part of the progress that is left for handing over the result. */
const DELIVERY_SHARE = 0.1;

/** The transforms along one axis, between arrays that are each one plane if real and two if complex. */
interface Pass {
  readonly source: readonly Floats[];
  readonly target: readonly Floats[];
  readonly shape: readonly number[];
  readonly axis: number;
  readonly sign: -1 | 1;
}

/**
 * The planes of the transform of `x`, in `out` if it is given. `x` is copied before the first pause. For a real
 * transform, `plan.sign` is that of the forward direction.
 */
export async function transformOnPool(
  job: Job,
  direction: Direction,
  x: Parts,
  plan: AxesJob,
  out?: readonly Floats[],
): Promise<readonly Floats[]> {
  const like = newFloats('fftn', precisionOf(x.re, x.im), 0);
  const passes = planPasses(direction, plan, (length) => job.reserve(like, length));
  const [re, im] = passes[0].source;
  re.set(x.re);
  if (x.im) im.set(x.im);
  else im?.fill(0);

  const share = (1 - DELIVERY_SHARE) / passes.length;
  for (const pass of passes) await runPass(job, pass, pass === passes.at(-1) ? plan.factor : 1, share);

  const result = [...passes.at(-1)!.target];
  out?.forEach((plane, i) => plane.set(result[i]));
  if (out || !isShared(result[0])) return out ?? result;
  await job.run<Floats>({
    task: 'unshare',
    count: result.length,
    input: (index) => ({ value: result[index] }),
    collect: (plane, index) => void (result[index] = plane),
    share: DELIVERY_SHARE,
  });
  return result;
}

function planPasses(direction: Direction, plan: AxesJob, reserve: (length: number) => Floats): Pass[] {
  const { shape, axes, sign } = plan;
  const bins = direction === 'complex' ? shape : halfShape(plan);
  const spectrum = [reserve(countOf(bins)), reserve(countOf(bins))];
  const inPlace = (along: readonly number[], exponent: -1 | 1): Pass[] =>
    along.map((axis) => ({ source: spectrum, target: spectrum, shape: bins, axis, sign: exponent }));
  if (direction === 'complex') return inPlace(axes, sign);

  const samples = [reserve(countOf(shape))];
  const [others, real] = [axes.slice(0, -1), { shape, axis: axes.at(-1)!, sign }];
  if (direction === 'from-real') return [{ ...real, source: samples, target: spectrum }, ...inPlace(others, sign)];
  return [...inPlace(others, sign === 1 ? -1 : 1), { ...real, source: spectrum, target: samples }];
}

function runPass(job: Job, { source, target, shape, axis, sign }: Pass, factor: number, share: number): Promise<void> {
  const { outer, inner } = around(shape, axis);
  const cells = shareLines(outer, inner, job.threads);
  const partOf = (planes: readonly Floats[], index: number): Planes => {
    const { row, col, rows, cols } = cells[index];
    const lineLength = planes[0].length / (outer * inner);
    return planes.map((plane) =>
      subPatch(patchOf(plane, outer * lineLength, inner), row * lineLength, col, rows * lineLength, cols),
    );
  };
  return job.run<Planes>({
    task: 'transformLines',
    count: cells.length,
    input(index) {
      const from = partOf(source, index).map(lend);
      const to = target === source ? from : partOf(target, index).map(lend);
      const task: LinesTask = { source: from, target: to, outer: cells[index].rows, length: shape[axis], sign, factor };
      return handOver(
        task,
        [...from, ...to].map(({ data }) => data),
      );
    },
    collect(planes, index) {
      if (!isShared(target[0])) partOf(target, index).forEach((part, i) => copyPatch(part, planes[i]));
    },
    share,
  });
}

/** Whole slabs lie in one piece, so the columns of each are cut only if there are too few slabs. */
function shareLines(outer: number, inner: number, threads: number): Cell[] {
  const most = TASKS_PER_THREAD * threads;
  if (outer >= Math.min(most, inner)) return evenCells(outer, inner, Math.min(outer, most), 1);
  const turns = Math.max(1, Math.min(TASKS_PER_THREAD, Math.floor(inner / (LEAST_COLUMNS * threads))));
  return evenCells(outer, inner, 1, Math.min(inner, turns * threads));
}
