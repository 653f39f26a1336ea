import { distance, exactOrder, indexOrder, roughOrder, upperBound } from '../exact/distances.js';
import { forEachCopy } from '../points/copies.js';
import type { SpatialSet } from '../points/point-set.js';
import type { Pair } from './problem.js';

/** Keeps the closest of the pairs that it is offered, by exact distance and then by lowest indices. */
export class ClosestSoFar {
  /** No pair that is farther apart than this along any axis can win or tie. */
  reach = Infinity;
  distance = Infinity;
  private i = -1;
  private j = -1;

  constructor(readonly points: SpatialSet) {}

  offer(a: number, b: number): void {
    const { coordinates, dimensions } = this.points;
    const length = distance(coordinates, dimensions, a, b);
    if (length > this.reach) return;
    const { i, j } = this;
    if (i >= 0) {
      const order =
        roughOrder(length, this.distance) || exactOrder(coordinates, dimensions, a, b, i, j) || indexOrder(a, b, i, j);
      if (order >= 0) return;
    }
    this.i = Math.min(a, b);
    this.j = Math.max(a, b);
    this.distance = length;
    this.reach = upperBound(length);
  }

  /** Whether two equal points have turned up. A search stops there, since any number of pairs may tie at 0. */
  get foundEqual(): boolean {
    return this.distance === 0;
  }

  get pair(): Pair {
    return { i: this.i, j: this.j, distance: this.distance };
  }

  /** The answer, once the search has ended or has stopped at equal points. */
  finish(): Pair {
    if (this.foundEqual) {
      forEachCopy(this.points, (a, b) => {
        if (indexOrder(a, b, this.i, this.j) < 0) this.offer(a, b);
      });
    }
    return this.pair;
  }
}
