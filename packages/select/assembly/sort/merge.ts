// Mergesort on records that begin with a signed 64-bit key: `i64` for bare keys, `v128` for a key and an index.
// No comparison decides a branch, and each merge runs from both ends at once, so two chains of loads overlap.

const RANK_SORT_UP_TO: usize = 5;

/** `from` and `to` hold the same `n` records. Leaves them stably sorted in `to`, and returns their inversions. */
export function mergeSort<Record>(from: usize, to: usize, n: usize): u64 {
  if (n <= RANK_SORT_UP_TO) return inline.always(rankSort<Record>(from, to, n));
  const half = n >> 1;
  const offset = half * sizeof<Record>();
  const within = mergeSort<Record>(to, from, half) + mergeSort<Record>(to + offset, from + offset, n - half);
  return within + inline.always(merge<Record>(from, to, n));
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
  if (load<i64>(lastLeft) <= load<i64>(right) && n > 32) {
    memory.copy(to, from, n * size);
    return 0;
  }

  // Summed over the output, the position in the left half tells how many pairs were already in order.
  let positions: u64 = 0;
  let front = to;
  for (let back = to + (n - 1) * size; front < back; front += size, back -= size) {
    positions += u64(left);
    const first = inline.always(emit<Record>(front, left, right, true));
    right += first;
    left += size - first;
    const last = inline.always(emit<Record>(back, lastLeft, lastRight, false));
    lastLeft -= last;
    lastRight -= size - last;
    positions += u64(lastLeft + size);
  }
  if (n & 1) {
    positions += u64(left);
    store<Record>(front, load<Record>(select<usize>(left, right, left < lastLeft + size)));
  }
  const ordered = (positions - u64(n) * u64(from)) / u64(size) - ((u64(half) * u64(half - 1)) >> 1);
  return pairs - ordered;
}

/** Writes the lesser or the greater of two records. Returns a record's size if they are inverted, and 0 if not. */
function emit<Record>(to: usize, left: usize, right: usize, lesser: bool): usize {
  const a = load<i64>(left);
  const b = load<i64>(right);
  if (isVector<Record>()) {
    store<Record>(to, load<Record>(lesser ? select<usize>(right, left, b < a) : select<usize>(left, right, b < a)));
  } else {
    store<i64>(to, lesser ? select<i64>(b, a, b < a) : select<i64>(a, b, b < a));
  }
  return usize(b < a) << alignof<Record>();
}
