// Orders of growth. A scale is e raised to a sum of multiples of units, and a unit is a product of powers of
// n, ln n, ln ln n, …. So n² is e^(2·ln n), 3ⁿ is e^(ln 3·n), and nⁿ is e^(n·ln n).
import { type Rational, rationals as Q } from '@divconq/core';
import { signOf } from '../exact/fractions.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { compare } from '../exact/show.js';
import type { Sign } from '../exact/sign.js';

/** The exponents of n, ln n, ln ln n, …. */
export type Unit = readonly Rational[];

export interface Factor {
  readonly unit: Unit;
  readonly weight: Real;
}

/** The fastest unit comes first, and no weight is zero. */
export type Scale = readonly Factor[];

export const CONSTANT: Scale = [];

/** n for level 0, ln n for level 1, and so on. */
export const unitAt = (level: number): Unit =>
  Array.from({ length: level + 1 }, (_, i) => (i < level ? Q.zero : Q.one));

export function compareUnits(a: Unit, b: Unit): Sign {
  for (let i = 0; i < Math.max(a.length, b.length); i++) {
    const [x, y] = [a[i] ?? Q.zero, b[i] ?? Q.zero];
    if (!Q.equals(x, y)) return signOf(Q.sub(x, y));
  }
  return 0;
}

/** The level of a unit that is n, ln n, ln ln n, … itself. */
export function levelOf(unit: Unit): number | undefined {
  const level = unit.findIndex(({ num }) => num !== 0n);
  return compareUnits(unit, unitAt(level)) === 0 ? level : undefined;
}

export const exponential = (unit: Unit, weight: Real): Scale => (R.isZero(weight) ? [] : [{ unit, weight }]);

/** n^exponent for level 0, (ln n)^exponent for level 1, and so on. */
export const powerAt = (level: number, exponent: Real = R.ONE): Scale => exponential(unitAt(level + 1), exponent);

export const LINEAR = powerAt(0);

export const weightOf = (scale: Scale, unit: Unit): Real =>
  scale.find((factor) => compareUnits(factor.unit, unit) === 0)?.weight ?? R.ZERO;

/** The exponent of n for level 0, of ln n for level 1, and so on. */
export const exponentAt = (scale: Scale, level: number): Real => weightOf(scale, unitAt(level + 1));

/** Whether it has no factors but those at these levels, where 0 is baseⁿ, 1 a power of n and 2 a power of log n. */
export const usesOnly = (scale: Scale, ...levels: number[]): boolean =>
  scale.every(({ unit }) => levels.includes(levelOf(unit) ?? -1));

/** Whether it lies between two powers of n. */
export const isPolynomial = ([lead]: Scale): boolean => !lead || compareUnits(lead.unit, unitAt(1)) <= 0;

export function times(a: Scale, b: Scale): Scale {
  if (a.length === 0 || b.length === 0) return a.length ? a : b;
  const shared = a.map(({ unit, weight }) => ({ unit, weight: R.add(weight, weightOf(b, unit)) }));
  const added = b.filter(({ unit }) => R.isZero(weightOf(a, unit)));
  return [...shared, ...added].filter(({ weight }) => !R.isZero(weight)).sort((x, y) => compareUnits(y.unit, x.unit));
}

export const raise = (scale: Scale, exponent: Real): Scale =>
  scale.flatMap(({ unit, weight }) => exponential(unit, R.mul(weight, exponent)));

export const over = (a: Scale, b: Scale): Scale =>
  times(
    a,
    b.map(({ unit, weight }) => ({ unit, weight: R.neg(weight) })),
  );

/** 1 if a outgrows b, −1 if b outgrows a, 0 if they are the same. */
export function compareScales(a: Scale, b: Scale): Sign {
  for (let i = 0; i < a.length || i < b.length; i++) {
    const faster = !a[i] ? -1 : !b[i] ? 1 : compareUnits(a[i].unit, b[i].unit);
    const side = compare(faster < 0 ? R.ZERO : a[i].weight, faster > 0 ? R.ZERO : b[i].weight);
    if (side) return side;
  }
  return 0;
}

/** A unit as an order of growth in its own right. */
export const scaleOf = (unit: Unit): Scale =>
  unit.flatMap((exponent, level) => powerAt(level, R.fromRational(exponent)));

/** The order of a unit's derivative: the unit over n·ln n·…, down to its first factor. */
export function slopeOf(unit: Unit): Scale {
  const first = unit.findIndex(({ num }) => num !== 0n);
  return over(scaleOf(unit), scaleOf(Array.from({ length: first + 1 }, () => Q.one)));
}

/** The order of the sum of g(k) for k up to n, or `undefined` if the sum converges. */
export function summed(g: Scale): Scale | undefined {
  // 1/n, 1/(n ln n), … lie on the edge of convergence. Divide by them until what is left takes a side.
  let rest = times(g, LINEAR);
  for (let level = 1; ; rest = times(rest, powerAt(level++))) {
    const [lead] = rest;
    if (!lead || compareUnits(lead.unit, unitAt(level)) < 0) continue;
    if (compare(lead.weight, R.ZERO) < 0) return undefined;
    // From exponential growth on, the last term is a fixed share of the sum.
    return compareUnits(lead.unit, unitAt(0)) >= 0 ? g : over(g, slopeOf(lead.unit));
  }
}

/** n!, by Stirling's formula. */
export const FACTORIAL: Scale = [
  { unit: [Q.one, Q.one], weight: R.ONE },
  { unit: unitAt(0), weight: R.neg(R.ONE) },
  { unit: unitAt(1), weight: R.HALF },
];
