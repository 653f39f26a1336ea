import { defineAlgorithm } from '@divconq/core';
import { planarHull } from '@divconq/geometry';
import { wrap } from './wrap.js';

/**
 * Chan's convex hull, O(n log h) for h corners. Guess that h ≤ m. Find the hulls of groups of m points, in O(n log m),
 * and gift-wrap those: each corner costs a binary search in every group, so m corners cost O(n log m) too. If the
 * wrap has not closed by then, square the guess. The rounds' costs double, so the last one dominates.
 *
 * @example
 * convexHull([[0, 0], [2, 0], [1, 1], [2, 2], [0, 2]], { algorithm: chan }); // Uint32Array [0, 1, 3, 4]
 */
export const chan = defineAlgorithm(planarHull, {
  name: 'chan',
  run({ coordinates, indices }, { annotate, trace }) {
    for (let guess = 4; ; guess *= guess) {
      const hulls: number[][] = [];
      for (let start = 0; start < indices.length; start += guess) {
        const group = { coordinates, indices: indices.subarray(start, start + guess) };
        // Graham's scan rather than `recurse`, which would start guessing afresh inside every group.
        hulls.push(Array.from(planarHull.solve(group, { algorithm: 'monotone-chain', trace })));
      }
      const corners = wrap(coordinates, hulls, guess);
      if (!corners) continue;
      annotate?.({ guess, hull: [...corners] });
      return corners;
    }
  },
});
