import type { TraceNode } from '@divconq/core';
import type { MedianOfMediansDetail, MergeDetail, PartitionDetail, RangeDetail } from '@divconq/select';
import { stepsOf } from '../../ui/trace-steps.js';

/** What an element is at one moment, which picks its colour. */
export type Part = 'idle' | 'active' | 'less' | 'pivot' | 'greater' | 'left' | 'right' | 'done';

/** The whole array at one moment of the trace. */
export interface Frame {
  readonly values: number[];
  readonly parts: Part[];
  readonly caption: string;
  /** The index that is sought, in a selection. */
  readonly rank?: number;
  /** The matching step of `stepsOf(root)`. */
  readonly step: number;
}

type Detail = Partial<RangeDetail & PartitionDetail & MedianOfMediansDetail & MergeDetail>;

/** Calls that find a pivot, and so come before their parent's partition. */
const PIVOT_SEARCHES: Record<string, string> = { medians: 'the medians of the groups', sample: 'a small sample' };

/** Replays a trace of selection, sorting or inversion counting. The `outcome` serves a plugin that notes no details. */
export function framesOf(
  input: readonly number[],
  root: TraceNode,
  outcome: Pick<Detail, 'after' | 'rank'>,
  countsInversions = false,
): Frame[] {
  const steps = stepsOf(root);
  const values = [...input];
  const frames: Frame[] = [];

  const visit = (node: TraceNode): void => {
    if (!node.detail && node !== root) return;
    const detail: Detail = node.detail ?? outcome;
    const { start = 0, end = values.length, rank, pivot, equalStart = 0, equalEnd = 0, middle = 0 } = detail;
    const [opening, closing] = [
      steps.findIndex((step) => step.node === node),
      steps.findLastIndex((step) => step.node === node),
    ];
    const show = (
      range: ArrayLike<unknown> | undefined,
      partAt: (i: number) => Part,
      caption: string,
      step = opening,
    ): void => {
      if (range) swapInto(values, start, Array.from(range) as number[]);
      frames.push({
        values: [...values],
        parts: values.map((_, i) => (i >= start && i < end ? partAt(i) : 'idle')),
        caption,
        rank,
        step,
      });
    };
    const size = end - start;
    if (size <= 1 && node !== root) return;

    const subject = PIVOT_SEARCHES[node.role ?? ''] ?? `${node === root ? 'all' : 'these'} ${size} values`;
    show(
      detail.before,
      () => 'active',
      rank === undefined ? `Sort ${subject}.` : `Among ${subject}, find the one that belongs at index ${rank}.`,
    );
    if (detail.grouped) {
      const partAt = (i: number): Part =>
        (i - start) % 5 === 2 ? 'pivot' : Math.floor((i - start) / 5) % 2 ? 'right' : 'left';
      show(
        detail.grouped,
        partAt,
        'Sort each group of five. The median of the groups’ medians is a pivot that is never far from the middle.',
      );
    }
    const isSearch = ({ role = '' }: TraceNode): boolean => role in PIVOT_SEARCHES;
    node.children.filter(isSearch).forEach(visit);
    if (detail.partitioned) {
      const pivotAt =
        values[detail.pivotIndex ?? -1] === pivot ? detail.pivotIndex : values.indexOf(pivot as number, start);
      show(undefined, (i) => (i === pivotAt ? 'pivot' : 'active'), `The pivot is ${pivot}.`);
      const counts = `${equalStart - start} less than ${pivot}, ${equalEnd - equalStart} equal and ${end - equalEnd} greater`;
      const partAt = (i: number): Part => (i < equalStart ? 'less' : i < equalEnd ? 'pivot' : 'greater');
      show(
        detail.partitioned,
        partAt,
        `Partition: ${counts}. ${rank === undefined ? 'The pivot is in its final place.' : whereNext(rank, equalStart, equalEnd)}`,
      );
    }
    node.children.filter((child) => !isSearch(child)).forEach(visit);
    if (detail.halves) {
      const crossing = countsInversions
        ? ` Pairs with the larger on the left and the smaller on the right: ${detail.crossing}.`
        : '';
      show(
        detail.halves,
        (i) => (i < middle ? 'left' : 'right'),
        `Both halves are sorted, so merge them.${crossing}`,
        closing,
      );
    }
    if (rank === undefined)
      show(detail.after, () => 'done', `${node === root ? 'All' : 'These'} ${size} values are in order.`, closing);
    else if (node === root || isSearch(node) || node.children.length === 0) {
      show(
        detail.after,
        (i) => (i === rank ? 'done' : 'active'),
        `Index ${rank} holds ${detail.after?.[rank - start] ?? values[rank]}.`,
        closing,
      );
    }
  };
  visit(root);
  return frames;
}

/** By swaps, since a search for a pivot gathers its values from all over its parent's range, and notes only its own. */
function swapInto(values: number[], start: number, range: readonly number[]): void {
  range.forEach((value, k) => {
    const from = values.indexOf(value, start + k);
    if (from >= 0) values[from] = values[start + k];
    values[start + k] = value;
  });
}

function whereNext(rank: number, equalStart: number, equalEnd: number): string {
  if (rank >= equalStart && rank < equalEnd) return `Index ${rank} falls on the pivot, so it is found.`;
  return `Index ${rank} lies to the ${rank < equalStart ? 'left' : 'right'}, so the other side is dropped.`;
}
