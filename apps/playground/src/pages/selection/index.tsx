import './selection.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { EntrySelect } from '../../ui/EntrySelect.js';
import { Segmented } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Page, Panel, Stats } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import { RankingControls, ValueControls } from './Controls.js';
import type * as jobs from './jobs.js';
import { programFor } from './program.js';
import { Rankings } from './Rankings.js';
import { Replay } from './Replay.js';
import { schema, type State } from './state.js';

const useJob = jobsOf<typeof jobs>('selection');

const VIEWS = {
  select: {
    label: 'Select',
    field: 'selectAlgorithm',
    idea: 'To find the median there is no need to sort. Partition around a pivot, and only the side that holds the wanted index matters. A random pivot drops a good share on average; the median of medians drops one every time.',
    recurrence: 'T(n) = T(3n/4) + n = \\Theta(n)',
  },
  sort: {
    label: 'Sort',
    field: 'sortAlgorithm',
    idea: 'Mergesort splits blindly and does its work on the way back, merging sorted halves. Quicksort does its work on the way down, partitioning around a pivot, and has nothing left to combine.',
    recurrence: 'T(n) = 2\\,T(n/2) + n = \\Theta(n \\log n)',
  },
  inversions: {
    label: 'Inversions',
    field: 'inversionAlgorithm',
    idea: 'How far apart are two rankings? Count the pairs that they put in opposite orders. Mergesort counts them as it goes: an element taken from the right half passes all that remain in the left.',
    recurrence: 'T(n) = 2\\,T(n/2) + n = \\Theta(n \\log n)',
  },
} as const;

export default function Selection(): ReactNode {
  const { state, update, linkProblem } = usePageState('selection', schema);
  const menus = useJob('menus', {});
  const job = useJob('run', state);
  const run = job.result;
  const { idea, recurrence, field } = VIEWS[state.view];
  const Controls = state.view === 'inversions' ? RankingControls : ValueControls;
  const choices = Object.entries(VIEWS).map(([value, { label }]) => ({ value: value as State['view'], label }));

  return (
    <Page
      title="Selection"
      {...{ idea, recurrence, linkProblem }}
      code={programFor(state, state[field], menus.result?.[state.view], run?.values)}
      pictureFirst
      views={<Segmented label="View" choices={choices} value={state.view} onChange={(view) => update({ view })} />}
      controls={
        <>
          <EntrySelect
            label="Algorithm"
            entries={menus.result?.[state.view]}
            value={state[field]}
            onChange={(name) => update({ [field]: name })}
          />
          <Controls {...{ state, update, job }} />
          <JobStatus job={job} />
        </>
      }
    >
      {state.view === 'inversions' && (
        <Panel title="Two rankings">
          {run && <Stats items={run.stats} />}
          <Rankings first={state.first} second={state.second} onChange={update} />
          <p className="field-hint">
            Drag an item, or move it with the up and down keys. Each dot is a pair on which the rankings disagree.
          </p>
        </Panel>
      )}
      {run && (
        <Replay
          title={state.view === 'inversions' ? 'The second ranking, by place in the first' : 'The array'}
          run={run}
        >
          {state.view !== 'inversions' && <Stats items={run.stats} />}
        </Replay>
      )}
    </Page>
  );
}
