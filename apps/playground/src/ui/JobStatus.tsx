import type { ReactNode } from 'react';
import type { JobState } from '../work/use-job.js';
import { Notice } from './Notice.js';

/** Progress and Cancel for a job that takes a while, and any error that no input has claimed. It goes last among the controls. */
export function JobStatus({ job }: { job: JobState<unknown> }): ReactNode {
  const { status, error, progress } = job;
  return (
    <div className="job" data-job={status}>
      {status === 'running' && (
        <div className="job-progress">
          <progress aria-label="Progress" value={progress} />
          <button className="small" onClick={job.cancel}>
            Cancel
          </button>
        </div>
      )}
      {status === 'cancelled' && (
        <Notice tone="info">
          Cancelled.{' '}
          <button className="small" onClick={job.rerun}>
            Run again
          </button>
        </Notice>
      )}
      {error && !error.field && <Notice>{error.message}</Notice>}
    </div>
  );
}
