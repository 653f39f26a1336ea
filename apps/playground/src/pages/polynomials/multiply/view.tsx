import { type ReactNode, useMemo } from 'react';
import type { PageState } from '../../../link/use-page-state.js';
import { CopyButton } from '../../../ui/CopyButton.js';
import { EntrySelect } from '../../../ui/EntrySelect.js';
import { NumberField, Presets } from '../../../ui/fields.js';
import { JobStatus } from '../../../ui/JobStatus.js';
import { Notice } from '../../../ui/Notice.js';
import { Panel, Stats } from '../../../ui/Page.js';
import { Player, usePlayback } from '../../../ui/Player.js';
import { stepsOf } from '../../../ui/trace-steps.js';
import { TraceTree } from '../../../ui/TraceTree.js';
import { RingSelect } from '../../../rings/RingSelect.js';
import { Tallies } from '../../../rings/Tallies.js';
import { Operands } from '../Operands.js';
import { PRESETS } from '../presets.js';
import { MAX_TERMS, type State } from '../state.js';
import { useJob, type View } from '../view.js';
import { captionOf } from './narration.js';
import type { Product } from './product.js';
import { Strips } from './Strips.js';

export function useMultiplyView(page: PageState<State>): View {
  const { state, update } = page;
  const { a, b, ring, algorithm, cutoff } = state;
  const isShown = state.view === 'multiply';
  const menu = useJob('menu', isShown ? {} : null).result;
  const job = useJob('product', isShown ? { ring, a, b, algorithm, cutoff } : null);
  const { result } = job;
  const choose = (algorithm: string): void => update({ algorithm });
  return {
    idea: 'The schoolbook pairs every term with every term. Karatsuba cuts both polynomials in half and gets by with three products of halves, not four, in any ring that can subtract. Where the ring has roots of unity, the Fourier transform does better still.',
    recurrence: 'T(n) = 3\\,T(n/2) + n',
    code: result?.code,
    controls: (
      <>
        <RingSelect
          entries={menu?.rings}
          value={ring}
          onChange={(ring) => update({ ring })}
          error={job.errorFor('ring')}
        />
        <Operands page={page} job={job} />
        <EntrySelect
          label="Algorithm"
          entries={menu?.algorithms}
          value={algorithm}
          onChange={choose}
          error={job.errorFor('algorithm')}
        />
        <NumberField
          label="Cutoff"
          hint="A polynomial with this few terms is multiplied outright."
          min={1}
          max={MAX_TERMS}
          value={cutoff}
          onChange={(cutoff) => update({ cutoff })}
          error={job.errorFor('cutoff')}
        />
        <Presets presets={PRESETS.multiply} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: result && (
      <>
        <Panel
          title="The product"
          tools={<CopyButton label="Copy the coefficients" text={() => result.coefficients.join(', ')} />}
        >
          <p className="polynomial" data-testid="product" tabIndex={0}>
            {result.formula}
          </p>
          <Stats
            items={{
              Terms: result.lengths.join(' × '),
              'Terms of the product': result.coefficients.length,
              Calls: result.calls,
            }}
          />
        </Panel>
        <Replay result={result} />
        <Tallies tallies={result.tallies} chosen={algorithm} onChoose={choose} />
      </>
    ),
  };
}

function Replay({ result: { root, levelsKept } }: { result: Product }): ReactNode {
  const steps = useMemo(() => stepsOf(root), [root]);
  const playback = usePlayback(steps.length, root);
  const step = steps[playback.step];
  return (
    <Panel title="The recursion">
      {levelsKept && (
        <Notice tone="info">The tree holds its first {levelsKept} levels. Raise the cutoff to see every call.</Notice>
      )}
      <TraceTree
        steps={steps}
        step={playback.step}
        onSeek={playback.seek}
        label={({ role, label, size }) =>
          label === 'evaluate'
            ? `evaluate ${role?.toUpperCase()}`
            : label === 'interpolate'
              ? label
              : `${role ?? label} ${size}`
        }
      />
      <Player playback={playback} caption={captionOf(step)} />
      <Strips step={step} />
    </Panel>
  );
}
