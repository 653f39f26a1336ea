import type { ReactNode } from 'react';
import { Presets } from '../../ui/fields.js';
import { JobStatus } from '../../ui/JobStatus.js';
import type { JobState } from '../../work/use-job.js';
import { GridField } from './grid/GridField.js';
import { PRESETS } from './presets.js';
import { RingSelect } from '../../rings/RingSelect.js';
import type { Workspace } from './view.js';

interface Props {
  readonly page: Workspace;
  readonly job: JobState<unknown>;
  /** The view's own controls. */
  readonly children?: ReactNode;
}

/** The ring and the matrix A, which the views share. The presets come first, since they resize the grids. */
export function Controls({ page, job, children }: Props): ReactNode {
  const { state, update, menu } = page;
  return (
    <>
      <Presets presets={PRESETS[state.view]} onPick={(change) => update(change)} />
      <RingSelect
        entries={menu?.rings}
        value={state.ring}
        onChange={(ring) => update({ ring })}
        error={job.errorFor('ring')}
      />
      <GridField name="A" slot="a" page={page} job={job} />
      {children}
      <JobStatus job={job} />
    </>
  );
}
