import type { PageState } from '../../../link/use-page-state.js';
import { EntrySelect } from '../../../ui/EntrySelect.js';
import { Presets, TextField } from '../../../ui/fields.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { pluginImports, pluginPart } from '../../../ui/plugin-source.js';
import type { Menu } from '../../../work/registry.js';
import { PRESETS, type State } from '../state.js';
import { useJob, type View } from '../view.js';
import { Butterflies, Calls } from './Replay.js';

function program(state: State, items: readonly string[], menu: Menu | undefined): string {
  const ring = menu?.rings.find(({ name }) => name === state.ring) ?? { name: state.ring };
  const algorithm = menu?.algorithms.find(({ name }) => name === state.algorithm) ?? { name: state.algorithm };
  // The name of one of the library's rings is the expression that makes it.
  const [expression = 'complex', imported = 'complex'] = /^(\w+)(?:\(\d+n?\))?$/.exec(ring.name) ?? [];
  return `import { createTrace${ring.plugin ? '' : `, ${imported}`} } from '@divconq/core';
import { evaluateAtRoots } from '@divconq/fft';
${pluginImports([ring, algorithm])}
const ring = ${pluginPart(ring, 'rings') ?? expression};
const algorithm = ${pluginPart(algorithm, 'algorithms') ?? JSON.stringify(algorithm.name)};
const read = (text) => ${ring.plugin ? 'ring.parse?.(text) ?? ring.fromInteger(Number(text))' : 'ring.parse(text)'};
const input = [${items.map((item) => JSON.stringify(item)).join(', ')}].map(read);

const trace = createTrace();
console.log(evaluateAtRoots(input, { ring, algorithm, trace }));
console.dir(trace.root, { depth: null });
`;
}

export function useButterfliesView({ state, update }: PageState<State>): View {
  const { view, sequence, ring, algorithm } = state;
  const menu = useJob('choices', view === 'butterflies' ? {} : null).result;
  const job = useJob('transform', view === 'butterflies' ? { sequence, ring, algorithm } : null);
  const { result } = job;
  return {
    idea: 'Transform the even places into E and the odd places into O. Since ω to the power n/2 is −1, one product then gives two values of the whole transform: a butterfly. From the bottom up, that is log₂ n stages of n/2 butterflies.',
    recurrence:
      '\\begin{aligned} X_k &= E_k + \\omega^k O_k \\\\ X_{k+n/2} &= E_k - \\omega^k O_k \\\\ T(n) &= 2\\,T(n/2) + n \\end{aligned}',
    code: program(state, result?.items ?? [], menu),
    controls: (
      <>
        <TextField
          label="Values"
          rows={3}
          hint="2, 4, 8, 16 or 32 of them, with commas between. A complex one looks like 1 - 2i."
          value={sequence}
          onChange={(sequence) => update({ sequence })}
          error={job.errorFor('sequence')}
        />
        <EntrySelect
          label="Ring"
          entries={menu?.rings}
          value={ring}
          onChange={(ring) => update({ ring })}
          error={job.errorFor('ring')}
        />
        <EntrySelect
          label="Algorithm"
          entries={menu?.algorithms}
          value={algorithm}
          onChange={(algorithm) => update({ algorithm })}
          error={job.errorFor('algorithm')}
        />
        <Presets presets={PRESETS.butterflies} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: result && (
      <>
        {result.network ? <Butterflies network={result.network} /> : <Calls transform={result} />}
        <Panel title="The transform">
          <Stats items={{ 'Root of unity ω': result.omega, X: result.values.join(', ') }} />
          <p className="field-hint">
            X[k] is the sum of x[j] · ωʲᵏ over every j. Among the complex numbers ω turns anticlockwise, so this is{' '}
            <code>fft</code> with <code>sign: 1</code>, shown to two decimals.
          </p>
        </Panel>
      </>
    ),
  };
}
