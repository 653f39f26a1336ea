// The transform treats each run of four words as one element, so no butterfly crosses lanes. It takes a polynomial
// modulo x^size − 1 to its remainders modulo size/4 polynomials x⁴ − w, in bit-reversed order. Two levels go in each
// pass, and blocks are finished depth first, so that all but the top passes run inside the cache.
import { isLazy, minus, modulus, plus, settle, times } from './arithmetic';
import { companions, roots } from './roots';

/** A block of this many bytes fits the first-level cache. */
const CACHED_BYTES: usize = 16384;

/** Two levels of butterflies on each block of 4 · `quarter` bytes from `start` to `end`. The first has root `k`. */
function radix4(lazy: bool, splitting: bool, start: usize, end: usize, quarter: usize, k: usize): void {
  const p = i32x4.splat(modulus);
  const bound = lazy ? i32x4.add(p, p) : p;
  const rootTable = roots;
  const companionTable = companions;
  for (let block = start; block < end; block += quarter << 2, k++) {
    const w = v128.load32_splat(rootTable + (k << 2));
    const wc = v128.load32_splat(companionTable + (k << 2));
    const u = v128.load32_splat(rootTable + (k << 3));
    const uc = v128.load32_splat(companionTable + (k << 3));
    const v = v128.load32_splat(rootTable + (k << 3), 4);
    const vc = v128.load32_splat(companionTable + (k << 3), 4);
    const stop = block + quarter;
    let at0 = block;
    do {
      const at1 = at0 + quarter;
      const at2 = at1 + quarter;
      const at3 = at2 + quarter;
      if (splitting) {
        const x3 = inline.always(times(lazy, v128.load(at3), w, wc, p));
        const x2 = inline.always(times(lazy, v128.load(at2), w, wc, p));
        const x1 = inline.always(settle(lazy, v128.load(at1), bound));
        const y1 = inline.always(times(lazy, plus(lazy, x1, x3, bound), u, uc, p));
        const y3 = inline.always(times(lazy, minus(lazy, x1, x3, bound), v, vc, p));
        const x0 = inline.always(settle(lazy, v128.load(at0), bound));
        const y0 = inline.always(settle(lazy, plus(lazy, x0, x2, bound), bound));
        const y2 = inline.always(settle(lazy, minus(lazy, x0, x2, bound), bound));
        v128.store(at0, inline.always(plus(lazy, y0, y1, bound)));
        v128.store(at1, inline.always(minus(lazy, y0, y1, bound)));
        v128.store(at2, inline.always(plus(lazy, y2, y3, bound)));
        v128.store(at3, inline.always(minus(lazy, y2, y3, bound)));
      } else {
        const x0 = v128.load(at0);
        const x1 = v128.load(at1);
        const y1 = inline.always(times(lazy, minus(lazy, x0, x1, bound), u, uc, p));
        const y0 = inline.always(settle(lazy, plus(lazy, x0, x1, bound), bound));
        const x2 = v128.load(at2);
        const x3 = v128.load(at3);
        const y3 = inline.always(times(lazy, minus(lazy, x2, x3, bound), v, vc, p));
        const y2 = inline.always(settle(lazy, plus(lazy, x2, x3, bound), bound));
        v128.store(at0, inline.always(settle(lazy, plus(lazy, y0, y2, bound), bound)));
        v128.store(at2, inline.always(times(lazy, minus(lazy, y0, y2, bound), w, wc, p)));
        v128.store(at1, inline.always(settle(lazy, plus(lazy, y1, y3, bound), bound)));
        v128.store(at3, inline.always(times(lazy, minus(lazy, y1, y3, bound), w, wc, p)));
      }
      at0 += 16;
    } while (at0 < stop);
  }
}

/** The top level alone, whose root is 1. It is its own transpose. */
function radix2(lazy: bool, start: usize, half: usize): void {
  const bound = i32x4.splat(lazy ? 2 * modulus : modulus);
  for (let at = start; at < start + half; at += 16) {
    const x = v128.load(at);
    const y = v128.load(at + half);
    v128.store(at, inline.always(settle(lazy, plus(lazy, x, y, bound), bound)));
    v128.store(at + half, inline.always(settle(lazy, minus(lazy, x, y, bound), bound)));
  }
}

function topPass(start: usize, half: usize): void {
  if (isLazy()) inline.always(radix2(true, start, half));
  else inline.always(radix2(false, start, half));
}

function splitPass(start: usize, end: usize, quarter: usize, k: usize): void {
  if (isLazy()) inline.always(radix4(true, true, start, end, quarter, k));
  else inline.always(radix4(false, true, start, end, quarter, k));
}

function mergePass(start: usize, end: usize, quarter: usize, k: usize): void {
  if (isLazy()) inline.always(radix4(true, false, start, end, quarter, k));
  else inline.always(radix4(false, false, start, end, quarter, k));
}

function split(start: usize, bytes: usize, k: usize): void {
  if (bytes > CACHED_BYTES) {
    splitPass(start, start + bytes, bytes >> 2, k);
    for (let i: usize = 0; i < 4; i++) split(start + i * (bytes >> 2), bytes >> 2, 4 * k + i);
    return;
  }
  for (let quarter = bytes >> 2; quarter >= 16; quarter >>= 2, k <<= 2) splitPass(start, start + bytes, quarter, k);
}

function merge(start: usize, bytes: usize, k: usize): void {
  if (bytes > CACHED_BYTES) {
    for (let i: usize = 0; i < 4; i++) merge(start + i * (bytes >> 2), bytes >> 2, 4 * k + i);
    mergePass(start, start + bytes, bytes >> 2, k);
    return;
  }
  for (let quarter: usize = 16; quarter < bytes; quarter <<= 2) {
    mergePass(start, start + bytes, quarter, k * (bytes >> (ctz(quarter) + 2)));
  }
}

/** Transforms `size` residues in place, for a power of two of at least 16. */
export function forward(data: usize, size: usize): void {
  if (ctz(size) & 1) {
    topPass(data << 2, size << 1);
    split(data << 2, size << 1, 0);
    split((data << 2) + (size << 1), size << 1, 1);
  } else split(data << 2, size << 2, 0);
}

/**
 * The transpose of `forward`, which shares its table. It undoes it, except that run j of four words comes out at −j
 * mod size/4 and multiplied by size/4.
 */
export function backward(data: usize, size: usize): void {
  if (ctz(size) & 1) {
    merge(data << 2, size << 1, 0);
    merge((data << 2) + (size << 1), size << 1, 1);
    topPass(data << 2, size << 1);
  } else merge(data << 2, size << 2, 0);
}
