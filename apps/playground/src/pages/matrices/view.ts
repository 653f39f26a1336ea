import type { PageState } from '../../link/use-page-state.js';
import type { PageView } from '../../ui/Page.js';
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

export interface View extends Omit<PageView, 'code'> {
  readonly program: Program | undefined;
}
