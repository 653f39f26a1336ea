import type { PageView } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';

export const useJob = jobsOf<typeof jobs>('polynomials');

export interface View extends Omit<PageView, 'code'> {
  readonly code: string | undefined;
}
