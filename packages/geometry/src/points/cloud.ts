import type { Axis, PointSet } from './point-set.js';
import { scratch } from './scratch.js';

export const CLOUD_BYTES_PER_POINT = 20;

/** Up to this many points, insertion sort beats another partition. */
const FEW = 12;
/** From this many points, a pivot chosen among nine repays its cost over one chosen among three. */
const MANY = 128;
const BLOCK = 256;
const blockNotes = new Int32Array(2 * BLOCK);

/**
 * A working copy of a set's first two coordinates, reordered together with the points' indices, so that each half of a
 * recursion lies together in memory. The order along an axis breaks ties by the other axis, then by index.
 */
export class Cloud {
  readonly xy: Float64Array;
  readonly indices: Uint32Array;
  private state = 1;

  /** The copy lies in `buffer` from byte `offset`. */
  constructor(
    { coordinates, indices }: PointSet,
    dimensions = 2,
    buffer = scratch(CLOUD_BYTES_PER_POINT * indices.length),
    offset = 0,
  ) {
    const xy = new Float64Array(buffer, offset, 2 * indices.length);
    const second = Math.min(1, dimensions - 1);
    for (let k = 0; k < indices.length; k++) {
      xy[2 * k] = coordinates[dimensions * indices[k]];
      xy[2 * k + 1] = coordinates[dimensions * indices[k] + second];
    }
    this.xy = xy;
    this.indices = new Uint32Array(buffer, offset + xy.byteLength, indices.length);
    this.indices.set(indices);
  }

  /**
   * Divides the points from `low` up to `high` at a position within `slack` of their middle, and returns it. The first
   * point of the upper part is its least. Expected O(n): with a slack of n/4, one pass nearly always does it.
   */
  split(low: number, high: number, axis: Axis, slack: number): number {
    const middle = (low + high) >> 1;
    while (high - low > FEW) {
      const pivot = this.partition(low, high, axis);
      if (Math.abs(pivot - middle) <= slack) return pivot;
      if (pivot < middle) low = pivot + 1;
      else high = pivot;
    }
    this.insertionSort(low, high, axis);
    return middle;
  }

  sort(low: number, high: number, axis: Axis): void {
    if (high - low <= FEW) return this.insertionSort(low, high, axis);
    const middle = this.split(low, high, axis, (high - low) >> 2);
    this.sort(low, middle, axis);
    this.sort(middle + 1, high, axis);
  }

  private precedes(a: number, b: number, axis: Axis): boolean {
    const { xy } = this;
    if (xy[2 * a + axis] !== xy[2 * b + axis]) return xy[2 * a + axis] < xy[2 * b + axis];
    if (xy[2 * a + 1 - axis] !== xy[2 * b + 1 - axis]) return xy[2 * a + 1 - axis] < xy[2 * b + 1 - axis];
    return this.indices[a] < this.indices[b];
  }

  private swap(a: number, b: number): void {
    const { xy, indices } = this;
    const x = xy[2 * a];
    const y = xy[2 * a + 1];
    const index = indices[a];
    xy[2 * a] = xy[2 * b];
    xy[2 * a + 1] = xy[2 * b + 1];
    indices[a] = indices[b];
    xy[2 * b] = x;
    xy[2 * b + 1] = y;
    indices[b] = index;
  }

  private insertionSort(low: number, high: number, axis: Axis): void {
    const { xy, indices } = this;
    const other = 1 - axis;
    for (let k = low + 1; k < high; k++) {
      const along = xy[2 * k + axis];
      const across = xy[2 * k + other];
      const index = indices[k];
      let at = k;
      for (; at > low && xy[2 * at - 2 + axis] >= along; at--) {
        const before = at - 1;
        if (xy[2 * before + axis] === along && (xy[2 * before + other] - across || indices[before] - index) < 0) break;
        xy[2 * at] = xy[2 * before];
        xy[2 * at + 1] = xy[2 * before + 1];
        indices[at] = indices[before];
      }
      xy[2 * at + axis] = along;
      xy[2 * at + other] = across;
      indices[at] = index;
    }
  }

  private medianOf(a: number, b: number, c: number, axis: Axis): number {
    const rising = +this.precedes(a, b, axis);
    const notB = rising ^ +this.precedes(b, c, axis);
    const notC = rising ^ +this.precedes(a, c, axis);
    return b + notB * (c - b + notC * (a - c));
  }

  /** The median of three points, one from each third of the range, at a random offset. */
  private sample(low: number, high: number, axis: Axis): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) & 0x3fffffff;
    const third = ((high - low) / 3) | 0;
    const first = low + ((this.state * 2 ** -30 * third) | 0);
    return this.medianOf(first, first + third, first + 2 * third, axis);
  }

  /**
   * Hoare's partition in blocks (Edelkamp and Weiß): note which points of a block are on the wrong side, and only then
   * swap them, so that no branch depends on which side a point falls.
   */
  private partition(low: number, high: number, axis: Axis): number {
    let pivot = this.sample(low, high, axis);
    if (high - low >= MANY)
      pivot = this.medianOf(pivot, this.sample(low, high, axis), this.sample(low, high, axis), axis);
    const last = high - 1;
    this.swap(pivot, last);

    const { xy } = this;
    const strays = blockNotes;
    const line = xy[2 * last + axis];
    let left = low;
    let right = last;
    // The noted points that are still to be swapped are strays[leftFrom…leftTo) and strays[rightFrom…rightTo).
    let leftFrom = 0;
    let leftTo = 0;
    let rightFrom = 0;
    let rightTo = 0;
    while (left < right) {
      if (leftFrom === leftTo) {
        leftFrom = leftTo = 0;
        for (const end = Math.min(left + BLOCK, (left + right + 1) >> 1); left < end; left++) {
          const along = xy[2 * left + axis];
          strays[leftTo] = left;
          leftTo += along === line ? +this.precedes(last, left, axis) : +(along > line);
        }
      }
      if (rightFrom === rightTo) {
        rightFrom = rightTo = BLOCK;
        for (const end = Math.max(right - BLOCK, left); right > end;) {
          const along = xy[2 * --right + axis];
          strays[rightTo] = right;
          rightTo += along === line ? +this.precedes(right, last, axis) : +(along < line);
        }
      }
      for (let k = Math.min(leftTo - leftFrom, rightTo - rightFrom); k > 0; k--) {
        this.swap(strays[leftFrom++], strays[rightFrom++]);
      }
    }
    while (leftFrom < leftTo) this.swap(strays[--leftTo], --left);
    while (rightFrom < rightTo) this.swap(strays[--rightTo], left++);
    this.swap(left, last);
    return left;
  }
}

/** The indices of a set in order along an axis. */
export function sortedIndices(points: PointSet, axis: Axis, dimensions = 2): Uint32Array {
  const cloud = new Cloud(points, dimensions);
  cloud.sort(0, cloud.indices.length, axis);
  return cloud.indices.slice();
}

/** The two halves of a set of the plane along an axis, and the coordinate of the line between them. Expected O(n). */
export function halve(points: PointSet, axis: Axis): { lower: Uint32Array; upper: Uint32Array; line: number } {
  const cloud = new Cloud(points);
  const middle = cloud.split(0, cloud.indices.length, axis, 0);
  let lastBelow = -Infinity;
  for (let k = 0; k < middle; k++) lastBelow = Math.max(lastBelow, cloud.xy[2 * k + axis]);
  const line = lastBelow / 2 + cloud.xy[2 * middle + axis] / 2;
  return { lower: cloud.indices.slice(0, middle), upper: cloud.indices.slice(middle), line };
}
