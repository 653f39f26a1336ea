import './race.css';
import type { ReactNode } from 'react';
import { usePageState } from '../../link/use-page-state.js';
import { JobStatus } from '../../ui/JobStatus.js';
import { Page } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import { Controls } from './Controls.js';
import type * as jobs from './jobs.js';
import { programOf } from './program.js';
import { Results } from './Results.js';
import { schema } from './state.js';

const useJob = jobsOf<typeof jobs>('race');

export default function Race(): ReactNode {
  const { state, update, linkProblem } = usePageState('race', schema);
  const menus = useJob('listings', {});
  const job = useJob('race', state);
  const listings = menus.result ?? [];
  const listing = listings.find(({ name }) => name === state.operation);
  const standings = (job.partial as jobs.Standings | undefined) ?? job.result;

  return (
    <Page
      title="Race"
      pictureFirst
      idea="A recurrence says who wins in the end, but not where the end begins. Give the algorithms the same random problems, double the size again and again, and compare each slope with what its recurrence predicts. Where two lines cross, the cleverer method has paid for its overhead."
      recurrence="\log T(n) \approx p \log n + \log c"
      linkProblem={linkProblem}
      code={listing ? programOf(state, listing, standings?.operation === listing.name ? standings.lanes : []) : ''}
      controls={
        <>
          <Controls state={state} update={update} listings={listings} errorFor={job.errorFor} />
          {job.status === 'done' && <button onClick={job.rerun}>Race again</button>}
          <JobStatus job={menus} />
          <JobStatus job={job} />
        </>
      }
    >
      {standings && <Results standings={standings} />}
    </Page>
  );
}
