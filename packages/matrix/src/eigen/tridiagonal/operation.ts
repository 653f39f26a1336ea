import type { Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/internal';
import { adoptFloats, isOrthonormal, roundingBound } from '../../decompositions/secular/contract.js';
import { SECULAR_CROSSOVER } from '../../thresholds.js';
import { cuppen } from './algorithms/cuppen.js';
import { ql } from './algorithms/ql.js';
import type { TridiagonalProblem, TridiagonalSpectrum } from './problem.js';

/** The operation inside `eigenSymmetric`: all eigenpairs of a real symmetric tridiagonal matrix. */
export const tridiagonalEigen: Operation<TridiagonalProblem, TridiagonalSpectrum> = defineOperation<
  TridiagonalProblem,
  TridiagonalSpectrum
>({
  name: 'tridiagonalEigen',
  size: ({ diagonal }) => diagonal.length,
  algorithms: [cuppen, { ...ql, cutoff: Infinity }],
  base: () => ql,
  crossover: () => SECULAR_CROSSOVER,
  choose: () => cuppen,
  adopt: (result, { diagonal: { length } }, algorithm) => ({
    values: adoptFloats(algorithm, result, 'values', length),
    vectors: adoptFloats(algorithm, result, 'vectors', length * length),
  }),
  contract: {
    sample: ({ random, size }) => ({
      diagonal: Float64Array.from({ length: size }, () => 2 * random() - 1),
      offDiagonal: Float64Array.from({ length: size - 1 }, () => 2 * random() - 1),
    }),
    verify({ diagonal: d, offDiagonal: e }, { values, vectors }) {
      const n = d.length;
      const bound = roundingBound(d, e);
      const holds = vectors.every((x, p) => {
        const i = p % n;
        const neighbours = (i > 0 ? e[i - 1] * vectors[p - 1] : 0) + (i < n - 1 ? e[i] * vectors[p + 1] : 0);
        return Math.abs(neighbours + (d[i] - values[(p - i) / n]) * x) <= bound;
      });
      return holds && values.every((x, j) => j === 0 || values[j - 1] <= x) && isOrthonormal(vectors, n);
    },
  },
});
