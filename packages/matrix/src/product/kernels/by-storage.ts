import type { AnySemiring } from '@divconq/core';
import { allocate } from '@divconq/core/internal';
import { type AnyMatrix, zeroMatrix } from '../../matrix.js';
import { annotateProduct, type Engine } from '../detail.js';
import type { ProductAlgorithm } from '../problem.js';
import { multiplyComplex, multiplyDoubles, multiplyMinPlus, multiplySingles } from './floats.js';
import { multiplyBigResidues, multiplyIntegers, multiplyRationals } from './integers.js';
import { multiplyResidues } from './residues.js';

interface ProductKernel extends ProductAlgorithm {
  fill(c: AnyMatrix, a: AnyMatrix, b: AnyMatrix): Engine;
}

/** `fill` writes a · b into c, a whole matrix of the ring's zeros. It is given only matrices of this storage. */
function kernel<M>(storage: string, fill: (c: M, a: M, b: M) => Engine): [string, ProductKernel] {
  const run: ProductAlgorithm['run'] = (problem, context) => {
    const { ring, a, b } = problem;
    const c = zeroMatrix(ring, a.rows, b.cols);
    const engine = allocate('multiply', () => fill(c as M, a as M, b as M));
    annotateProduct(context, problem, c, { engine });
    return c;
  };
  return [storage, { name: `${storage}-kernel`, kernel: true, run, fill: fill as ProductKernel['fill'] }];
}

const KERNELS = new Map<string | undefined, ProductKernel>([
  kernel('float64', multiplyDoubles),
  kernel('float32', multiplySingles),
  kernel('complex', multiplyComplex),
  kernel('min-plus', multiplyMinPlus),
  kernel('word-residue', multiplyResidues),
  kernel('integer', multiplyIntegers),
  kernel('big-residue', multiplyBigResidues),
  kernel('rational', multiplyRationals),
]);

/** The tuned classical product for the way in which this ring stores its elements. */
export const kernelFor = (ring: AnySemiring): ProductKernel | undefined => KERNELS.get(ring.storage);
