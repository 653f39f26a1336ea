// Sorts doubles, none of them NaN, as 64-bit integers of the same order, since integers compare in one cycle.
// Each function takes `n` doubles at `data`, and needs as much room again behind its records.
import { mergeSort } from './merge';
import { quickSort, seedPivots } from './quick';

/** Turns the bits of a double into a key, and back: a negative one has its magnitude flipped. */
function flip(bits: i64): i64 {
  return bits ^ ((bits >> 63) >>> 1);
}

/** Adding 0 turns −0 into 0, so that the two tie. */
function tyingKey(at: usize): i64 {
  return flip(reinterpret<i64>(load<f64>(at) + 0.0));
}

function flipAll(start: usize, end: usize): void {
  for (let at = start; at < end; at += 8) store<i64>(at, flip(load<i64>(at)));
}

/** Sorts, with −0 before 0. */
export function sortByMerging(data: usize, n: usize): void {
  const end = data + (n << 3);
  flipAll(data, end);
  memory.copy(end, data, n << 3);
  mergeSort<i64>(end, data, n);
  flipAll(data, end);
}

/** Sorts, with −0 before 0. */
export function sortByPartitioning(data: usize, n: usize, seed: u32, depth: i32): void {
  const end = data + (n << 3);
  flipAll(data, end);
  seedPivots(seed);
  quickSort(data, end, end, i64.MIN_VALUE, depth);
  flipAll(data, end);
}

/** Sorts, with 0 for −0, and returns the number of inversions. */
export function sortAndCount(data: usize, n: usize): f64 {
  const end = data + (n << 3);
  for (let at = data; at < end; at += 8) store<i64>(at, tyingKey(at));
  memory.copy(end, data, n << 3);
  const inversions = mergeSort<i64>(end, data, n);
  flipAll(data, end);
  return f64(inversions);
}

/** Sorts the `n` 32-bit indices that follow the doubles by them, and leaves them at `data`. Records take 16 bytes. */
export function sortIndices(data: usize, n: usize): void {
  const indices = data + (n << 3);
  const records = data + (n << 4);
  for (let i: usize = 0; i < n; i++) {
    store<i64>(records + (i << 4), tyingKey(data + (i << 3)));
    store<u32>(records + (i << 4), load<u32>(indices + (i << 2)), 8);
  }
  memory.copy(data, records, n << 4);
  mergeSort<v128>(data, records, n);
  for (let i: usize = 0; i < n; i++) store<u32>(data + (i << 2), load<u32>(records + (i << 4), 8));
}
