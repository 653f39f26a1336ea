// Randomised quicksort on signed 64-bit keys, with a partition in which no comparison decides a branch.
import { mergeSort } from './merge';

const MERGE_UP_TO: usize = 24;

let state: u32 = 0;

export function seedPivots(seed: u32): void {
  state = seed;
}

function randomKey(start: usize, n: usize): i64 {
  state = state * 747796405 + 2891336453;
  return load<i64>(start + (usize((u64(state) * u64(n)) >> 32) << 3));
}

/** Moves the keys under `bound` to the front, and returns where they end. */
function partition(start: usize, end: usize, bound: i64): usize {
  let boundary = start;
  for (let at = start; at < end; at += 8) {
    const key = load<i64>(at);
    store<i64>(at, load<i64>(boundary));
    store<i64>(boundary, key);
    boundary += usize(key < bound) << 3;
  }
  return boundary;
}

/** Sorts keys of which none is under `least`. Mergesort takes over `depth` levels down, in `scratch`. */
export function quickSort(start: usize, end: usize, scratch: usize, least: i64, depth: i32): void {
  for (; end - start > MERGE_UP_TO << 3 && depth > 0; depth--) {
    const n = (end - start) >> 3;
    const a = inline.always(randomKey(start, n));
    const b = inline.always(randomKey(start, n));
    const c = inline.always(randomKey(start, n));
    const pivot = max(min(a, b), min(max(a, b), c));
    // A pivot that is the least possible key splits off its equals, which are then in place.
    const boundary = partition(start, end, pivot + i64(pivot === least));
    if (pivot !== least) quickSort(start, boundary, scratch, least, depth - 1);
    start = boundary;
    least = pivot;
  }
  for (let at = start; at < end; at += 8) store<i64>(scratch + at - start, load<i64>(at));
  mergeSort<i64>(scratch, start, (end - start) >> 3);
}
