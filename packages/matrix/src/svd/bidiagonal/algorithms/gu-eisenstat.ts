import type { AlgorithmDefinition } from '@divconq/core';
import { givens, scaledBy } from '../../../decompositions/scalars.js';
import { unitScale } from '../../../powers-of-two.js';
import { range } from '../../../indices.js';
import { Basis, normaliseRows, pick } from '../../../decompositions/secular/basis.js';
import { deflate, NEGLIGIBLE } from '../../../decompositions/secular/deflation.js';
import { solveSecular } from '../../../decompositions/secular/equation.js';
import type { MergeDetail } from '../../../eigen/tridiagonal/problem.js';
import type { BidiagonalProblem, BidiagonalSpectrum } from '../problem.js';

/**
 * Gu and Eisenstat's method. Taking out the middle row, with its entries α and β, leaves two bidiagonal halves. In
 * their singular vectors the matrix is diagonal but for that row, which becomes z:
 *
 *         ⎡ B₁     ⎤        ⎡ D₁      ⎤
 *     B = ⎢   α β  ⎥   →    ⎢ ··· z ···⎥ = M,   MᵀM = D² + z·zᵀ.
 *         ⎣     B₂ ⎦        ⎣      D₂ ⎦
 *
 * The secular equation gives the σ² and the right vectors v of M without forming MᵀM, and the left ones are M·v.
 */
export const guEisenstat: AlgorithmDefinition<BidiagonalProblem, BidiagonalSpectrum> = {
  name: 'gu-eisenstat',
  recurrence: 'T(n) = 2T(n/2) + n^3',
  cutoff: 4,
  run({ diagonal, offDiagonal }, { recurse, annotate }) {
    const [n, cols] = [diagonal.length, offDiagonal.length + 1];
    const split = n >> 1;
    const next = split + 1;
    const first = recurse(
      { diagonal: diagonal.subarray(0, split), offDiagonal: offDiagonal.subarray(0, split) },
      'first',
    );
    const second = recurse({ diagonal: diagonal.subarray(next), offDiagonal: offDiagonal.subarray(next) }, 'second');

    const u = new Basis(n, next).place(0, split, first.left).place(next, n - next, second.left);
    const v = new Basis(cols, next).place(0, next, first.right).place(next, cols - next, second.right);
    const [alpha, beta] = [diagonal[split], offDiagonal[split]];
    const scale = unitScale(Math.max(first.values[0], second.values[0], Math.abs(alpha), Math.abs(beta)));
    const d = new Float64Array(n);
    d.set(scaledBy(first.values, scale));
    d.set(scaledBy(second.values, scale), next);
    const z = new Float64Array(cols).map((_, i) =>
      i < next ? scale * alpha * v.at(i, split) : scale * beta * v.at(i, next),
    );

    // The null vectors of the halves share the pole at zero. One combination of them is a null vector of the whole.
    const { c, s, r } = givens(z[split], cols > n ? z[n] : 0);
    if (cols > n) v.rotate(split, n, c, s);
    else if (c < 0) v.negate(split);
    z[split] = r;

    const others = range(n).filter((i) => i !== split);
    const ascending = others.sort((i, j) => d[i] - d[j]);
    const coupled = [split, ...deflate(d, z, 1, ascending, [u, v])];
    if (coupled.length === 1) d[split] = r;
    else diagonaliseArrow(d, z, coupled, u, v);

    annotate?.({ split, deflated: n - coupled.length } satisfies MergeDetail);
    const order = range(n).sort((i, j) => d[j] - d[i]);
    return { values: scaledBy(pick(d, order), 1 / scale), left: u.reordered(order), right: v.reordered(order) };
  },
};

/** Replaces the coupled poles, of which the first is zero, by the singular values of M, and their vectors likewise. */
function diagonaliseArrow(d: Float64Array, z: Float64Array, coupled: readonly number[], u: Basis, v: Basis): void {
  const count = coupled.length;
  const [poles, couplings] = [pick(d, coupled), pick(z, coupled)];
  // The pole at zero cannot be deflated, so a negligible change keeps it coupled, and apart from the next.
  couplings[0] = Math.max(couplings[0], NEGLIGIBLE);
  poles[1] = Math.max(poles[1], NEGLIGIBLE / 2);

  const { roots, vectors: right } = solveSecular(poles, couplings, true);
  const left = new Float64Array(count * count);
  for (let j = 0; j < count; j++) {
    d[coupled[j]] = Math.sqrt(roots[j]);
    // z·v = −1 is the secular equation itself.
    left[j * count] = -1;
    for (let i = 1; i < count; i++) left[j * count + i] = poles[i] * right[j * count + i];
  }
  u.combine(coupled, normaliseRows(left, count));
  v.combine(coupled, normaliseRows(right, count));
}
