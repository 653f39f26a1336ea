import { closedForm, evaluate, evaluateExact, parseRecurrence, solveRecurrence } from '@divconq/recurrence';
import type { Figure, Suite } from '../src/rows.js';
import { median, timeInTurns } from '../src/timing.js';

/** "A few milliseconds". */
const BUDGET = 3;

function timed(job: string, task: () => unknown, budget?: number): Figure {
  return { job, unit: 'ms', budget, measure: async () => median((await timeInTurns([task]))[0]) };
}

/** One for each method, and the slowest kinds of borderline case. */
const RECURRENCES = [
  'T(n) = 7T(n/2) + n^2',
  'T(n) = 2T(⌊n/2⌋ + 17) + n/log n',
  'T(n) = 3T(n/2) + n^1.584962500721156',
  'T(n) = T(⌈n/5⌉) + T(7n/10 + 6) + O(n)',
  'T(n) = T(n - 1) + log n',
  'F(n) = F(n - 1) + F(n - 2)',
  'T(n) = 4T(n - 1) - 4T(n - 2) + n, T(0) = 0, T(1) = 1',
  'T(n) = √n T(√n) + n',
  'nT(n) = (n + 1)T(n - 1) + 2n',
  'T(n) = 2^n T(n/2) + n^n',
  'T(n) = (2/n) Σ T(k) + n',
];

const suite: Suite = {
  title: 'Recurrences',
  warmUp() {
    for (let round = 0; round < 100; round++) RECURRENCES.forEach((text) => solveRecurrence(text));
  },
  rows: [
    ...RECURRENCES.map((text) => timed(`solve \`${text}\``, () => solveRecurrence(text), BUDGET)),
    timed('parse `T(n) = 7T(n/2) + n^2`', () => parseRecurrence(RECURRENCES[0])),
    timed('closed form of `T(n) = 2T(n/2) + n log^2 n`', () => closedForm('T(n) = 2T(n/2) + n log^2 n'), BUDGET),
    timed('evaluate `T(n) = T(n - 1) + n` at 10^4', () => evaluate('T(n) = T(n - 1) + n', 1e4)),
    timed('evaluate `T(n) = T(n - 1) + n` at 10^5', () => evaluate('T(n) = T(n - 1) + n', 1e5)),
    timed('evaluate `T(n) = 3T(n/2) + n` exactly at 2^1000', () => evaluateExact('T(n) = 3T(n/2) + n', 2n ** 1000n)),
  ],
};

export default suite;
