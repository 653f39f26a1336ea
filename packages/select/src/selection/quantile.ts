import { invalidArgument, readArrayLike, readChoice, readOptions, readTrace } from '@divconq/core/internal';
import { type Items, readItems, readSeed } from '../input.js';
import type { OrderOptions } from '../order.js';
import { bandAround } from './band.js';
import { selection } from './operation.js';
import type { SelectionMethod } from './options.js';

const METHODS = ['linear', 'lower', 'higher', 'nearest', 'midpoint'] as const;
const MAX_QUANTILES = 1e7;

/** The options of `median`. */
export interface MedianOptions extends SelectionMethod, Pick<OrderOptions<number>, 'nan'> {}

/** The options of `quantile`. */
export interface QuantileOptions extends MedianOptions {
  /** What to give between two values, as in numpy. By default `'linear'`. */
  readonly method?: (typeof METHODS)[number];
}

/**
 * The middle number, or the mean of the two middle ones. O(n); up to 10^8 numbers.
 *
 * @example
 * median([4, 1, 3, 2]); // 2.5
 * @throws `INVALID_ARGUMENT` for no numbers, a NaN, or a value that is not a number.
 */
export function median(numbers: ArrayLike<number>, options?: MedianOptions): number {
  const checked = readOptions('median', options);
  const items = readNumbers('median', numbers, checked);
  const n = items.values.length;
  const [lower, upper] = [(n - 1) >> 1, n >> 1];
  const at = selectRanks('median', items, lower === upper ? [lower] : [lower, upper], checked);
  const mean = (at(lower) + at(upper)) / 2;
  return Number.isFinite(mean) ? mean : at(lower) / 2 + at(upper) / 2;
}

/**
 * The number at position p·(n − 1) in sorted order, as numpy's `quantile`. Several are found in one recursion, in
 * O(n log m) for m of them. Up to 10^8 numbers and 10^7 quantiles.
 *
 * @example
 * quantile([1, 2, 3, 4, 5], [0.25, 0.9]); // [2, 4.6]
 * @throws `INVALID_ARGUMENT` for a `p` outside 0 to 1, and as `median` does.
 */
export function quantile(numbers: ArrayLike<number>, p: number, options?: QuantileOptions): number;
export function quantile(numbers: ArrayLike<number>, p: ArrayLike<number>, options?: QuantileOptions): number[];
export function quantile(
  numbers: ArrayLike<number>,
  p: number | ArrayLike<number>,
  options?: QuantileOptions,
): number | number[] {
  const checked = readOptions('quantile', options);
  const method = readChoice('quantile', 'method', checked.method, METHODS);
  const isList = typeof p === 'object' && p !== null;
  const shares = isList
    ? Array.from(readArrayLike('quantile', 'p', p, MAX_QUANTILES), (share, i) => readShare(`p[${i}]`, share))
    : [readShare('p', p)];
  const items = readNumbers('quantile', numbers, checked);
  if (shares.length === 0) return [];

  const positions = shares.map((share) => place(share * (items.values.length - 1), method));
  const ranks = Uint32Array.from([...positions.map(Math.floor), ...positions.map(Math.ceil)]).sort();
  const distinct = ranks.filter((rank, i) => rank !== ranks[i - 1]);
  const at = selectRanks('quantile', items, distinct, checked);
  const results = positions.map((x) => interpolate(at(Math.floor(x)), at(Math.ceil(x)), x % 1));
  return isList ? results : results[0];
}

function readShare(argument: string, share: unknown): number {
  if (typeof share === 'number' && share >= 0 && share <= 1) return share;
  throw invalidArgument('quantile', argument, 'a number from 0 to 1', share);
}

function readNumbers(caller: string, numbers: ArrayLike<unknown>, { nan }: MedianOptions): Items {
  if (numbers?.length > 0 && typeof numbers === 'object' && typeof numbers[0] !== 'number') {
    throw invalidArgument(caller, 'numbers[0]', 'a number', numbers[0]);
  }
  const items = readItems(caller, numbers, { nan }, false, 'numbers');
  if (items.values.length > 0) return items;
  throw invalidArgument(caller, 'numbers', 'at least one number that is not NaN', numbers);
}

/** The position that a method reads, given the exact one. */
function place(position: number, method: (typeof METHODS)[number]): number {
  const [lower, higher] = [Math.floor(position), Math.ceil(position)];
  const nearest = position - lower === 0.5 ? lower + (lower % 2) : Math.round(position);
  return { linear: position, lower, higher, nearest, midpoint: (lower + higher) / 2 }[method];
}

function interpolate(a: number, b: number, t: number): number {
  if (a === b) return a;
  const gap = b - a;
  if (gap === Infinity) return a * (1 - t) + b * t;
  // Measuring from the nearer end keeps the result between the two.
  return t < 0.5 ? a + gap * t : b - gap * (1 - t);
}

/** Finds ascending ranks: the middle one splits both the numbers and the other ranks. Returns a look-up by rank. */
function selectRanks(
  caller: string,
  items: Items,
  ranks: ArrayLike<number>,
  options: MedianOptions,
): (rank: number) => number {
  const random = readSeed(caller, options.seed);
  const trace = readTrace(caller, options.trace);
  const { values, below } = bandAround(caller, items, [ranks[0], ranks[ranks.length - 1]], random, options);
  const settle = (start: number, end: number, from: number, to: number): void => {
    if (from === to) return;
    const middle = (from + to) >> 1;
    const rank = ranks[middle] - below;
    selection.solve({ values, start, end, compare: items.compare, rank, random }, options, caller);
    settle(start, rank, from, middle);
    settle(rank + 1, end, middle + 1, to);
  };
  const settleAll = (): void => settle(0, values.length, 0, ranks.length);
  if (trace) trace.record({ label: caller, size: values.length, kind: 'step' }, settleAll);
  else settleAll();
  return (rank) => values[rank - below] as number;
}
