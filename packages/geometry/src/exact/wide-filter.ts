import { powerOfTwoNear, type Sign } from './range.js';

/** The largest offset is scaled to about this, so that a sum of products of four stays finite. */
const LARGEST = 2 ** 250;
/** Above Shewchuk's bound of (10 + 96ε)ε on the in-circle determinant, relative to the sum of its terms' sizes. */
const ERROR = 2 ** -49;
/** An underflow loses 2^−1074 at most, and is then multiplied by three offsets at most. */
const UNDERFLOW = 2 ** -300;

/**
 * The in-circle test on ax, ay, …, dx, dy of very different sizes, or 0 if rounding may have changed it. Offsets are
 * taken from the point nearest the origin: seen from a huge point, the small ones would all round to one place.
 */
export function wideCircleSide(v: readonly number[]): Sign {
  let origin = 0;
  for (let k = 2; k < 8; k += 2) {
    if (Math.abs(v[k]) + Math.abs(v[k + 1]) < Math.abs(v[origin]) + Math.abs(v[origin + 1])) origin = k;
  }
  const offsets: number[] = [];
  let largest = 0;
  for (let k = 0; k < 6; k++) {
    offsets.push(v[(origin + 2 + k) % 8] - v[origin + (k % 2)]);
    largest = Math.max(largest, Math.abs(offsets[k]));
  }
  const unit = powerOfTwoNear(largest) / LARGEST;
  for (let k = 0; k < 6; k++) offsets[k] /= unit;

  let determinant = 0;
  let size = 0;
  for (let k = 0; k < 6; k += 2) {
    const lift = offsets[k] * offsets[k] + offsets[k + 1] * offsets[k + 1];
    const left = offsets[(k + 2) % 6] * offsets[(k + 5) % 6];
    const right = offsets[(k + 3) % 6] * offsets[(k + 4) % 6];
    determinant += lift * (left - right);
    size += lift * (Math.abs(left) + Math.abs(right));
  }
  // After an overflow the bound is infinite or NaN, and so decides nothing.
  if (!(Math.abs(determinant) > ERROR * size + UNDERFLOW)) return 0;
  // Moving the four points round by one place changes the sign.
  return determinant > 0 === (origin % 4 === 2) ? 1 : -1;
}
