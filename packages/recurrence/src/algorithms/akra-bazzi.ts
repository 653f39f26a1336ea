// T(n) = Σ aᵢ·T(bᵢ·n) + f(n) grows like nᵖ·(1 + ∫ f(u)/u^(p+1) du), where p solves Σ aᵢ·bᵢᵖ = 1.
import * as S from '../asymptotics/scale.js';
import { exp } from '../exact/powers.js';
import * as R from '../exact/real.js';
import { show } from '../exact/show.js';
import { step } from '../problem.js';
import type { Analysis } from '../solver/analysis.js';
import { balanceAt, costSide } from '../solver/balance.js';
import { criticalExponent } from '../solver/critical-exponent.js';
import { fractionObstacle, fractionShares, smoothing } from '../solver/fractions.js';
import { defineMethod, type Finding, freeLetter, order, unknownExponent, withDecimals } from '../solver/method.js';
import { weighing } from '../solver/wording.js';
import { constant, product, raised, sum, VARIABLE } from '../syntax/expression.js';
import { masterTheorem } from './master-theorem.js';

function reason(analysis: Analysis): Finding {
  const { math } = analysis;
  const cost = analysis.cost[0]?.scale;
  const shares = fractionShares(analysis);
  const critical = criticalExponent(shares, (value) => unknownExponent(analysis, value));
  const outcome = balanceAt(critical, cost, 1);
  const exponent = costSide(critical, cost, 1) === 0 ? S.exponentAt(cost, 0) : critical.exponent;

  const p = constant(freeLetter(analysis, 'pqsρ'));
  const equation = sum(shares.map(({ count, decay }) => product(show(count), raised(show(exp(R.neg(decay))), p))));
  const failure = masterTheorem.obstacle(analysis);
  const opening = failure ? `The master theorem does not apply: ${failure}. ` : '';
  const steps = [
    ...smoothing(analysis),
    step(
      `${opening}The Akra–Bazzi method finds the exponent at which the subproblems weigh as much as their parent.`,
      math`${equation} = 1`,
    ),
    step(
      'With that exponent, the recursion alone grows like a power.',
      math`${raised(VARIABLE, p)}, ${withDecimals(analysis, exponent, p)}`,
    ),
    ...(analysis.cost[0]?.wobble
      ? [
          step(
            'The driving term is at most a constant multiple of a smooth function, and only that function matters.',
            math`${order(cost)}`,
          ),
        ]
      : []),
    ...weighing(analysis, S.powerAt(0, exponent), outcome, 1),
  ];
  return { ...outcome, steps };
}

export const akraBazzi = defineMethod('akra-bazzi', fractionObstacle, reason);
