// With m = log n, a size of nʳ becomes r·m, and the Akra–Bazzi method applies. A count such as the √n of
// √n·T(√n) is absorbed first, by dividing T by the right power of n.
import { showScale } from '../asymptotics/growth.js';
import * as S from '../asymptotics/scale.js';
import * as X from '../asymptotics/series.js';
import { ln, pow } from '../exact/powers.js';
import * as R from '../exact/real.js';
import type { Real } from '../exact/real.js';
import { show, showMultiple } from '../exact/show.js';
import { step } from '../problem.js';
import { type Analysis, isSteady, type Subproblem } from '../solver/analysis.js';
import { balanceAt } from '../solver/balance.js';
import { criticalExponent } from '../solver/critical-exponent.js';
import { defineMethod, type Finding, freeLetter, order, unknownExponent, withDecimals } from '../solver/method.js';
import * as E from '../syntax/expression.js';
import { plain, typesetter } from '../syntax/print.js';

const rootOf = ({ size }: Subproblem): Real => S.exponentAt(size[0].scale, 0);

/** The q for which count·size^q is a constant multiple of n^q. */
const absorbedPower = (subproblem: Subproblem): Real =>
  R.div(S.exponentAt(subproblem.count[0].scale, 0), R.sub(R.ONE, rootOf(subproblem)));

function obstacle({ subproblems, recurrence }: Analysis): string | undefined {
  for (const subproblem of subproblems) {
    const { shape, count, written } = subproblem;
    if (shape.kind !== 'root')
      return `the size ${plain(written.size, recurrence)} is not a root of ${recurrence.variable}`;
    if (X.eventualSign(count) !== 1 || !S.usesOnly(count[0].scale, 1) || !isSteady(count, 2)) {
      return `the number of subproblems, ${plain(written.count, recurrence)}, is not a positive multiple of a power`;
    }
    if (!R.same(absorbedPower(subproblem), absorbedPower(subproblems[0]))) return 'no one power absorbs all the counts';
  }
  return undefined;
}

function reason(analysis: Analysis): Finding {
  const { subproblems, math, recurrence } = analysis;
  const q = absorbedPower(subproblems[0]);
  const absorbed = S.powerAt(0, q);
  const cost = analysis.cost.length ? S.over(analysis.cost[0].scale, absorbed) : undefined;
  const shares = subproblems.map((subproblem) => ({
    count: R.mul(subproblem.count[0].coefficient, pow(subproblem.size[0].coefficient, q)),
    decay: R.neg(ln(rootOf(subproblem))),
  }));
  const critical = criticalExponent(shares, (value) => unknownExponent(analysis, value));
  const { scale, dominant } = balanceAt(critical, cost, 2);

  const inM = typesetter({ name: freeLetter(analysis, 'SUV'), variable: freeLetter(analysis, 'mtz') });
  /** The same function, written in m = log n where that is simple. */
  const renamed = (g: S.Scale): E.Expression =>
    S.usesOnly(g, 2, 3, 4)
      ? order(g.map(({ unit, weight }) => ({ unit: unit.slice(1), weight })))
      : E.substitute(order(g), E.raised(E.numeral(2), E.VARIABLE));
  const calls = shares.map(({ count }, i) =>
    E.product(show(count), E.unary('call', showMultiple(rootOf(subproblems[i])))),
  );
  const verdict = { leaves: 'the leaves dominate', root: 'the root dominates', all: 'no single level dominates' }[
    dominant
  ];
  const steps = [
    step(
      'A root of the size is a fixed fraction of its logarithm, so change the variable.',
      math`${inM`${E.VARIABLE}`} = ${E.logarithm(E.VARIABLE)}, ${inM`${E.SUBJECT}`} = ${E.quotient(E.SUBJECT, showScale(absorbed))}`,
    ),
    step(
      'The recurrence then divides its size.',
      inM`${E.SUBJECT} ${recurrence.relation} ${E.sum([...calls, ...(cost ? [renamed(cost)] : [])])}`,
    ),
    step(
      `Its critical exponent is ${withDecimals(analysis, critical.exponent).text}, and by the Akra–Bazzi method ${verdict}.`,
      inM`${E.SUBJECT} = ${renamed(scale)}`,
    ),
  ];
  return { scale: S.times(scale, absorbed), dominant, steps };
}

export const changeOfVariable = defineMethod('change-of-variable', obstacle, reason);
