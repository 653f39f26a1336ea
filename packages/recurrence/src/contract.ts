import type { Contract } from '@divconq/core/internal';
import { logOfGrowth } from './asymptotics/growth.js';
import type { BoundProblem, Solution } from './problem.js';
import { problemOf } from './solver/summary.js';
import { contains } from './syntax/expression.js';
import { parseRecurrence } from './syntax/parse.js';
import { floatValues } from './values/evaluate.js';

/** Between the two sizes that are compared, a wrong factor of log n (or of n) shows as 0.69. */
const MAX_DRIFT = 0.3;

/** A bound is right if the values of the recurrence keep in step with it. */
export const contract: Contract<BoundProblem, Solution> = {
  sample({ random, size }) {
    const upTo = (limit: number): number => 1 + Math.floor(random() * limit);
    const [a, power] = [upTo(Math.min(size, 9)), upTo(4) - 1];
    const forms = [
      `${a}T(n/${2 * upTo(2)}) + n^${power}`,
      `${a}T(n/2) + n^${power} log n`,
      `T(n/2) + ${a}T(n/4) + n^${power}`,
      `${Math.min(a, 3)}T(n - ${upTo(2)}) + n^${power}`,
      `T(n - 1) + ${a}T(n - 2) + n^${power}`,
      `${Math.min(a, 4)}/n Σ T(k) + n^${power}`,
      `${2 ** upTo(2)}T(sqrt(n)) + log^${power} n`,
    ];
    return problemOf(parseRecurrence(`T(n) = ${forms[upTo(forms.length) - 1]}`));
  },
  verify({ recurrence, calls: [{ shift, ratio }] }, { growth, notation }) {
    if (!growth) return false;
    const valueAt = floatValues(recurrence, {});
    const sizes =
      shift || contains(recurrence.right, 'history') ? [150, 300] : ratio ? [2 ** 100, 2 ** 200] : [2 ** 256, 2 ** 512];
    const [near, far] = sizes.map((n) => Math.log(valueAt(n)) - logOfGrowth(growth, n));
    return (notation === 'Ω' || far - near < MAX_DRIFT) && (notation === 'O' || near - far < MAX_DRIFT);
  },
};
