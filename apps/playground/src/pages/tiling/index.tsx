import type { Cell } from '@divconq/tiling';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { EntrySelect } from '../../ui/EntrySelect.js';
import { Checkbox, NumberField, Presets, Segmented } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Notice } from '../../ui/Notice.js';
import { Page, Panel } from '../../ui/Page.js';
import { algorithmSource } from '../../ui/plugin-source.js';
import type { Entry } from '../../work/registry.js';
import { jobsOf } from '../../work/use-job.js';
import { BoardPicture } from './BoardPicture.js';
import { Filling } from './Filling.js';
import type * as jobs from './jobs.js';
import { MAX_SIDE, PRESETS, schema, type State } from './state.js';

const useJob = jobsOf<typeof jobs>('tiling');

const PACES = [
  { value: 'levels', label: 'Level by level' },
  { value: 'calls', label: 'Call by call' },
] as const;

function programFor({ rows, cols, hasHole, holeRow, holeCol, algorithm }: State, menu?: readonly Entry[]): string {
  const { imports, expression } = algorithmSource(algorithm, menu);
  return `import { createTrace } from '@divconq/core';
import { tile, toText } from '@divconq/tiling';
${imports}
const trace = createTrace();
const board = { rows: ${rows}, cols: ${cols}${hasHole ? `, hole: [${holeRow}, ${holeCol}]` : ''} };
const tiling = tile(board, { algorithm: ${expression}, trace });
console.log(toText(tiling)); // or toSvg(tiling)
console.log(tiling.count, 'pieces from', trace.nodeCount, 'calls');`;
}

export default function Tiling(): ReactNode {
  const { state, update, linkProblem } = usePageState('tiling', schema);
  const { pace, ...problem } = state;
  const job = useJob('solve', problem);
  const { board, solution, reason, menu } = job.result ?? {};
  const moveHole = ([holeRow, holeCol]: Cell): void => update({ hasHole: true, holeRow, holeCol });

  return (
    <Page
      title="Tiling"
      idea="Take one cell out of a board of side 2ᵏ, and L-shaped pieces cover the rest. Lay one at the centre, and each quadrant lacks just one cell: the same puzzle, four times over. Any other rectangle is cut into parts that can be tiled, unless it is one of the few that cannot."
      recurrence="T(n) = 4\,T(n/4) + 1 = \Theta(n) \text{ for } n \text{ cells}"
      linkProblem={linkProblem}
      code={programFor(state, menu?.algorithms)}
      pictureFirst
      controls={
        <>
          <Presets presets={PRESETS} onPick={update} />
          <div className="pair">
            <NumberField
              label="Rows"
              min={1}
              max={MAX_SIDE}
              value={state.rows}
              onChange={(rows) => update({ rows, holeRow: Math.min(state.holeRow, rows - 1) })}
            />
            <NumberField
              label="Columns"
              min={1}
              max={MAX_SIDE}
              value={state.cols}
              onChange={(cols) => update({ cols, holeCol: Math.min(state.holeCol, cols - 1) })}
            />
          </div>
          <Checkbox
            label="One cell is missing: click it on the board"
            value={state.hasHole}
            onChange={(hasHole) => update({ hasHole })}
          />
          {state.hasHole && (
            <div className="pair">
              <NumberField
                label="Hole’s row"
                min={0}
                max={state.rows - 1}
                value={state.holeRow}
                onChange={(holeRow) => update({ holeRow })}
              />
              <NumberField
                label="Hole’s column"
                min={0}
                max={state.cols - 1}
                value={state.holeCol}
                onChange={(holeCol) => update({ holeCol })}
              />
            </div>
          )}
          <EntrySelect
            label="Algorithm"
            entries={menu?.algorithms}
            value={state.algorithm}
            onChange={(algorithm) => update({ algorithm })}
          />
          <Segmented label="Fill" choices={PACES} value={pace} onChange={(next) => update({ pace: next })} />
          <JobStatus job={job} />
        </>
      }
    >
      {board && solution && <Filling board={board} solution={solution} pace={pace} onPick={moveHole} />}
      {board && reason && (
        <Panel title="The board">
          <BoardPicture board={board} colorOf={() => undefined} outlined={[]} onPick={moveHole} />
          <Notice>{reason}.</Notice>
        </Panel>
      )}
    </Page>
  );
}
