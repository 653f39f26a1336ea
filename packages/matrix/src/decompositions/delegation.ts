import type { Job } from '../linear/job.js';
import type { AnyMatrix } from '../matrix.js';
import { matrixProduct } from '../product/operation.js';
import { isLeftToUs } from '../product/problem.js';
import { workingRing } from './input.js';
import { accumulate } from './workspace/entrywise.js';
import { load, unload } from './workspace/transfer.js';
import { withWorkspace, type Workspace } from './workspace/workspace.js';

/**
 * Runs a factorisation of `a` in a workspace. If the options or the ring have a say in how matrices are multiplied,
 * its products go through `matrixProduct`.
 */
export function withProducts<R>(a: AnyMatrix, job: Job, work: (space: Workspace) => R): R {
  const { caller } = job;
  const ring = workingRing(a.ring);
  return withWorkspace(caller, (space) => {
    if (!isLeftToUs(ring, job)) {
      space.delegate = (c, alpha, left, right) => {
        const product = matrixProduct.solve({ ring, a: unload(left, ring), b: unload(right, ring) }, job, caller);
        space.scoped(() => accumulate(c, load(space, product), alpha));
      };
    }
    return work(space);
  });
}
