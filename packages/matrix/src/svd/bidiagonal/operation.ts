import type { Operation } from '@divconq/core';
import { defineOperation } from '@divconq/core/internal';
import { adoptFloats, isOrthonormal, roundingBound } from '../../decompositions/secular/contract.js';
import { SECULAR_CROSSOVER } from '../../thresholds.js';
import { golubKahan } from './algorithms/golub-kahan.js';
import { guEisenstat } from './algorithms/gu-eisenstat.js';
import type { BidiagonalProblem, BidiagonalSpectrum } from './problem.js';

/** The operation inside `svd`: the singular value decomposition of a real upper bidiagonal matrix. */
export const bidiagonalSvd: Operation<BidiagonalProblem, BidiagonalSpectrum> = defineOperation<
  BidiagonalProblem,
  BidiagonalSpectrum
>({
  name: 'bidiagonalSvd',
  size: ({ diagonal }) => diagonal.length,
  smallest: 2,
  algorithms: [guEisenstat, { ...golubKahan, cutoff: Infinity }],
  base: () => golubKahan,
  crossover: () => SECULAR_CROSSOVER,
  choose: () => guEisenstat,
  adopt: (result, { diagonal, offDiagonal }, algorithm) => ({
    values: adoptFloats(algorithm, result, 'values', diagonal.length),
    left: adoptFloats(algorithm, result, 'left', diagonal.length ** 2),
    right: adoptFloats(algorithm, result, 'right', (offDiagonal.length + 1) ** 2),
  }),
  contract: {
    sample: ({ random, size }) => ({
      diagonal: Float64Array.from({ length: size }, () => 2 * random() - 1),
      offDiagonal: Float64Array.from({ length: random() < 0.5 ? size : size - 1 }, () => 2 * random() - 1),
    }),
    verify({ diagonal: d, offDiagonal: e }, { values, left, right }) {
      const [n, cols] = [d.length, e.length + 1];
      const bound = roundingBound(d, e);
      const holds = right.every((x, p) => {
        const [j, i] = [Math.floor(p / cols), p % cols];
        if (i === n) return true;
        const image = d[i] * x + (i < e.length ? e[i] * right[p + 1] : 0);
        return Math.abs(image - (j < n ? values[j] * left[j * n + i] : 0)) <= bound;
      });
      const descends = values.every((x, j) => x >= (j + 1 < n ? values[j + 1] : 0));
      return holds && descends && isOrthonormal(left, n) && isOrthonormal(right, cols);
    },
  },
});
