import { builtinRings, isField } from '@divconq/core';
import { Matrix, multiply, rank } from '@divconq/matrix';
import { random } from '../src/data.js';
import { bundleSize } from '../src/footprint.js';
import type { Suite } from '../src/rows.js';
import { doubleProduct, modularProduct, singleProduct } from './matrix/products.js';
import { complexSolve, rationalSolve, realInverse, realSolve } from './matrix/systems.js';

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
    {
      job: 'bundle of Matrix and multiply',
      unit: 'kB',
      measure: () => bundleSize('Matrix, multiply', '@divconq/matrix'),
    },
  ],
} satisfies Suite;
