import type { AnySemiring } from '@divconq/core';
import { divisionBy } from '@divconq/core/internal';
import { hasRoot } from '../../roots/problem.js';
import { type ConvolutionProblem, longerLength, shorterLength } from '../problem.js';

const RADICES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/** Ring operations per element in one stage. Radix 2 alone needs no products inside its butterflies. */
const stageCost = (radix: number): number => (radix === 2 ? 1.5 : 2 * radix - 1);

/** The length of the blocks into which a much longer operand is cut, or its whole length. */
export function blockLengthOf(problem: ConvolutionProblem): number {
  const short = shorterLength(problem);
  const blockLength = 2 ** Math.ceil(Math.log2(3 * short)) - short + 1;
  return longerLength(problem) > 2 * blockLength ? blockLength : longerLength(problem);
}

/** The fewest points that determine the product of one block. It is at least 3, since every ring has the roots ±1. */
export const pointsNeeded = (problem: ConvolutionProblem): number =>
  shorterLength(problem) === 0 ? 3 : Math.max(3, blockLengthOf(problem) + shorterLength(problem) - 1);

/** Of the orders from `points` up for which the ring has a root and a reciprocal, the cheapest to transform. */
export function transformOrder(ring: AnySemiring, points: number): number | undefined {
  let best: number | undefined;
  let bestCost = Infinity;
  // A ring that lacks a root also lacks those of every multiple of its order.
  const extend = (order: number, cost: number, firstRadix: number): void => {
    const total = Math.max(order, points) * cost;
    if (total >= bestCost || !hasRoot(ring, order)) return;
    if (order < points) {
      for (let i = firstRadix; i < RADICES.length; i++) extend(order * RADICES[i], cost + stageCost(RADICES[i]), i);
    } else if (divisionBy(ring, order)) [best, bestCost] = [order, total];
  };
  extend(1, 0, 0);
  return best;
}
