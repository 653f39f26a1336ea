import { countBits } from '../bits.js';
import { type Descent, divisionStep } from './steps.js';

const DOUBLE_BITS = 53;

/**
 * Lehmer's step: runs Euclid's algorithm on the leading 53 bits in doubles, and applies all its quotients, some 26
 * bits' worth, to the pair at once. It stops once b is below 2^target, or when the bits that were cut off could have
 * changed a quotient (Jebelean's condition).
 */
export function lehmerStep(pair: Descent, target: number): void {
  const { a, b } = pair;
  const cut = Math.max(countBits(a) - DOUBLE_BITS, 0);
  const shift = BigInt(cut);
  const floor = target > cut ? 2 ** (target - cut) : 1;
  let x = Number(a >> shift);
  let y = Number(b >> shift);
  let [p, q, r, s] = [1, 0, 0, 1];
  while (y >= floor) {
    const quotient = Math.floor(x / y);
    const remainder = x - quotient * y;
    const nextR = p - quotient * r;
    const nextS = q - quotient * s;
    if (cut > 0 && (remainder < Math.abs(nextS) || y - remainder < Math.abs(nextS - s))) break;
    x = y;
    y = remainder;
    p = r;
    q = s;
    r = nextR;
    s = nextS;
  }
  if (q === 0) return divisionStep(pair);

  const steps = [BigInt(p), BigInt(q), BigInt(r), BigInt(s)] as const;
  pair.a = steps[0] * a + steps[1] * b;
  pair.b = steps[2] * a + steps[3] * b;
  pair.history?.push(steps);
}
