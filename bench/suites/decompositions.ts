import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Complex } from '@divconq/core';
import { eigen, leastSquares, Matrix, svd } from '@divconq/matrix';
import { random, randomFloats } from '../src/data.js';
import { type Figure, type Race, race, type Suite } from '../src/rows.js';
import { median, timeInTurns } from '../src/timing.js';
import { contests, type Job } from './decompositions/contests.js';

/** At the larger sizes numpy-ts takes from seconds to hours. It gets one call, and this long for it. */
const PATIENCE_SECONDS = 4;

const nameOf = (job: Job, rows: number, cols: number): string =>
  `${job}, ${rows === cols ? rows : `${rows} × ${cols}`}`;

function againstBoth(job: Job, rows: number, cols = rows): Race {
  return race(nameOf(job, rows, cols), {}, () => contests[job](rows, cols));
}

function againstMlMatrix(job: Job, rows: number, cols = rows, targets: Pick<Race, 'must' | 'aim'> = { must: 1 }): Race {
  return race(`${nameOf(job, rows, cols)}, beside ml-matrix`, targets, () => {
    const contest = contests[job](rows, cols);
    return { ...contest, peers: { 'ml-matrix': contest.peers['ml-matrix'] } };
  });
}

function numpyOnce(job: Job, rows: number, cols = rows): Figure {
  const script = fileURLToPath(new URL('decompositions/numpy-once.ts', import.meta.url));
  const command = [...process.execArgv, script, job, ...[rows, cols, PATIENCE_SECONDS].map(String)];
  return {
    job: `${nameOf(job, rows, cols)}, one call of numpy-ts`,
    unit: 's for numpy-ts',
    measure: () => JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' })),
  };
}

function alone(job: Job, n: number): Figure {
  return {
    job: `${nameOf(job, n, n)} (ten times the entries)`,
    unit: 'ms',
    measure: async () => median((await timeInTurns([contests[job](n, n).ours], { quick: true }))[0]),
  };
}

const large = [256, 512].flatMap((n): [Job, number, number][] => [
  ['least squares', 2 * n, n],
  ['SVD', n, n],
  ['general eigenvectors', n, n],
]);

export default {
  title: 'Eigenvalues, singular values and least squares',
  warmUp() {
    const single = Matrix.fromFlat(Float32Array.from(randomFloats(1600)), 40, 40);
    const complex = Matrix.fromFlat(
      Array.from({ length: 1600 }, () => ({ re: random(), im: random() })),
      40,
      40,
    );
    for (const a of [single, complex] as Matrix<number | Complex, unknown>[]) {
      svd(a);
      eigen(a);
      leastSquares(a, a);
    }
  },
  rows: [
    againstMlMatrix('symmetric eigenvectors', 512, 512, { must: 3, aim: 8 }),
    numpyOnce('symmetric eigenvectors', 512),
    ...large.flatMap((shape) => [againstMlMatrix(...shape), numpyOnce(...shape)]),
    againstBoth('symmetric eigenvectors', 4),
    againstBoth('symmetric eigenvectors', 48),
    againstBoth('SVD', 48),
    againstBoth('general eigenvectors', 24),
    againstBoth('least squares', 100, 3),
    againstMlMatrix('least squares', 100_000, 10, {}),
    alone('symmetric eigenvectors', 1620),
  ],
} satisfies Suite;
