import type { ComponentProps } from 'react';
import type { Page } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';

export const useJob = jobsOf<typeof jobs>('polynomials');

/** What a view puts in the page. The page itself stays mounted, so the switch between views keeps the focus. */
export interface View extends Pick<
  ComponentProps<typeof Page>,
  'idea' | 'recurrence' | 'controls' | 'pictureFirst' | 'children'
> {
  readonly code: string | undefined;
}
