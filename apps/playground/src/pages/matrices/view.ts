import type { ComponentProps } from 'react';
import type { PageState } from '../../link/use-page-state.js';
import type { Page } from '../../ui/Page.js';
import type { Menu } from '../../work/registry.js';
import { jobsOf } from '../../work/use-job.js';
import type { Program } from './grid/matrices.js';
import type { Grids } from './grid/use-grids.js';
import type * as jobs from './jobs.js';
import type { State } from './state.js';

export const useJob = jobsOf<typeof jobs>('matrices');

/** What every view works on. They share the ring and the matrix A. */
export interface Workspace extends PageState<State> {
  readonly grids: Grids;
  readonly menu: Menu | undefined;
}

/** What a view puts in the page. The page itself stays mounted, so the switch between views keeps the focus. */
export interface View extends Pick<
  ComponentProps<typeof Page>,
  'idea' | 'recurrence' | 'controls' | 'pictureFirst' | 'children'
> {
  readonly program: Program | undefined;
}
