// The edges, laid out as in `Mesh`: the arrays `origin`, `left` and `right`, one after another.
let origins: usize = 0;
let lefts: usize = 0;
let rights: usize = 0;
export let end: i32 = 0;
export let spare: i32 = -1;

export function useMesh(edges: usize, count: i32): void {
  origins = edges;
  lefts = origins + 24 * <usize>count;
  rights = lefts + 24 * <usize>count;
  setMesh(0, -1);
}

export function setMesh(firstUnused: i32, lastRemoved: i32): void {
  end = firstUnused;
  spare = lastRemoved;
}

export function origin(e: i32): i32 {
  return load<i32>(origins + ((<usize>e) << 2));
}

export function left(e: i32): i32 {
  return load<i32>(lefts + ((<usize>e) << 2));
}

export function right(e: i32): i32 {
  return load<i32>(rights + ((<usize>e) << 2));
}

function link(first: i32, second: i32): void {
  store<i32>(lefts + ((<usize>first) << 2), second);
  store<i32>(rights + ((<usize>second) << 2), first);
}

function create(from: i32, to: i32): i32 {
  let e = spare;
  if (e >= 0) {
    spare = origin(e);
  } else {
    e = end;
    end += 2;
  }
  store<i32>(origins + ((<usize>e) << 2), from);
  store<i32>(origins + ((<usize>(e ^ 1)) << 2), to);
  return e;
}

export function connect(a: i32, b: i32): i32 {
  const e = inline.always(create(origin(a), origin(b)));
  const afterA = left(a);
  const beforeB = right(b);
  inline.always(link(e, afterA));
  inline.always(link(a, e));
  inline.always(link(beforeB, e ^ 1));
  inline.always(link(e ^ 1, b));
  return e;
}

export function remove(e: i32): void {
  inline.always(link(right(e), left(e)));
  inline.always(link(right(e ^ 1), left(e ^ 1)));
  store<i32>(origins + ((<usize>e) << 2), spare);
  spare = e;
}

export function segment(from: i32, to: i32): i32 {
  const e = create(from, to);
  link(e, e);
  link(e ^ 1, e ^ 1);
  return e;
}

/** The triangle of three counter-clockwise points. Returns a rim edge. */
export function cycle(a: i32, b: i32, c: i32): i32 {
  const ab = create(a, b);
  const bc = create(b, c);
  const ca = create(c, a);
  pair(ab, ca ^ 1);
  pair(bc, ab ^ 1);
  pair(ca, bc ^ 1);
  return ab;
}

function pair(e: i32, f: i32): void {
  link(e, f);
  link(f, e);
}
