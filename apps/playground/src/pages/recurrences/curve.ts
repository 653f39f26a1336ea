import { evaluate, type Growth, type Recurrence } from '@divconq/recurrence';

/** Beyond this, a logarithmic axis overflows. */
const LARGEST_VALUE = 1e200;
const EVEN_SIZES = Array.from({ length: 40 }, (_, i) => i + 1);
const SPREAD_SIZES = [...new Set(Array.from({ length: 57 }, (_, i) => Math.round(4 * 2 ** (i / 4))))];

export interface Curve {
  readonly points: readonly { readonly n: number; readonly value: number; readonly bound?: number }[];
  /** The constant that makes the bound meet the last value. */
  readonly factor?: number;
  /** How to space n so that the bound is about straight. */
  readonly spacing: 'log' | 'linear';
}

function valueOf({ base, power, logPower, logLogPower }: Growth, n: number): number {
  const log = Math.log2(n);
  return base ** n * n ** power * log ** logPower * Math.log2(log) ** logLogPower;
}

const isPlottable = (value: number): boolean => value > 1 / LARGEST_VALUE && value < LARGEST_VALUE;

/** The recurrence's own values, beside its bound. */
export function curveOf(recurrence: Recurrence, growth: Growth | undefined, constants: Record<string, number>): Curve {
  const spacing = growth?.base === 1 ? 'log' : 'linear';
  const sizes = spacing === 'log' ? SPREAD_SIZES : EVEN_SIZES;
  const points = evaluate(recurrence, sizes, { constants })
    .map((value, i) => ({ n: sizes[i], value }))
    .filter(({ value }) => isPlottable(value));
  if (points.length < 2) throw new Error('too few of its values are positive and of a size that can be drawn');
  if (!growth) return { points, spacing };

  const last = points.at(-1)!;
  const factor = last.value / valueOf(growth, last.n);
  const boundAt = (n: number): number | undefined => [factor * valueOf(growth, n)].find(isPlottable);
  return { points: points.map((point) => ({ ...point, bound: boundAt(point.n) })), factor, spacing };
}
