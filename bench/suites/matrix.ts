import { builtinRings, isField } from '@divconq/core';
import { Matrix, multiply, rank, solve } from '@divconq/matrix';
import { random } from '../src/data.js';
import { bundleSize, inFreshProcess } from '../src/footprint.js';
import type { Figure, Suite } from '../src/rows.js';
import { randomMatrix } from './matrix/peers.js';
import { doubleProduct, modularProduct, singleProduct } from './matrix/products.js';
import { complexSolve, rationalSolve, realInverse, realSolve } from './matrix/systems.js';

/** The growth of peak memory during one call, over the size of its operands and result. */
const peakMemory = (n: number): Figure => ({
  job: `f64 matrix product, ${n}: peak memory over that of the three matrices`,
  unit: '×',
  measure: () =>
    inFreshProcess<number>(`
      import { Matrix, multiply } from '@divconq/matrix';
      const before = process.memoryUsage.rss();
      const [a, b] = [0, 1].map(() => Matrix.zeros(${n}, ${n}));
      for (const { data } of [a, b]) for (let i = 0; i < data.length; i++) data[i] = Math.sin(i);
      multiply(a, b);
      console.log((1024 * process.resourceUsage().maxRSS - before) / (24 * ${n} ** 2));`),
});

/** The second of two calls, at a size where the peers would take minutes. */
const timeAlone = (job: string, n: number, call: (a: Matrix) => unknown): Figure => ({
  job: `${job}, ${n} (ten times the entries)`,
  unit: 'ms',
  measure() {
    const a = randomMatrix(n);
    call(a);
    const start = performance.now();
    call(a);
    return performance.now() - start;
  },
});

export default {
  title: 'Matrix products and linear systems',
  warmUp() {
    for (const ring of builtinRings()) {
      const a = Matrix.fromFlat(
        Array.from({ length: 144 }, () => ring.sample!(random)),
        12,
        12,
        { ring },
      );
      multiply(a, a);
      multiply(a, a, { algorithm: 'eight-way', cutoff: 3 });
      if (isField(ring)) rank(a);
    }
  },
  rows: [
    doubleProduct(256, { must: 1.5, aim: 2 }),
    doubleProduct(1024, { must: 1.5, aim: 2 }),
    singleProduct(1024, { must: 1.2, aim: 1.5 }),
    modularProduct(1024, { must: 1 / 4, aim: 1 / 2 }),
    realSolve(1024, { must: 1.6, aim: 2.2 }),
    realInverse(256),
    realInverse(512),
    complexSolve(256),
    complexSolve(512),
    rationalSolve(100, 1000),
    doubleProduct(1024, {}, 'classical'),
    doubleProduct(4),
    doubleProduct(32),
    doubleProduct(701),
    singleProduct(701),
    realSolve(4),
    realInverse(4, {}),
    realSolve(32),
    realSolve(256),
    timeAlone('f64 matrix product', 3200, (a) => multiply(a, a)),
    timeAlone('f64 solve', 3200, (a) => solve(a, a.block(0, 0, a.rows, 1))),
    peakMemory(1024),
    peakMemory(3200),
    {
      job: 'bundle of Matrix and multiply',
      unit: 'kB',
      measure: () => bundleSize('Matrix, multiply', '@divconq/matrix'),
    },
  ],
} satisfies Suite;
