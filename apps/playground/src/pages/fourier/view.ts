import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';

export type { PageView as View } from '../../ui/Page.js';

export const useJob = jobsOf<typeof jobs>('fourier');
