// Every linear method ends the same way. If the recursion alone grows like H(n) and its levels are evenly spaced in
// u(n), then T(n) = Θ(H(n)·(1 + Σ f(k)·u′(k)/H(k))).
import * as S from '../asymptotics/scale.js';
import type { Scale } from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import * as R from '../exact/real.js';
import { compare } from '../exact/show.js';
import { type Sign, toNumber } from '../exact/sign.js';
import { type Dominant, type Step, step } from '../problem.js';
import { refuse } from '../refusal.js';
import type { Notation } from '../syntax/expression.js';
import { VARIABLE } from '../syntax/expression.js';
import { plain } from '../syntax/print.js';
import type { Analysis } from './analysis.js';
import type { Critical } from './critical-exponent.js';

export interface Balance {
  readonly scale: Scale;
  readonly dominant: Dominant;
}

/** `cost` is `undefined` for none; `level` says which u(n): n, ln n or ln ln n. */
export function balance(recursion: Scale, cost: Scale | undefined, level: number): Balance {
  const sum = cost && S.summed(S.times(S.over(cost, recursion), S.slopeOf(S.unitAt(level))));
  if (!sum) return { scale: recursion, dominant: 'leaves' };
  const scale = S.times(recursion, sum);
  return { scale, dominant: S.over(scale, cost).length === 0 ? 'root' : 'all' };
}

/** Whether the cost is above e^(p·u), below it, or (0) within a factor that is not a power of e^u. */
export function costSide(critical: Critical, cost: Scale | undefined, level: number): Sign {
  const unit = S.unitAt(level);
  if (!cost) return -1;
  const isBeyond = cost.length > 0 && S.compareUnits(cost[0].unit, unit) > 0;
  return isBeyond ? compare(cost[0].weight, R.ZERO) : critical.sideOf(S.weightOf(cost, unit));
}

/** The balance for H = e^(p·u). */
export function balanceAt(critical: Critical, cost: Scale | undefined, level: number): Balance {
  const unit = S.unitAt(level);
  const side = costSide(critical, cost, level);
  if (side < 0) return { scale: S.exponential(unit, critical.exponent), dominant: 'leaves' };
  return side > 0
    ? { scale: cost!, dominant: 'root' }
    : balance(S.exponential(unit, S.weightOf(cost!, unit)), cost, level);
}

/** Gives up the lower half of a bound. */
export function upperOnly({ notation }: Analysis, reason: string): Notation {
  return notation === 'Ω' ? refuse(`no lower bound follows, since ${reason}`) : 'O';
}

/** What is left of a bound found from the size of the cost, once its sign is taken into account. */
export function allowForSign(analysis: Analysis, dominant: Dominant): { notation: Notation; steps: Step[] } {
  const { cost, writtenCost, recurrence, math } = analysis;
  const side = X.eventualSign(cost);
  if (side === 0 || side === 1) return { notation: analysis.notation, steps: [] };
  const touchesZero = toNumber(cost[0].coefficient) >= cost[0].wobble;
  const fault = side === -1 ? 'is negative' : touchesZero ? 'can come near zero' : 'is not known to be positive';
  if (dominant !== 'leaves' && !touchesZero) {
    const written = plain(writtenCost, recurrence);
    refuse(
      `the driving term ${written} ${fault}, and the recursion does not outweigh it, so ${recurrence.name} is not a cost`,
    );
  }
  const text = `The driving term ${fault}. Its absolute value gives an upper bound, but the true growth can be lower.`;
  return {
    notation: upperOnly(analysis, `the driving term ${fault}`),
    steps: [step(text, math`f(${VARIABLE}) = ${writtenCost}`)],
  };
}
