// The sorting kernels in TypeScript, for where WebAssembly is missing.
import type { Random } from '@divconq/core';
import { allocate } from '@divconq/core/internal';
import { gatherEqual, gatherLess, medianOfThree, sortFew } from './partition.js';

const FEW = 12;

/** Numbers, and the indices that move with them. */
interface Columns {
  readonly keys: Float64Array;
  readonly indices?: Uint32Array;
}

/** Sorts the keys stably, moving the indices with them, and returns their inversions. */
export function mergeNumbers(keys: Float64Array, indices?: Uint32Array): number {
  const copy = allocate('sorting', () => ({ keys: keys.slice(), indices: indices?.slice() }));
  return mergeInto({ keys, indices }, copy, 0, keys.length);
}

/** Both hold the same range at first. They swap roles at each level, so that a merge never copies back. */
function mergeInto(target: Columns, source: Columns, start: number, end: number): number {
  if (end - start < 2) return 0;
  const middle = (start + end) >> 1;
  let inversions = mergeInto(source, target, start, middle) + mergeInto(source, target, middle, end);
  const { keys, indices } = source;
  const { keys: sortedKeys, indices: sortedIndices } = target;
  for (let left = start, right = middle, out = start; out < end; out++) {
    const fromRight = left === middle ? 1 : right === end ? 0 : +(keys[right] < keys[left]);
    const taken = left + ((right - left) & -fromRight);
    sortedKeys[out] = keys[taken];
    if (indices) sortedIndices![out] = indices[taken];
    inversions += (middle - left) & -fromRight;
    left += 1 - fromRight;
    right += fromRight;
  }
  return inversions;
}

/** Quicksort, which hands over to mergesort `depth` levels down. */
export function partitionNumbers(
  values: Float64Array,
  start: number,
  end: number,
  random: Random,
  depth: number,
): void {
  for (; end - start > FEW; depth--) {
    if (depth === 0) return void mergeNumbers(values.subarray(start, end));
    const pivot = medianOfThree(values, start, end, random);
    const boundary = gatherLess(values, start, end, pivot);
    partitionNumbers(values, start, boundary, random, depth - 1);
    start = boundary > start ? boundary : gatherEqual(values, start, end, pivot);
  }
  sortFew(values, start, end);
}
