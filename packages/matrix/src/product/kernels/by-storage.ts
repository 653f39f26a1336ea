import type { AnySemiring } from '@divconq/core';
import { allocate } from '@divconq/core/toolkit';
import { zeroMatrix } from '../../matrix.js';
import { annotateProduct, type Engine } from '../detail.js';
import type { ProductAlgorithm } from '../problem.js';
import { multiplyComplex, multiplyDoubles, multiplyMinPlus, multiplySingles } from './floats.js';
import { multiplyBigResidues, multiplyIntegers, multiplyRationals } from './integers.js';
import { multiplyResidues } from './residues.js';

/** `fill` writes a · b into c, a new matrix of the ring's zeros. It is given only matrices of this storage. */
function kernel<M>(storage: string, fill: (c: M, a: M, b: M) => Engine): [string, ProductAlgorithm] {
  const run: ProductAlgorithm['run'] = (problem, context) => {
    const { ring, a, b } = problem;
    const c = zeroMatrix(ring, a.rows, b.cols);
    const engine = allocate('multiply', () => fill(c as M, a as M, b as M));
    annotateProduct(context, problem, c, { engine });
    return c;
  };
  return [storage, { name: `${storage}-kernel`, kernel: true, run }];
}

const KERNELS = new Map<string | undefined, ProductAlgorithm>([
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
export const kernelFor = (ring: AnySemiring): ProductAlgorithm | undefined => KERNELS.get(ring.storage);
