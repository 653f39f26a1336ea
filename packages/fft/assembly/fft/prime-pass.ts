// The Stockham pass of generate.mjs for an odd radix that has no codelet, in O(radix) operations a point.
import { storeProduct } from './products';

/** Four vectors for each pair of points k and radix − k, for a radix below 64: their sum and their difference. */
const PAIRS = memory.data(32 * 64, 16);
/** Two vectors for each output, which must be stored in ascending order. */
const OUTPUTS = memory.data(64 * 32, 16);

function butterfly<T>(radix: usize, from: usize, gap: usize, step: usize, roots: usize): void {
  const half = radix / 2;
  const firstRe = v128.load(from);
  const firstIm = v128.load(from + gap);
  for (let k: usize = 1; k <= half; k++) {
    const a = from + k * step;
    const b = from + (radix - k) * step;
    v128.store(PAIRS + 64 * k, v128.add<T>(v128.load(a), v128.load(b)));
    v128.store(PAIRS + 64 * k, v128.add<T>(v128.load(a + gap), v128.load(b + gap)), 16);
    v128.store(PAIRS + 64 * k, v128.sub<T>(v128.load(a), v128.load(b)), 32);
    v128.store(PAIRS + 64 * k, v128.sub<T>(v128.load(a + gap), v128.load(b + gap)), 48);
  }
  for (let j: usize = 0; j <= half; j++) {
    let cosinesRe = firstRe;
    let cosinesIm = firstIm;
    let sinesRe = i32x4.splat(0);
    let sinesIm = sinesRe;
    for (let pair = PAIRS + 64; pair <= PAIRS + 64 * half; pair += 64, roots += 2 * sizeof<T>()) {
      const cos = v128.load_splat<T>(roots);
      const sin = v128.load_splat<T>(roots + sizeof<T>());
      cosinesRe = v128.add<T>(cosinesRe, v128.mul<T>(cos, v128.load(pair)));
      cosinesIm = v128.add<T>(cosinesIm, v128.mul<T>(cos, v128.load(pair, 16)));
      sinesRe = v128.add<T>(sinesRe, v128.mul<T>(sin, v128.load(pair, 32)));
      sinesIm = v128.add<T>(sinesIm, v128.mul<T>(sin, v128.load(pair, 48)));
    }
    v128.store(OUTPUTS + 32 * j, v128.sub<T>(cosinesRe, sinesIm));
    v128.store(OUTPUTS + 32 * j, v128.add<T>(cosinesIm, sinesRe), 16);
    v128.store(OUTPUTS + 32 * (radix - j), v128.add<T>(cosinesRe, sinesIm));
    v128.store(OUTPUTS + 32 * (radix - j), v128.sub<T>(cosinesIm, sinesRe), 16);
  }
}

export function primePass<T>(
  radix: usize,
  source: usize,
  target: usize,
  gap: usize,
  count: usize,
  stride: usize,
  twiddles: usize,
): void {
  const pairSize: usize = 2 * sizeof<T>();
  const roots = twiddles + count * (radix - 1) * pairSize;
  const run = stride * sizeof<T>();
  const last = max<usize>(run, 16) - 16;
  for (let p: usize = 0; p < count; p++, twiddles += (radix - 1) * pairSize) {
    for (let q: usize = 0; ; q = min(q + 16, last)) {
      butterfly<T>(radix, source + p * run + q, gap, count * run, roots);
      let to = target + p * radix * run + q;
      v128.store(to, v128.load(OUTPUTS));
      v128.store(to + gap, v128.load(OUTPUTS, 16));
      for (let j: usize = 1; j < radix; j++) {
        const wRe = v128.load_splat<T>(twiddles + (j - 1) * pairSize);
        const wIm = v128.load_splat<T>(twiddles + (j - 1) * pairSize + sizeof<T>());
        const output = OUTPUTS + 32 * j;
        to += run;
        inline.always(storeProduct<T>(to, to + gap, v128.load(output), v128.load(output, 16), wRe, wIm));
      }
      if (q === last) break;
    }
  }
}
