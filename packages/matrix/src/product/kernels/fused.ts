import { type Matrix, zeroMatrix } from '../../matrix.js';
import { STRASSEN } from '../algorithms/schemes.js';
import { annotateProduct } from '../detail.js';
import type { ProductAlgorithm } from '../problem.js';
import { productKernel } from './module.js';
import { runInPieces } from './staging.js';

/**
 * Two levels of Strassen's scheme on floats, inside the kernel, which forms the sums as it packs the blocks. It needs
 * WebAssembly, finite entries, and sides of at least 32.
 */
export const strassenKernel: ProductAlgorithm = {
  name: 'strassen-kernel',
  kernel: true,
  run(problem, context) {
    const { ring, a, b } = problem as { ring: Matrix['ring']; a: Matrix; b: Matrix };
    const c = zeroMatrix(ring, a.rows, b.cols, 'multiply');
    const instance = productKernel()!;
    const { SIGNS, schemeOnDoubles, schemeOnSingles } = instance.exports;
    const { u, v, w } = STRASSEN;
    instance.u8.set(
      u.flatMap((signs, r) => [...signs, ...v[r], ...w[r]]),
      SIGNS.value,
    );
    if (ring.storage === 'float32') runInPieces(instance, 'f32', { c, a, b, fresh: true }, schemeOnSingles);
    else runInPieces(instance, 'f64', { c, a, b, fresh: true }, schemeOnDoubles);
    annotateProduct(context, problem, c, { engine: 'webassembly' });
    return c;
  },
};
