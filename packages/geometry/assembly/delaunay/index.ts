// Guibas–Stolfi in two passes. `plan` partitions the points and lists the leaves and merges of the recursion in the
// order in which they finish; `advance` carries them out on a stack of rim edges. It has only float filters, so it
// stops at a step that needs an exact predicate, and JavaScript finishes that step on the same memory.
import { cycle, segment, useMesh } from './mesh';
import { partition, sort, usePoints } from './points';
import { connectTangent, turn, UNSURE, zip } from './seam';

/** Up to this many points, changing the direction of the cut saves less than it costs to sort again. */
const STRIP = 12;

// A step is a byte: 0 or 1 to merge along that axis, or a leaf of 2 or 3 points.
let step: usize = 0;
let lastStep: usize = 0;
/** The top of the stack, and the first point that is in no leaf yet. */
let top: usize = 0;
let point: i32 = 0;

/** What JavaScript reads and writes when `advance` stops. */
export let first: i32 = 0;
export let second: i32 = 0;
export { end, setMesh, spare } from './mesh';
export { base } from './seam';

/** Takes `count` points at `xy` with their `indices`, a mesh at `edges`, and room for the steps and the stack. */
export function plan(count: i32, xy: usize, indices: usize, edges: usize, steps: usize, stack: usize): void {
  usePoints(xy, indices);
  useMesh(edges, count);
  step = lastStep = steps;
  top = stack;
  point = 0;
  divide(0, count, 0);
}

function divide(low: i32, high: i32, axis: i32): void {
  if (high - low <= STRIP) {
    sort(low, high, axis);
    divideSorted(high - low, axis);
    return;
  }
  const slack = (high - low) >> 2;
  let middle = partition(low, high, axis);
  for (let from = low, to = high; middle < low + slack || middle > high - slack; middle = partition(from, to, axis)) {
    if (middle < low + slack) from = middle + 1;
    else to = middle;
  }
  divide(low, middle, 1 - axis);
  divide(middle, high, 1 - axis);
  store<u8>(lastStep++, axis);
}

function divideSorted(count: i32, axis: i32): void {
  if (count > 3) {
    divideSorted(count >> 1, axis);
    divideSorted(count - (count >> 1), axis);
  }
  store<u8>(lastStep++, count > 3 ? axis : count);
}

/**
 * Goes on until the end, returning −1 with the whole's rim in `first`, or until a step needs help, returning its kind.
 * A leaf then starts at point `first`. A merge has not begun if `base` is −1, and has rims `first` and `second`;
 * otherwise it has reached `base` from the tangent `first`.
 */
export function advance(): i32 {
  while (step < lastStep) {
    const kind = <i32>load<u8>(step++);
    if (kind >= 2) {
      first = point;
      point += kind;
      const rim = kind === 2 ? segment(first, first + 1) : triangle(first);
      if (rim === UNSURE) return kind;
      push(rim);
    } else {
      top -= 8;
      first = load<i32>(top);
      second = load<i32>(top, 4);
      const tangent = connectTangent(first, second, kind);
      if (tangent === UNSURE) return kind;
      first = tangent;
      if (!zip(tangent)) return kind;
      push(tangent);
    }
  }
  first = load<i32>(top - 4);
  return -1;
}

export function push(rim: i32): void {
  store<i32>(top, rim);
  top += 4;
}

function triangle(a: i32): i32 {
  const side = turn(a, a + 1, a + 2);
  if (side === 0) return UNSURE;
  const b = a + select(1, 2, side > 0);
  return cycle(a, b, 2 * a + 3 - b);
}
