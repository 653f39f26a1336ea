// Loops over the rows of a matrix of real numbers, which touch nothing outside it. Addresses, pitches and spans are in
// bytes, and a pitch may be negative.
import { reversed } from './lanes';
import { scaled } from './moves';

export function addBlocks<T>(
  a: usize,
  aPitch: usize,
  b: usize,
  bPitch: usize,
  to: usize,
  toPitch: usize,
  rows: usize,
  span: usize,
  sign: f64,
): void {
  const signs = v128.splat<T>(sign as T);
  for (; rows > 0; rows--, a += aPitch, b += bPitch, to += toPitch) {
    let i: usize = 0;
    for (; i + 16 <= span; i += 16) {
      v128.store(to + i, v128.add<T>(v128.load(a + i), v128.mul<T>(v128.load(b + i), signs)));
    }
    for (; i < span; i += sizeof<T>()) store<T>(to + i, load<T>(a + i) + load<T>(b + i) * (sign as T));
  }
}

/** With `mirrored`, each row is read backwards from `from`. */
export function copyBlock<T>(
  from: usize,
  fromPitch: usize,
  to: usize,
  toPitch: usize,
  rows: usize,
  span: usize,
  factor: f64,
  mirrored: bool,
): void {
  const factors = v128.splat<T>(factor as T);
  for (; rows > 0; rows--, from += fromPitch, to += toPitch) {
    let i: usize = 0;
    for (; i + 16 <= span; i += 16) {
      const values = mirrored ? reversed<T>(v128.load(from + sizeof<T>() - 16 - i)) : v128.load(from + i);
      v128.store(to + i, inline.always(scaled<T>(values, factors)));
    }
    for (; i < span; i += sizeof<T>()) {
      const value = v128.load_splat<T>(mirrored ? from - i : from + i);
      v128.store_lane<T>(to + i, inline.always(scaled<T>(value, factors)), 0);
    }
  }
}
