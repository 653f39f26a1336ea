import type { PageState } from '../../../link/use-page-state.js';
import { Presets, Segmented } from '../../../ui/fields.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { Panel } from '../../../ui/Page.js';
import { ModulusField } from '../../../rings/RingSelect.js';
import { Operands } from '../Operands.js';
import { PRESETS } from '../presets.js';
import type { State } from '../state.js';
import { useJob, type View } from '../view.js';
import { Stages } from './Stages.js';

const FIELDS = [
  { value: 'complex', label: 'Complex numbers' },
  { value: 'prime', label: 'A prime field' },
] as const;
const PACES = [
  { value: 'stages', label: 'Stages' },
  { value: 'calls', label: 'Every call' },
] as const;

export function useRootsView(page: PageState<State>): View {
  const { state, update } = page;
  const { a, b, field, pace } = state;
  const job = useJob('journey', state.view === 'roots' ? { field, a, b } : null);
  const isPrime = field.startsWith('primeField(');
  return {
    idea: 'Multiplying coefficients pairs each with each, but multiplying values takes one product a point. So evaluate both polynomials, multiply the values, and interpolate. At the roots of unity each conversion is a fast Fourier transform, because squaring folds n roots onto n/2.',
    recurrence: 'T(n) = 2\\,T(n/2) + n',
    code: job.result?.code,
    controls: (
      <>
        <Operands page={page} job={job} />
        <Segmented
          label="Field"
          choices={FIELDS}
          value={isPrime ? 'prime' : 'complex'}
          onChange={(kind) => update({ field: kind === 'prime' ? 'primeField(17)' : 'complex' })}
        />
        {isPrime && (
          <ModulusField value={field} onChange={(field) => update({ field })} error={job.errorFor('field')} />
        )}
        {!isPrime && job.errorFor('field') && <Notice>{job.errorFor('field')}</Notice>}
        <Presets presets={PRESETS.roots} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: job.result && (
      <Panel
        title="Evaluate, multiply, interpolate"
        tools={
          <div className="views">
            <Segmented label="Step through" choices={PACES} value={pace} onChange={(pace) => update({ pace })} />
          </div>
        }
      >
        <Stages journey={job.result} pace={pace} />
      </Panel>
    ),
  };
}
