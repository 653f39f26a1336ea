import { type ReactNode, useMemo } from 'react';
import type { PageState } from '../../link/use-page-state.js';
import { CopyButton } from '../../ui/CopyButton.js';
import { EntrySelect } from '../../ui/EntrySelect.js';
import { NumberField, Presets, Segmented, TextField } from '../../ui/fields.js';
import { figure } from '../../ui/figures.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Notice } from '../../ui/Notice.js';
import { type PageView, Panel, Stats } from '../../ui/Page.js';
import { Player, usePlayback } from '../../ui/Player.js';
import { stepsOf } from '../../ui/trace-steps.js';
import { TraceTree } from '../../ui/TraceTree.js';
import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';
import { Ladder } from './Ladder.js';
import { captionOf, operandsOf } from './narration.js';
import { multiplyProgram } from './programs.js';
import { Split } from './Split.js';
import { MAX_CUTOFF, MAX_OPERAND_LENGTH, PRESETS, RADIX, type State } from './state.js';

const useJob = jobsOf<typeof jobs>('integers');

/** The same number in the other notation. Text that is no number stays as it was typed. */
function rewrite(text: string, to: State['notation']): string {
  const pattern = to === 'binary' ? /^([+-]?)(\d+)$/ : /^([+-]?)([01]+)$/;
  const [, sign, digits] = pattern.exec(text.trim().replaceAll('_', '')) ?? [];
  if (!digits || digits.length > MAX_OPERAND_LENGTH) return text;
  return sign + BigInt(to === 'binary' ? digits : `0b${digits}`).toString(RADIX[to]);
}

export function useMultiplyView({ state, update }: PageState<State>): PageView {
  const { view, a, b, notation, algorithm, cutoff } = state;
  const entries = useJob('algorithms', view === 'multiply' ? {} : null).result;
  const job = useJob('product', view === 'multiply' ? { a, b, notation, algorithm, cutoff } : null);
  const errorFor = (field: string): string | undefined => job.errorFor(field)?.replace(/^parse: /, '');
  return {
    idea: 'Long multiplication pairs every digit with every digit. Cutting both numbers in half gains nothing by itself, but Karatsuba saw that three of the four half-size products are enough. Each rung of the ladder cuts finer and saves more, up to the Fourier transform.',
    recurrence: 'T(n) = 3\\,T(n/2) + n',
    code: multiplyProgram(state, entries),
    controls: (
      <>
        <TextField label="First number" rows={2} value={a} onChange={(a) => update({ a })} error={errorFor('a')} />
        <TextField label="Second number" rows={2} value={b} onChange={(b) => update({ b })} error={errorFor('b')} />
        <Segmented
          label="Notation"
          value={notation}
          choices={[
            { value: 'decimal', label: 'Decimal' },
            { value: 'binary', label: 'Binary' },
          ]}
          onChange={(to) => update({ notation: to, a: rewrite(a, to), b: rewrite(b, to) })}
        />
        <EntrySelect
          label="Algorithm"
          entries={entries}
          value={algorithm}
          onChange={(algorithm) => update({ algorithm })}
          error={errorFor('algorithm')}
        />
        <NumberField
          label="Cutoff in bits"
          hint="A number this short is multiplied outright."
          min={1}
          max={MAX_CUTOFF}
          value={cutoff}
          onChange={(cutoff) => update({ cutoff })}
        />
        <Presets presets={PRESETS.multiply} onPick={(change) => update(change)} />
        <JobStatus job={job} />
      </>
    ),
    children: job.result && (
      <>
        <Product result={job.result} />
        <Splits result={job.result} />
        <Ladder ladder={job.result.ladder} chosen={algorithm} onChoose={(algorithm) => update({ algorithm })} />
      </>
    ),
  };
}

function Product({ result: { product, bits, nodeCount, truncated } }: { result: jobs.Multiplication }): ReactNode {
  return (
    <Panel title="The product" tools={<CopyButton label="Copy the product" text={() => product} />}>
      <div className="long-number" tabIndex={0} data-testid="product">
        {product}
      </div>
      <Stats
        items={{
          Bits: bits.map(figure).join(' × '),
          'Digits of the product': product.replace('-', '').length,
          Calls: `${truncated ? 'over ' : ''}${figure(nodeCount)}`,
        }}
      />
    </Panel>
  );
}

function Splits({ result: { root, radix, truncated, nodeCount } }: { result: jobs.Multiplication }): ReactNode {
  const steps = useMemo(() => stepsOf(root), [root]);
  const playback = usePlayback(steps.length, root);
  const step = steps[playback.step];
  return (
    <Panel title="The tree of splits">
      {truncated && (
        <Notice tone="info">
          The tree is cut after {figure(nodeCount)} calls. The product is whole; raise the cutoff to see every call.
        </Notice>
      )}
      <TraceTree
        steps={steps}
        step={playback.step}
        onSeek={playback.seek}
        label={(node) => operandsOf(node, radix, '×')}
      />
      <Player playback={playback} caption={captionOf(step, radix)} />
      <Split step={step} radix={radix} />
    </Panel>
  );
}
