import type { Rational } from '@divconq/core';
import * as S from '../asymptotics/scale.js';
import { toFloat } from '../exact/fractions.js';
import { minimalPolynomial, type Polynomial } from '../exact/polynomial.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { attempt, refuse } from '../refusal.js';
import * as E from '../syntax/expression.js';
import { exactValues } from '../values/evaluate.js';
import type { Analysis } from './analysis.js';
import { hasBaseValues } from './base-values.js';
import { type DominantRoot, dominantRoot, MAX_ORDER } from './dominant-root.js';

const MAX_VALUE_BITS = 1000;

/** A driving term made of terms nʲ·bⁿ obeys a linear recurrence of its own. This is at least its order. */
function costOrder({ cost, writtenCost }: Analysis): number | undefined {
  let total = 0;
  for (const { scale, wobble } of cost) {
    const degree = R.asInteger(S.exponentAt(scale, 0));
    if (wobble > 0 || !S.usesOnly(scale, 0, 1) || degree === undefined || degree < 0n) return undefined;
    total += Number(degree) + 1;
  }
  return E.contains(writtenCost, 'bound') || total > MAX_ORDER ? undefined : total;
}

/** Enough values past the base cases to fix the shortest recurrence, if the text determines them exactly. */
function firstValues(analysis: Analysis, order: number): Rational[] | undefined {
  const { recurrence } = analysis;
  const extra = costOrder(analysis);
  if (extra === undefined || !hasBaseValues(recurrence) || recurrence.relation !== '=') return undefined;
  const last = recurrence.baseCases.at(-1)!.size;
  const isGiven = (size: number): boolean =>
    recurrence.baseCases.some((base) => base.size === size || (base.orLess && size < base.size));
  if (!Array.from({ length: order }, (_, i) => last - i).every(isGiven)) return undefined;
  return attempt(() => {
    const valueAt = exactValues(recurrence, {});
    return Array.from({ length: 2 * (order + extra) }, (_, i) => {
      const value = valueAt(BigInt(last + 1 + i));
      return R.bitsOf(R.fromRational(value)) <= MAX_VALUE_BITS ? value : refuse('the values are too long');
    });
  });
}

/** The sign of the dominant term: p/(x − root), applied to the values, removes every other. 0 if rounding hides it. */
function leadingSign(p: Polynomial, root: number, values: readonly Rational[]): number {
  let [quotient, total, size] = [0, 0, 0];
  for (let i = p.length - 1; i > 0; i--) {
    quotient = quotient * root + toFloat(p[i]);
    total += quotient * toFloat(values[i - 1]);
    size += Math.abs(quotient * toFloat(values[i - 1]));
  }
  return Math.abs(total) > 1e-10 * size ? Math.sign(total) : 0;
}

/** The characteristic polynomial that the exact values of a linear recurrence obey, and its dominant root. */
export function survivingRoots(
  analysis: Analysis,
  order: number,
  letter: string,
): { minimal: Polynomial; root: DominantRoot & { positive: Real } } | undefined {
  const values = firstValues(analysis, order);
  if (!values) return undefined;
  const notACost = (fault: string): never =>
    refuse(`with these base cases ${analysis.recurrence.name} ${fault}, so it is not a cost`);
  const minimal = minimalPolynomial(values);
  if (minimal.length === 1) notACost('is zero');
  const root = dominantRoot(minimal, letter);
  const side = leadingSign(minimal, root.modulus, values);
  if (!root.positive || side < 0) return notACost('does not stay positive');
  return side ? { minimal, root: { ...root, positive: root.positive } } : undefined;
}
