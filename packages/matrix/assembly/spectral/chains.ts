// A chain of small transformations, each one place further along a line than the last, applied to many lines.
// Neighbouring transformations overlap, so the shared entries stay in registers: a step loads one entry and stores
// one. The lanes hold different lines. The table has three doubles for each step.
import { addTimes, bytes, loadPair, storePair, subtractTimes } from '../common/lanes';

function take(at: usize, gap: usize, adjacent: bool): v128 {
  return adjacent ? v128.load(at) : inline.always(loadPair(at, gap));
}

function put(at: usize, gap: usize, pair: v128, adjacent: bool): void {
  if (adjacent) v128.store(at, pair);
  else inline.always(storePair(at, gap, pair));
}

/** Two lines or, if `four`, four. A step is bound by latency, which the second pair hides. */
function reflectLines(table: usize, end: usize, at: usize, along: usize, gap: usize, adjacent: bool, four: bool): void {
  const far = gap + gap;
  let x0 = inline.always(take(at, gap, adjacent));
  let y0 = inline.always(take(at + along, gap, adjacent));
  let x1 = four ? inline.always(take(at + far, gap, adjacent)) : x0;
  let y1 = four ? inline.always(take(at + far + along, gap, adjacent)) : y0;
  for (; table < end; table += 24, at += along) {
    const tau = v128.load64_splat(table);
    const v1 = v128.load64_splat(table, 8);
    const v2 = v128.load64_splat(table, 16);
    const tauV1 = f64x2.mul(tau, v1);
    const tauV2 = f64x2.mul(tau, v2);
    const z0 = inline.always(take(at + 2 * along, gap, adjacent));
    const sum0 = addTimes(addTimes(x0, v2, z0), v1, y0);
    inline.always(put(at, gap, subtractTimes(x0, tau, sum0), adjacent));
    x0 = subtractTimes(y0, tauV1, sum0);
    y0 = subtractTimes(z0, tauV2, sum0);
    if (four) {
      const z1 = inline.always(take(at + far + 2 * along, gap, adjacent));
      const sum1 = addTimes(addTimes(x1, v2, z1), v1, y1);
      inline.always(put(at + far, gap, subtractTimes(x1, tau, sum1), adjacent));
      x1 = subtractTimes(y1, tauV1, sum1);
      y1 = subtractTimes(z1, tauV2, sum1);
    }
  }
  inline.always(put(at, gap, x0, adjacent));
  inline.always(put(at + along, gap, y0, adjacent));
  if (four) {
    inline.always(put(at + far, gap, x1, adjacent));
    inline.always(put(at + far + along, gap, y1, adjacent));
  }
}

/** Step t is the reflection I − τ·v·vᵀ of entries t to t + 2, with v = (1, v₁, v₂), stored as τ, v₁, v₂. */
export function reflectChain(table: i32, steps: i32, start: i32, along: i32, across: i32, lines: i32): void {
  const first = bytes(table);
  const end = bytes(table + 3 * steps);
  const gap = bytes(across);
  let at = bytes(start);
  for (; lines >= 4; lines -= 4, at += 4 * gap) {
    if (across === 1) inline.always(reflectLines(first, end, at, bytes(along), 8, true, true));
    else inline.always(reflectLines(first, end, at, bytes(along), gap, false, true));
  }
  for (; lines > 0; lines -= 2, at += 2 * gap) {
    inline.always(reflectLines(first, end, at, bytes(along), lines > 1 ? gap : 0, false, false));
  }
}

/**
 * Step t takes the complex entries (x, y) at t and t + 1 to (c·x + s·y, c·y − s̄·x), stored as c, Re s, Im s. Each
 * imaginary part is `plane` past its real part, and a `sign` of −1 conjugates s.
 */
export function rotateChain(
  table: i32,
  steps: i32,
  start: i32,
  along: i32,
  across: i32,
  lines: i32,
  plane: i32,
  sign: f64,
): void {
  const step = bytes(along);
  const im = bytes(plane);
  const end = bytes(table + 3 * steps);
  const signs = f64x2.splat(sign);
  for (; lines > 0; lines -= 2, start += 2 * across) {
    const gap = lines > 1 ? bytes(across) : 0;
    let at = bytes(start);
    let xRe = loadPair(at, gap);
    let xIm = loadPair(at + im, gap);
    for (let entry = bytes(table); entry < end; entry += 24, at += step) {
      const c = v128.load64_splat(entry);
      const sRe = v128.load64_splat(entry, 8);
      const sIm = f64x2.mul(signs, v128.load64_splat(entry, 16));
      const yRe = inline.always(loadPair(at + step, gap));
      const yIm = inline.always(loadPair(at + step + im, gap));
      inline.always(storePair(at, gap, subtractTimes(addTimes(f64x2.mul(c, xRe), sRe, yRe), sIm, yIm)));
      inline.always(storePair(at + im, gap, addTimes(addTimes(f64x2.mul(c, xIm), sRe, yIm), sIm, yRe)));
      const nextRe = subtractTimes(subtractTimes(f64x2.mul(c, yRe), sRe, xRe), sIm, xIm);
      xIm = addTimes(subtractTimes(f64x2.mul(c, yIm), sRe, xIm), sIm, xRe);
      xRe = nextRe;
    }
    storePair(at, gap, xRe);
    storePair(at + im, gap, xIm);
  }
}
