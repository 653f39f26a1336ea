// Loops that rearrange real numbers. Addresses, pitches and spans are in bytes.
import { evenLanes, oddLanes, storeTransposed32, storeTransposed64, zipHigh, zipLow } from './lanes';

/** Adding zero turns the −0 that a negative factor makes back into 0. */
function scaled<T>(values: v128, factors: v128): v128 {
  return v128.add<T>(v128.mul<T>(values, factors), i32x4.splat(0));
}

// Exported apart, since the compiler warns of an `export function` that returns a vector.
export { scaled };

export function scale<T>(source: usize, target: usize, span: usize, factor: f64): void {
  const factors = v128.splat<T>(factor as T);
  let i: usize = 0;
  for (; i + 16 <= span; i += 16) v128.store(target + i, inline.always(scaled<T>(v128.load(source + i), factors)));
  for (; i < span; i += sizeof<T>()) {
    v128.store_lane<T>(target + i, inline.always(scaled<T>(v128.load_splat<T>(source + i), factors)), 0);
  }
}

export function peak<T>(source: usize, span: usize): f64 {
  let peaks = i32x4.splat(0);
  let i: usize = 0;
  for (; i + 16 <= span; i += 16) peaks = v128.pmax<T>(peaks, v128.abs<T>(v128.load(source + i)));
  for (; i < span; i += sizeof<T>()) peaks = v128.pmax<T>(peaks, v128.abs<T>(v128.load_splat<T>(source + i)));
  peaks = v128.pmax<T>(evenLanes<T>(peaks, peaks), oddLanes<T>(peaks, peaks));
  return max(v128.extract_lane<T>(peaks, 0) as f64, v128.extract_lane<T>(peaks, 1) as f64);
}

export function deinterleave<T>(source: usize, target: usize, gap: usize, span: usize): void {
  const end = target + span;
  do {
    const low = v128.load(source);
    const high = v128.load(source, 16);
    v128.store(target, evenLanes<T>(low, high));
    v128.store(target + gap, oddLanes<T>(low, high));
    source += 32;
    target += 16;
  } while (target < end);
}

export function interleaveConjugate<T>(source: usize, target: usize, gap: usize, span: usize): void {
  const end = source + span;
  do {
    const re = v128.load(source);
    const im = v128.sub<T>(i32x4.splat(0), v128.load(source + gap));
    v128.store(target, zipLow<T>(re, im));
    v128.store(target, zipHigh<T>(re, im), 16);
    source += 16;
    target += 32;
  } while (source < end);
}

function transposeTile<T>(from: usize, fromPitch: usize, to: usize, toPitch: usize): void {
  const a = v128.load(from);
  const b = v128.load(from + fromPitch);
  if (sizeof<T>() === 8) {
    inline.always(storeTransposed64(to, toPitch, a, b));
  } else {
    const c = v128.load(from + 2 * fromPitch);
    const d = v128.load(from + 3 * fromPitch);
    inline.always(storeTransposed32(to, toPitch, a, b, c, d));
  }
}

/** Works in square tiles, of which the last overlap. The shorter side is the inner loop, so cache lines are used whole. */
export function transpose<T>(from: usize, fromPitch: usize, to: usize, toPitch: usize, rows: usize, cols: usize): void {
  const size: usize = sizeof<T>();
  const lanes: usize = 16 / size;
  const tall = rows > cols;
  const long = tall ? rows : cols;
  const short = tall ? cols : rows;
  const fromLong = tall ? fromPitch : size;
  const fromShort = tall ? size : fromPitch;
  const toLong = tall ? size : toPitch;
  const toShort = tall ? toPitch : size;
  if (short < lanes) {
    for (let i: usize = 0; i < long; i++) {
      for (let j: usize = 0; j < short; j++) {
        store<T>(to + i * toLong + j * toShort, load<T>(from + i * fromLong + j * fromShort));
      }
    }
    return;
  }
  for (let i: usize = 0; i < long; i += lanes) {
    const source = from + min(i, long - lanes) * fromLong;
    const target = to + min(i, long - lanes) * toLong;
    let j: usize = 0;
    do {
      const at = min(j, short - lanes);
      inline.always(transposeTile<T>(source + at * fromShort, fromPitch, target + at * toShort, toPitch));
      j += lanes;
    } while (j < short);
  }
}
