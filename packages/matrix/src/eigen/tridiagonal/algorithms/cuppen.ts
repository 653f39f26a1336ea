import type { AlgorithmDefinition } from '@divconq/core';
import { largestOf, scaledBy } from '../../../decompositions/scalars.js';
import { unitScale } from '../../../powers-of-two.js';
import { range } from '../../../indices.js';
import { Basis, normaliseRows, pick } from '../../../decompositions/secular/basis.js';
import { deflate } from '../../../decompositions/secular/deflation.js';
import { solveSecular } from '../../../decompositions/secular/equation.js';
import type { MergeDetail, TridiagonalProblem, TridiagonalSpectrum } from '../problem.js';

/**
 * Cuppen's method. Tearing out the middle off-diagonal entry β leaves two tridiagonal halves and a term of rank one:
 *
 *     T = (T₁ ⊕ T₂) + |β|·u·uᵀ,   u = (0, …, 0, 1, ±1, 0, …, 0).
 *
 * In the eigenvectors Q of the halves this is D + z·zᵀ, with D diagonal and z = √|β|·Qᵀu. The secular equation gives
 * the eigenpairs of that, and one matrix product takes them back through Q.
 */
export const cuppen: AlgorithmDefinition<TridiagonalProblem, TridiagonalSpectrum> = {
  name: 'cuppen',
  recurrence: 'T(n) = 2T(n/2) + n^3',
  cutoff: 4,
  run({ diagonal, offDiagonal }, { recurse, annotate }) {
    const n = diagonal.length;
    const split = n >> 1;
    const beta = offDiagonal[split - 1];
    const [head, tail] = [diagonal.slice(0, split), diagonal.slice(split)];
    head[split - 1] -= Math.abs(beta);
    tail[0] -= Math.abs(beta);
    const first = recurse({ diagonal: head, offDiagonal: offDiagonal.subarray(0, split - 1) }, 'first');
    const second = recurse({ diagonal: tail, offDiagonal: offDiagonal.subarray(split) }, 'second');

    const q = new Basis(n, split).place(0, split, first.vectors).place(split, n - split, second.vectors);
    const scale = unitScale(Math.max(largestOf(first.values), largestOf(second.values), Math.abs(beta)));
    const d = new Float64Array(n).map((_, i) => scale * (i < split ? first.values[i] : second.values[i - split]));
    const weight = Math.sqrt(scale * Math.abs(beta));
    const z = d.map((_, i) => weight * (i < split ? q.at(i, split - 1) : Math.sign(beta) * q.at(i, split)));
    const ascending = (): number[] => range(n).sort((i, j) => d[i] - d[j]);

    const coupled = deflate(d, z, weight, ascending(), [q]);
    const { roots, vectors } = solveSecular(pick(d, coupled), pick(z, coupled), false);
    q.combine(coupled, normaliseRows(vectors, coupled.length));
    coupled.forEach((i, j) => (d[i] = roots[j]));

    annotate?.({ split, deflated: n - coupled.length } satisfies MergeDetail);
    const order = ascending();
    return { values: scaledBy(pick(d, order), 1 / scale), vectors: q.reordered(order) };
  },
};
