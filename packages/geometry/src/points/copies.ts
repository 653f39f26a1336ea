import type { PointSet, SpatialSet } from './point-set.js';
import { scratch } from './scratch.js';

const SIGN_BIT = 1 << 31;
/** From this many points, a hash table of them all no longer fits in cache. */
const MANY = 2 ** 12;

/** The bits of some doubles, for `hashPoint`. */
export const wordsOf = (values: Float64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, 2 * values.length);

/** A hash of point i, the same for 0 and −0. */
export function hashPoint(words: Int32Array, dimensions: number, i: number): number {
  let hash = 0;
  for (let k = 2 * dimensions * i, end = k + 2 * dimensions; k < end; k++) {
    hash = Math.imul(hash ^ (words[k] === SIGN_BIT ? 0 : words[k]), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

/** A zeroed hash table, whose length is a power of two, that `count` entries fill by half at most. */
export const emptyTable = (count: number): Int32Array => new Int32Array(1 << (32 - Math.clz32(2 * count)));

/** The points that share the top bits of their hash with another: all copies, and about a tenth of the rest. */
function suspects({ coordinates, dimensions, indices }: SpatialSet): Uint32Array {
  const count = indices.length;
  const words = wordsOf(coordinates);
  const shift = Math.clz32(count) - 3;
  const markWords = 1 << (28 - shift);
  const buffer = scratch(4 * (count + markWords));
  const slots = new Uint32Array(buffer, 0, count);
  // Two bits for each slot: seen, and seen again.
  const marks = new Int32Array(buffer, 4 * count, markWords).fill(0);
  for (let k = 0; k < count; k++) {
    const slot = (slots[k] = hashPoint(words, dimensions, indices[k]) >>> shift);
    const seen = 1 << (2 * (slot & 15));
    marks[slot >> 4] |= seen | ((marks[slot >> 4] & seen) << 1);
  }
  let kept = 0;
  for (let k = 0; k < count; k++) {
    const slot = slots[k];
    slots[kept] = indices[k];
    kept += (marks[slot >> 4] >>> (2 * (slot & 15) + 1)) & 1;
  }
  return slots.subarray(0, kept);
}

/** Calls `visit` for each point that equals one listed before it, with the lowest index among those. Expected O(n). */
export function forEachCopy(points: SpatialSet, visit: (copy: number, lowest: number) => void): void {
  const { coordinates, dimensions } = points;
  const indices = points.indices.length < MANY ? points.indices : suspects(points);
  const words = wordsOf(coordinates);
  const table = emptyTable(indices.length);
  const mask = table.length - 1;
  for (let position = 0; position < indices.length; position++) {
    const i = indices[position];
    let slot = hashPoint(words, dimensions, i) & mask;
    for (; table[slot] !== 0; slot = (slot + 1) & mask) {
      const other = table[slot] - 1;
      let k = 0;
      while (k < dimensions && coordinates[i * dimensions + k] === coordinates[other * dimensions + k]) k++;
      if (k < dimensions) continue;
      visit(i, other);
      break;
    }
    if (table[slot] === 0 || i < table[slot]) table[slot] = i + 1;
  }
}

/** A whole input, of whose equal points the first stands for all. */
export interface DistinctPoints {
  readonly distinct: PointSet;
  /** Each of the other points, in order, followed by the first point that it equals. */
  readonly copies: number[];
}

export function withoutCopies(input: SpatialSet): DistinctPoints {
  const copies: number[] = [];
  forEachCopy(input, (copy, first) => copies.push(copy, first));
  let { indices } = input;
  if (copies.length > 0) {
    indices = new Uint32Array(indices.length - copies.length / 2);
    for (let i = 0, kept = 0, next = 0; kept < indices.length; i++) {
      if (next < copies.length && copies[next] === i) next += 2;
      else indices[kept++] = i;
    }
  }
  return { distinct: { coordinates: input.coordinates, indices }, copies };
}
