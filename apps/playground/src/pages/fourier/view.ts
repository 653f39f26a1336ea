import type { ComponentProps } from 'react';
import type { Page } from '../../ui/Page.js';
import { jobsOf } from '../../work/use-job.js';
import type * as jobs from './jobs.js';

export type View = Pick<ComponentProps<typeof Page>, 'idea' | 'recurrence' | 'code' | 'controls' | 'children'>;

export const useJob = jobsOf<typeof jobs>('fourier');
