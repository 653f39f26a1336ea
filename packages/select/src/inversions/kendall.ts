import { allocate, invalidArgument, readChoice, readOptions } from '@divconq/core/internal';
import { type Items, MAX_LENGTH, readItems } from '../input.js';
import type { Comparable, OrderOptions } from '../order.js';
import { sort } from '../sorting/sort.js';
import { countAndSort, readPairedLength } from './count.js';
import { exactPValue, normalPValue } from './p-value.js';

const CALLER = 'kendallTau';
/** scipy's limit for the exact distribution. */
const EXACT_UP_TO = 33;

/** The options of `kendallTau`. Omitting a NaN omits its pair. */
export interface KendallOptions extends Pick<OrderOptions<Comparable>, 'nan'> {
  /** How ties are allowed for: Kendall's tau-b (the default) or Stuart's tau-c. */
  readonly variant?: 'b' | 'c';
}

/** Both are NaN if either sample is constant. */
export interface KendallResult {
  /** From −1 to 1. */
  readonly tau: number;
  /** Two-sided, against the hypothesis that the samples are independent. */
  readonly pValue: number;
}

/** Sums over the groups of equal values, t being the size of a group. */
interface Ties {
  groups: number;
  /** Σ t(t − 1)/2 */
  pairs: number;
  /** Σ t(t − 1)(t − 2) */
  triples: number;
}

/**
 * Kendall's rank correlation of two paired samples, as scipy's `kendalltau`. O(n log n); from 2 to 10^8 pairs.
 *
 * @example
 * kendallTau([1, 2, 3, 4], [1, 3, 2, 4]); // { tau: 0.666…, pValue: 0.333… }
 * @throws `SHAPE_MISMATCH` for different lengths, `INVALID_ARGUMENT` for a NaN, mixed kinds or fewer than two pairs.
 */
export function kendallTau(
  x: ArrayLike<Comparable>,
  y: ArrayLike<Comparable>,
  options?: KendallOptions,
): KendallResult {
  const { variant: given, nan } = readOptions(CALLER, options);
  const variant = readChoice(CALLER, 'variant', given, ['b', 'c']);
  readPairedLength(CALLER, { x, y }, MAX_LENGTH);
  const [byX, byY] = [readItems(CALLER, x, { nan }, true, 'x'), readItems(CALLER, y, { nan }, true, 'y')];
  const complete = (byY.values as Uint32Array).filter((i) => !Number.isNaN(x[i]));
  const n = complete.length;
  if (n < 2) throw invalidArgument(CALLER, 'the number of pairs', 'at least 2', n);

  // Knight's method: in order of x and then y, the discordant pairs are the inversions of y.
  const order = sortBy(byY, complete);
  const yRanks = allocate(CALLER, () => new Float64Array(y.length));
  for (let i = 1; i < n; i++) yRanks[order[i]] = yRanks[order[i - 1]] + +(y[order[i]] !== y[order[i - 1]]);
  const yTies = countTies(order, (i, j) => yRanks[i] === yRanks[j]);
  sortBy(byX, order);
  const xTies = countTies(order, (i, j) => x[i] === x[j]);
  const jointTies = countTies(order, (i, j) => x[i] === x[j] && yRanks[i] === yRanks[j]);
  const discordant = countAndSort(allocate(CALLER, () => new Float64Array(n).map((_, i) => yRanks[order[i]])));

  const classes = Math.min(xTies.groups, yTies.groups);
  if (classes === 1) return { tau: NaN, pValue: NaN };
  const pairs = (n * (n - 1)) / 2;
  const score = pairs - xTies.pairs - yTies.pairs + jointTies.pairs - 2 * discordant;
  const scale =
    variant === 'b' ? Math.sqrt((pairs - xTies.pairs) * (pairs - yTies.pairs)) : (n * n * (classes - 1)) / classes / 2;
  const fewer = Math.min(discordant, pairs - discordant);
  const isExact = classes === n && (n <= EXACT_UP_TO || fewer <= 1);
  return {
    tau: Math.max(-1, Math.min(1, score / scale)),
    pValue: isExact ? exactPValue(n, fewer) : normalPValue(score / Math.sqrt(variance(n, xTies, yTies))),
  };
}

/** Sorts indices in place and stably. */
const sortBy = (items: Items, indices: Uint32Array): Uint32Array =>
  sort(CALLER, { ...items, values: indices }, {}, true) as Uint32Array;

function countTies(order: Uint32Array, areEqual: (i: number, j: number) => boolean): Ties {
  const ties = { groups: 0, pairs: 0, triples: 0 };
  for (let start = 0, end = 1; end <= order.length; end++) {
    if (end < order.length && areEqual(order[start], order[end])) continue;
    const t = end - start;
    ties.groups++;
    ties.pairs += (t * (t - 1)) / 2;
    ties.triples += t * (t - 1) * (t - 2);
    start = end;
  }
  return ties;
}

/** The variance of the score under independence, as a sum of two products, which loses less to cancellation. */
function variance(n: number, x: Ties, y: Ties): number {
  const pairs = (n * (n - 1)) / 2;
  const triples = n * (n - 1) * (n - 2);
  return (
    ((pairs - x.pairs) * (pairs - y.pairs)) / pairs + ((triples - x.triples) * (triples - y.triples)) / (9 * triples)
  );
}
