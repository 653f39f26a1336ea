// The merge of src/delaunay/seam.ts, which explains it and proves the filter's bounds. This one stops where that one
// calls an exact predicate.
import { connect, left, origin, remove, right } from './mesh';
import { addressOf, precedes } from './points';

export const UNSURE = -1;
const TURN_ERROR: f64 = 1.0 / <f64>((<u64>1) << 50);
const ERROR: f64 = 2 * TURN_ERROR;
const UNDERFLOW: f64 = 1e-140;

/** The base edge at which a merge stopped, or `UNSURE` if it found no tangent. */
export let base: i32 = UNSURE;

/** 1 for counter-clockwise, −1 for clockwise, 0 if the filter cannot tell. */
export function turn(a: i32, b: i32, c: i32): i32 {
  const ax = load<f64>(addressOf(a));
  const ay = load<f64>(addressOf(a), 8);
  const first = (load<f64>(addressOf(b)) - ax) * (load<f64>(addressOf(c), 8) - ay);
  const second = (load<f64>(addressOf(b), 8) - ay) * (load<f64>(addressOf(c)) - ax);
  const bound = TURN_ERROR * (abs(first) + abs(second)) + 1e-300;
  return <i32>(first - second > bound) - <i32>(second - first > bound);
}

function rises(e: i32, axis: i32): i32 {
  return inline.always(precedes(addressOf(origin(e)), addressOf(origin(e ^ 1)), axis));
}

function extremeRim(rim: i32, axis: i32, greatest: i32): i32 {
  while (inline.always(rises(rim, axis)) === greatest) rim = left(rim ^ 1);
  while (inline.always(rises(right(rim), axis)) === greatest) rim = right(rim) ^ 1;
  return rim;
}

export function connectTangent(firstRim: i32, secondRim: i32, axis: i32): i32 {
  base = UNSURE;
  let clockwise = right(inline.always(extremeRim(firstRim, axis, 1)));
  let rim = inline.always(extremeRim(secondRim, axis, 0));
  for (;;) {
    const a = origin(clockwise);
    const b = origin(rim);
    const firstSide = inline.always(turn(a, b, origin(clockwise ^ 1)));
    if (firstSide < 0) {
      clockwise = right(clockwise ^ 1);
      continue;
    }
    const secondSide = inline.always(turn(a, b, origin(rim ^ 1)));
    if (secondSide < 0) rim = left(rim ^ 1);
    else return firstSide === 0 || secondSide === 0 ? UNSURE : connect(clockwise, rim);
  }
  return UNSURE;
}

/** The dot and cross products of the vectors from an edge's far end to a and to b. */
function angleAt(e: i32, a: v128, b: v128): v128 {
  const point = v128.load(addressOf(origin(e ^ 1)));
  const u = f64x2.sub(a, point);
  const v = f64x2.sub(b, point);
  const dots = f64x2.mul(u, v);
  const crosses = f64x2.mul(u, f64x2.shuffle(v, v, 1, 0));
  const firsts = f64x2.shuffle(dots, crosses, 0, 2);
  return f64x2.add(firsts, f64x2.mul(f64x2.shuffle(dots, crosses, 1, 3), f64x2(1, -1)));
}

function sizeOf(angle: v128): f64 {
  return abs(f64x2.extract_lane(angle, 0)) + abs(f64x2.extract_lane(angle, 1)) + UNDERFLOW;
}

/** Positive if the second point is inside the circle through the base and the first. */
function inside(first: v128, second: v128): f64 {
  const products = f64x2.mul(first, f64x2.shuffle(second, second, 1, 0));
  return f64x2.extract_lane(products, 0) - f64x2.extract_lane(products, 1);
}

/** Sews from a base edge up to the other tangent. Returns false if it has to stop at `base`. */
export function zip(edge: i32): bool {
  for (;;) {
    base = edge;
    const a = v128.load(addressOf(origin(edge)));
    const b = v128.load(addressOf(origin(edge ^ 1)));

    let toP = left(edge);
    let p = inline.always(angleAt(toP, a, b));
    let toQ = right(edge ^ 1);
    let q = inline.always(angleAt(toQ, a, b));
    let pSize = inline.always(sizeOf(p));
    let qSize = inline.always(sizeOf(q));
    if (!(abs(f64x2.extract_lane(p, 1)) > ERROR * pSize && abs(f64x2.extract_lane(q, 1)) > ERROR * qSize)) return false;
    const hasP = f64x2.extract_lane(p, 1) > 0;
    const hasQ = f64x2.extract_lane(q, 1) > 0;

    while (hasP) {
      const toNext = left(toP);
      const next = inline.always(angleAt(toNext, a, b));
      const size = inline.always(sizeOf(next));
      const depth = inline.always(inside(p, next));
      const bound = ERROR * (pSize * size);
      if (depth < -bound || toNext === edge) break;
      if (!(depth > bound)) return false;
      inline.always(remove(toP));
      toP = toNext;
      p = next;
      pSize = size;
    }
    while (hasQ) {
      const toNext = right(toQ);
      const next = inline.always(angleAt(toNext, a, b));
      const size = inline.always(sizeOf(next));
      const depth = inline.always(inside(q, next));
      const bound = ERROR * (qSize * size);
      if (depth < -bound || toNext === (edge ^ 1)) break;
      if (!(depth > bound)) return false;
      inline.always(remove(toQ));
      toQ = toNext;
      q = next;
      qSize = size;
    }

    let takeQ = <i32>hasQ;
    if (hasP && hasQ) {
      const depth = inline.always(inside(p, q));
      if (!(abs(depth) > ERROR * (pSize * qSize))) return false;
      takeQ = <i32>(depth > 0);
    } else if (!hasP && !hasQ) {
      return true;
    }
    // The choice is a coin toss, so it is made with a mask rather than a branch.
    const from = toP ^ 1 ^ (-takeQ & (toP ^ 1 ^ edge));
    const to = edge ^ 1 ^ (-takeQ & (edge ^ toQ));
    edge = inline.always(connect(from, to));
  }
  return true;
}
