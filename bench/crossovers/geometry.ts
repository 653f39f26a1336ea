import { closestPair, convexHull } from '@divconq/geometry';
import { printCrossover } from '../src/crossover.js';
import { uniform } from '../suites/geometry/shapes.js';

await printCrossover('Closest pair: BRUTE_FORCE_POINTS', [6, 8, 12, 16, 24, 32, 64], (size) => {
  const points = uniform(size);
  return {
    'brute-force': () => closestPair(points, { cutoff: Infinity }),
    kernel: () => closestPair(points, { cutoff: 3 }),
  };
});

await printCrossover('Convex hull: MONOTONE_CHAIN_POINTS', [16, 32, 64, 128, 256, 512], (size) => {
  const points = uniform(size);
  return {
    'monotone-chain': () => convexHull(points, { cutoff: Infinity }),
    'one quickhull step': () => convexHull(points, { cutoff: size - 1 }),
  };
});
