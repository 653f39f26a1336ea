import type { AnyRing } from '@divconq/core';
import { zeros } from '@divconq/core/internal';
import { copyInto, type Elements, tabulate } from '../sequences.js';
import { QUADRATIC_UP_TO } from '../thresholds.js';
import { evaluate, hasFastForms, multiply } from './arithmetic.js';
import { divmod } from './division.js';

/** The product of x − xᵢ over the points from `start` to `end`, above the products for its two halves. */
export interface SubproductTree {
  readonly product: Elements;
  readonly start: number;
  readonly end: number;
  readonly halves?: readonly [SubproductTree, SubproductTree];
}

export function subproductTree(ring: AnyRing, xs: Elements, start = 0, end = xs.length): SubproductTree {
  if (end - start === 1) return { product: tabulate(ring, 2, (i) => (i ? ring.one : ring.neg(xs[start]))), start, end };
  const middle = (start + end) >> 1;
  const halves = [subproductTree(ring, xs, start, middle), subproductTree(ring, xs, middle, end)] as const;
  return { product: multiply(ring, halves[0].product, halves[1].product), start, end, halves };
}

/** The values of p at the points of a tree. There p agrees with its remainder by their product, which is shorter. */
export function evaluateOnTree(ring: AnyRing, p: Elements, xs: Elements, tree: SubproductTree): Elements {
  const values = zeros(ring, tree.end - tree.start);
  const descend = (above: Elements, { product, start, end, halves }: SubproductTree): void => {
    const { remainder } = divmod('evaluateMany', ring, above, product);
    if (halves && end - start > QUADRATIC_UP_TO.evaluation / 4) for (const half of halves) descend(remainder, half);
    else for (let i = start; i < end; i++) values[i - tree.start] = evaluate(ring, remainder, xs[i]);
  };
  descend(p, tree);
  return values;
}

export function evaluateMany(ring: AnyRing, p: Elements, xs: Elements): Elements {
  if (!hasFastForms(ring) || Math.min(p.length, xs.length) <= QUADRATIC_UP_TO.evaluation) {
    return tabulate(ring, xs.length, (i) => evaluate(ring, p, xs[i]));
  }
  // A product of higher degree than p would not shorten it, so the points go in groups.
  const values = zeros(ring, xs.length);
  for (let start = 0; start < xs.length; start += p.length) {
    const group = evaluateOnTree(ring, p, xs, subproductTree(ring, xs, start, Math.min(start + p.length, xs.length)));
    copyInto(values, start, group, 0, group.length);
  }
  return values;
}
