import type { PageState } from '../../link/use-page-state.js';
import { NumberField, Presets } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { jobsOf } from '../../work/use-job.js';
import type { PageView } from '../../ui/Page.js';
import { Digits } from './Digits.js';
import type * as jobs from './jobs.js';
import { factorialProgram, piProgram } from './programs.js';
import { MAX_DECIMALS, MAX_FACTORIAL, PRESETS, type State } from './state.js';

const useJob = jobsOf<typeof jobs>('integers');

export function usePiView({ state: { view, decimals }, update }: PageState<State>): PageView {
  const job = useJob('digitsOfPi', view === 'pi' ? { decimals } : null);
  return {
    idea: 'Each term of the Chudnovskys’ series adds 14 decimals of π. Summing the terms one by one would take quadratic time. Instead, each half is summed as an exact fraction and the two are joined, so the work lies in a few huge products, each costing M(n).',
    recurrence: 'T(n) = 2\\,T(n/2) + M(n)',
    code: piProgram(decimals),
    controls: (
      <>
        <NumberField
          label="Decimals"
          min={1}
          max={MAX_DECIMALS}
          value={decimals}
          onChange={(decimals) => update({ decimals })}
          error={job.errorFor('decimals')}
        />
        <Presets presets={PRESETS.pi} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: job.result && <Digits expansion={job.result} fileName="pi.txt" />,
  };
}

export function useFactorialView({ state: { view, factorialOf }, update }: PageState<State>): PageView {
  const job = useJob('digitsOfFactorial', view === 'factorial' ? { factorialOf } : null);
  return {
    idea: 'Multiplying 1, 2, 3, … in turn pairs a huge number with a tiny one every time, and no fast method helps with that. So the prime factors of n! are multiplied in a balanced tree, where both sides are alike and a product costs M(n). Writing the result in decimal is a recursion too.',
    recurrence: 'T(n) = 2\\,T(n/2) + M(n)',
    code: factorialProgram(factorialOf),
    controls: (
      <>
        <NumberField
          label="Factorial of"
          min={0}
          max={MAX_FACTORIAL}
          value={factorialOf}
          onChange={(factorialOf) => update({ factorialOf })}
          error={job.errorFor('factorialOf')}
        />
        <Presets presets={PRESETS.factorial} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: job.result && <Digits expansion={job.result} fileName="factorial.txt" />,
  };
}
