// Loops that multiply complex numbers element by element. Addresses, gaps and spans are in bytes, and no span is 0.
// Hot loops test at their end: from any other, V8 11 does not lift what stays the same.
import { reversed } from './lanes';

export function storeProduct<T>(re: usize, im: usize, aRe: v128, aIm: v128, bRe: v128, bIm: v128): void {
  v128.store(re, v128.sub<T>(v128.mul<T>(aRe, bRe), v128.mul<T>(aIm, bIm)));
  v128.store(im, v128.add<T>(v128.mul<T>(aRe, bIm), v128.mul<T>(aIm, bRe)));
}

export function multiply<T>(a: usize, gap: usize, b: usize, bGap: usize, span: usize, swap: bool): void {
  const toRe = swap ? gap : 0;
  const toIm = gap - toRe;
  const end = a + span;
  do {
    inline.always(
      storeProduct<T>(a + toRe, a + toIm, v128.load(a), v128.load(a + gap), v128.load(b), v128.load(b + bGap)),
    );
    a += 16;
    b += 16;
  } while (a < end);
}

/** The numbers that share one coarse twiddle. */
const GROUP: usize = 16;

export function twist<T>(source: usize, gap: usize, target: usize, targetGap: usize, span: usize, table: usize): void {
  const groupSpan = GROUP * sizeof<T>();
  let coarse = table + 2 * groupSpan;
  for (const end = source + span; source < end; coarse += 2 * sizeof<T>()) {
    const re = v128.load_splat<T>(coarse);
    const im = v128.load_splat<T>(coarse + sizeof<T>());
    let fine = table;
    do {
      const fineRe = v128.load(fine);
      const fineIm = v128.load(fine + groupSpan);
      const wRe = v128.add<T>(re, v128.sub<T>(v128.mul<T>(re, fineRe), v128.mul<T>(im, fineIm)));
      const wIm = v128.add<T>(im, v128.add<T>(v128.mul<T>(re, fineIm), v128.mul<T>(im, fineRe)));
      inline.always(storeProduct<T>(target, target + targetGap, v128.load(source), v128.load(source + gap), wRe, wIm));
      fine += 16;
      source += 16;
      target += 16;
    } while (fine < table + groupSpan);
  }
}

/** Walks in from both ends, a vector at a time, until the two meet or cross. */
export function untangle<T>(
  source: usize,
  target: usize,
  gap: usize,
  span: usize,
  twiddles: usize,
  twiddleGap: usize,
  reFactor: f64,
  imFactor: f64,
): void {
  const reFactors = v128.splat<T>(reFactor as T);
  const imFactors = v128.splat<T>(imFactor as T);
  let low: usize = 0;
  do {
    const high = span - low + sizeof<T>() - 16;
    const aRe = v128.mul<T>(v128.load(source + low), reFactors);
    const aIm = v128.mul<T>(v128.load(source + gap + low), imFactors);
    const bRe = v128.mul<T>(reversed<T>(v128.load(source + high)), reFactors);
    const bIm = v128.mul<T>(reversed<T>(v128.load(source + gap + high)), imFactors);
    const evenRe = v128.add<T>(aRe, bRe);
    const evenIm = v128.sub<T>(aIm, bIm);
    const oddRe = v128.add<T>(aIm, bIm);
    const oddIm = v128.sub<T>(bRe, aRe);
    const wRe = v128.load(twiddles + low);
    const wIm = v128.load(twiddles + twiddleGap + low);
    const turnedRe = v128.sub<T>(v128.mul<T>(oddRe, wRe), v128.mul<T>(oddIm, wIm));
    const turnedIm = v128.add<T>(v128.mul<T>(oddRe, wIm), v128.mul<T>(oddIm, wRe));
    v128.store(target + low, v128.add<T>(evenRe, turnedRe));
    v128.store(target + gap + low, v128.add<T>(evenIm, turnedIm));
    v128.store(target + high, reversed<T>(v128.sub<T>(evenRe, turnedRe)));
    v128.store(target + gap + high, reversed<T>(v128.sub<T>(turnedIm, evenIm)));
    low += 16;
  } while (low <= span / 2);
}
