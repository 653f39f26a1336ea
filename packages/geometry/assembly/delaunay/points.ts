// The points, laid out as in `Cloud`: x and y of each in one vector, and their indices apart. No two are equal.
let xy: usize = 0;
let indices: usize = 0;
let state: u32 = 1;

export function usePoints(coordinates: usize, names: usize): void {
  xy = coordinates;
  indices = names;
  state = 1;
}

export function addressOf(point: i32): usize {
  return xy + ((<usize>point) << 4);
}

/** Whether the point at address a comes before that at b: along the axis, then along the other. It has no branch. */
export function precedes(a: usize, b: usize, axis: i32): i32 {
  const less = i64x2.bitmask(f64x2.lt(v128.load(a), v128.load(b)));
  const greater = i64x2.bitmask(f64x2.gt(v128.load(a), v128.load(b)));
  return ((less >> axis) | ((less >> (axis ^ 1)) & ~(greater >> axis))) & 1;
}

function swap(a: i32, b: i32): void {
  const point = v128.load(addressOf(a));
  const index = load<u32>(indices + ((<usize>a) << 2));
  v128.store(addressOf(a), v128.load(addressOf(b)));
  store<u32>(indices + ((<usize>a) << 2), load<u32>(indices + ((<usize>b) << 2)));
  v128.store(addressOf(b), point);
  store<u32>(indices + ((<usize>b) << 2), index);
}

export function sort(low: i32, high: i32, axis: i32): void {
  for (let k = low + 1; k < high; k++) {
    for (let at = k; at > low && inline.always(precedes(addressOf(at), addressOf(at - 1), axis)); at--) {
      inline.always(swap(at, at - 1));
    }
  }
}

function medianOf(a: i32, b: i32, c: i32, axis: i32): i32 {
  const rising = inline.always(precedes(addressOf(a), addressOf(b), axis));
  const notB = rising ^ inline.always(precedes(addressOf(b), addressOf(c), axis));
  const notC = rising ^ inline.always(precedes(addressOf(a), addressOf(c), axis));
  return b + notB * (c - b + notC * (a - c));
}

/** The median of three points, one from each third of the range, at a random offset. */
function sample(low: i32, high: i32, axis: i32): i32 {
  state = state * 1664525 + 1013904223;
  const third = (high - low) / 3;
  const start = low + <i32>((<u64>state * <u64>third) >> 32);
  return medianOf(start, start + third, start + 2 * third, axis);
}

/** Lomuto's partition, which swaps at every step so as not to branch. Returns where the pivot ends up. */
export function partition(low: i32, high: i32, axis: i32): i32 {
  let pivot = sample(low, high, axis);
  if (high - low >= 64) pivot = medianOf(pivot, sample(low, high, axis), sample(low, high, axis), axis);
  swap(pivot, high - 1);

  const last = addressOf(high - 1);
  const offset = (<usize>axis) << 3;
  const line = load<f64>(last + offset);
  let target = addressOf(low);
  let targetIndex = indices + ((<usize>low) << 2);
  for (let source = target, sourceIndex = targetIndex; source < last; source += 16, sourceIndex += 4) {
    const along = load<f64>(source + offset);
    let before = <usize>(along < line);
    if (along === line) before = <usize>inline.always(precedes(source, last, axis));
    const point = v128.load(source);
    const index = load<u32>(sourceIndex);
    v128.store(source, v128.load(target));
    store<u32>(sourceIndex, load<u32>(targetIndex));
    v128.store(target, point);
    store<u32>(targetIndex, index);
    target += before << 4;
    targetIndex += before << 2;
  }
  const middle = <i32>((target - xy) >> 4);
  swap(middle, high - 1);
  return middle;
}
