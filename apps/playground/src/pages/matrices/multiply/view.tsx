import type { TraceNode } from '@divconq/core';
import { type ReactNode, useMemo } from 'react';
import { EntrySelect } from '../../../ui/EntrySelect.js';
import { NumberField, Segmented } from '../../../ui/fields.js';
import { Notice } from '../../../ui/Notice.js';
import { Legend, Panel, Stats } from '../../../ui/Page.js';
import { Player, usePlayback } from '../../../ui/Player.js';
import { seriesColor } from '../../../ui/theme.js';
import { stepsOf } from '../../../ui/trace-steps.js';
import { TraceTree } from '../../../ui/TraceTree.js';
import { Controls } from '../Controls.js';
import { MAX_LOADED_SIDE } from '../grid/grid.js';
import { GridField } from '../grid/GridField.js';
import { MatrixFigure } from '../grid/MatrixFigure.js';
import { Tallies } from '../../../rings/Tallies.js';
import { useJob, type View, type Workspace } from '../view.js';
import { BlockPicture, frameOf } from './BlockPicture.js';
import { detailOf } from './blocks.js';
import { captionOf, nameOf } from './narration.js';
import type { Product } from './product.js';
import { ProductCards } from './ProductCards.js';

const PACES = [
  { value: 'level', label: 'First level' },
  { value: 'calls', label: 'Every call' },
] as const;

export function useMultiplyView(page: Workspace): View {
  const { state, update, grids, menu } = page;
  const { ring, algorithm, cutoff } = state;
  const [a, b] = [grids.get('a'), grids.get('b')];
  const job = useJob('product', state.view === 'multiply' && a && b ? { ring, a, b, algorithm, cutoff } : null);
  const result = a && b && job.result;
  return {
    idea: (
      <>
        Cut both matrices into four blocks, and their product takes eight products of blocks. Strassen found seven that
        are enough, at the price of more additions. The saving compounds at every level, so that n<sup>3</sup> falls to
        n<sup>2.81</sup>, over any ring.
      </>
    ),
    recurrence: 'T(n) = 7\\,T(n/2) + n^2',
    pictureFirst: true,
    program: result?.program,
    controls: (
      <Controls page={page} job={job}>
        <GridField key="b" name="B" slot="b" page={page} job={job} rowsNeeded={a?.[0].length} />
        <EntrySelect
          label="Algorithm"
          entries={menu?.algorithms}
          value={algorithm}
          onChange={(algorithm) => update({ algorithm })}
          error={job.errorFor('algorithm')}
        />
        <NumberField
          label="Cutoff"
          hint="A product with a side this short is done outright."
          min={1}
          max={MAX_LOADED_SIDE}
          value={cutoff}
          onChange={(cutoff) => update({ cutoff })}
          error={job.errorFor('cutoff')}
        />
      </Controls>
    ),
    children: result && (
      <>
        <Replay result={result} page={page} />
        <Panel title="The product">
          <div className="equation apart">
            <MatrixFigure name="C" matrix={result.c} />
            <Stats items={{ Size: `${result.c.rows} × ${result.c.cols}`, Calls: result.calls }} />
          </div>
        </Panel>
        <Tallies tallies={result.tallies} chosen={algorithm} onChoose={(algorithm) => update({ algorithm })} />
      </>
    ),
  };
}

const firstLevel = (root: TraceNode): TraceNode => ({
  ...root,
  children: root.children.map((child) => ({ ...child, children: [] })),
});

function Replay({ result: { root, levelsKept }, page }: { result: Product; page: Workspace }): ReactNode {
  const { pace } = page.state;
  const steps = useMemo(() => stepsOf(pace === 'level' ? firstLevel(root) : root), [root, pace]);
  // The picture opens on the first product, with its blocks lit.
  const playback = usePlayback(steps.length, steps, 1);
  const step = steps[playback.step];
  const label = (node: TraceNode): string =>
    node.role ? nameOf(node).replace('peeled ', '') : (detailOf(node)?.dimensions.join('×') ?? node.label);
  return (
    <Panel
      title="Block by block"
      tools={
        <div className="views">
          <Segmented label="Step through" choices={PACES} value={pace} onChange={(pace) => page.update({ pace })} />
        </div>
      }
    >
      <Player playback={playback} caption={captionOf(step)} />
      <ProductCards
        frame={frameOf(step)}
        active={step.node}
        onPick={(child) => playback.seek(steps.findIndex(({ node }) => node === child))}
      />
      <BlockPicture step={step} />
      {root.children.length > 0 && <Legend items={{ '+ added': seriesColor(0), '− subtracted': seriesColor(1) }} />}
      <TraceTree steps={steps} step={playback.step} onSeek={playback.seek} label={label} />
      {levelsKept && pace === 'calls' && (
        <Notice tone="info">The tree holds its first {levelsKept} levels. Raise the cutoff to see every call.</Notice>
      )}
    </Panel>
  );
}
