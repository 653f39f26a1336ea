// Mergesort on records that begin with a signed 64-bit key: `i64` for bare keys, `v128` for a key and an index.
// No comparison decides a branch, and each merge runs from both ends at once, so two chains of loads overlap.

const RANK_SORT_UP_TO: usize = 5;
/** Longer halves that do not interleave are copied whole. */
const CHECK_ORDER_ABOVE: usize = 32;

/** `from` and `to` hold the same `n` records. Leaves them stably sorted in `to`, and returns their inversions. */
export function mergeSort<Record>(from: usize, to: usize, n: usize): u64 {
  if (n <= RANK_SORT_UP_TO) return inline.always(rankSort<Record>(from, to, n));
  const half = n >> 1;
  const offset = half * sizeof<Record>();
  const within = mergeSort<Record>(to, from, half) + mergeSort<Record>(to + offset, from + offset, n - half);
  return within + merge<Record>(from, to, n);
}

/** Sends each record straight to its place, which is its own moved by the records that it has to pass. */
function rankSort<Record>(from: usize, to: usize, n: usize): u64 {
  const end = from + n * sizeof<Record>();
  let inversions: usize = 0;
  for (let at = from; at < end; at += sizeof<Record>()) {
    const key = load<i64>(at);
    let rank: usize = 0;
    let passed: usize = 0;
    for (let other = from; other < at; other += sizeof<Record>()) rank += usize(load<i64>(other) <= key);
    for (let other = at + sizeof<Record>(); other < end; other += sizeof<Record>()) {
      passed += usize(load<i64>(other) < key);
    }
    store<Record>(to + (rank + passed) * sizeof<Record>(), load<Record>(at));
    inversions += passed;
  }
  return u64(inversions);
}

/** Merges the halves of `from`. Each end emits only ⌊n/2⌋ records, so neither can run off a half. */
function merge<Record>(from: usize, to: usize, n: usize): u64 {
  const size: usize = sizeof<Record>();
  const half = n >> 1;
  const middle = from + half * size;
  const pairs = u64(half) * u64(n - half);
  let left = from;
  let right = middle;
  let lastLeft = middle - size;
  let lastRight = from + (n - 1) * size;
  if (n > CHECK_ORDER_ABOVE) {
    if (load<i64>(lastLeft) <= load<i64>(right)) {
      memory.copy(to, from, n * size);
      return 0;
    }
    if (load<i64>(lastRight) < load<i64>(left)) {
      memory.copy(to, middle, (n - half) * size);
      memory.copy(to + (n - half) * size, from, half * size);
      return pairs;
    }
  }

  // Where a record goes follows from the two places read, which spares a register for each end.
  const shift = to - from - middle;
  // Summed over the output, the position in the left half tells how many pairs were already in order.
  let positions: u64 = u64(half) * u64(size);
  for (let steps = half; steps > 0; steps--) {
    positions += u64(left);
    const a = load<i64>(left);
    const b = load<i64>(right);
    inline.always(emit<Record>(left + right + shift, left, right, a, b, b < a));
    left += usize(a <= b) << alignof<Record>();
    right += usize(b < a) << alignof<Record>();

    const c = load<i64>(lastLeft);
    const d = load<i64>(lastRight);
    inline.always(emit<Record>(lastLeft + lastRight + shift + size, lastLeft, lastRight, c, d, c <= d));
    lastLeft -= usize(d < c) << alignof<Record>();
    lastRight -= usize(c <= d) << alignof<Record>();
    positions += u64(lastLeft);
  }
  if (n & 1) {
    positions += u64(left);
    store<Record>(left + right + shift, load<Record>(select<usize>(left, right, left <= lastLeft)));
  }
  const ordered = (positions - u64(n) * u64(from)) / u64(size) - ((u64(half) * u64(half - 1)) >> 1);
  return pairs - ordered;
}

/** Writes one of two records, given their keys. */
function emit<Record>(to: usize, left: usize, right: usize, leftKey: i64, rightKey: i64, takeRight: bool): void {
  if (isVector<Record>()) store<Record>(to, load<Record>(select<usize>(right, left, takeRight)));
  else store<i64>(to, select<i64>(rightKey, leftKey, takeRight));
}
