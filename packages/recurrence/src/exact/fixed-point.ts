// Logarithms and exponentials to 640 binary places, for differences too small for a double to see.

export const PLACES = 640n;
export const UNIT = 1n << PLACES;

export const magnitude = (x: bigint): bigint => (x < 0n ? -x : x);

/** The number of bits in |x|, or one more. */
export function roughBits(x: bigint): number {
  let [bits, rest] = [0, magnitude(x)];
  for (let shift = 2 ** 29; Number(rest) === Infinity; shift /= 2) {
    const high = rest >> BigInt(shift);
    if (high) [bits, rest] = [bits + shift, high];
  }
  return bits + Math.floor(Math.log2(Number(rest) + 1)) + 1;
}

/** ln((1 + z)/(1 − z)), for 0 ≤ z < 1. */
function logRatio(z: bigint): bigint {
  const square = (z * z) >> PLACES;
  let total = 0n;
  for (let k = 1n, power = z; power > 0n; k += 2n, power = (power * square) >> PLACES) total += power / k;
  return 2n * total;
}

let cachedLn2: bigint | undefined;
const ln2 = (): bigint => (cachedLn2 ??= logRatio(UNIT / 3n));

/** For x > 0. */
export function fixedLog(x: bigint): bigint {
  const doublings = BigInt(x.toString(2).length - 1) - PLACES;
  const reduced = x >> doublings;
  return doublings * ln2() + logRatio(((reduced - UNIT) << PLACES) / (reduced + UNIT));
}

export function fixedExp(x: bigint): bigint {
  const doublings = x / ln2() - (x < 0n ? 1n : 0n);
  const reduced = x - doublings * ln2();
  let total = 0n;
  for (let k = 1n, term = UNIT; term > 0n; term = ((term * reduced) >> PLACES) / k++) total += term;
  return total << doublings;
}

/** num/den as a double, even where either alone would overflow. */
export function ratioToNumber(num: bigint, den: bigint): number {
  const [top, bottom] = [Number(num), Number(den)];
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  const shift = roughBits(num) - roughBits(den) - 64;
  const half = Math.trunc(shift / 2);
  return (
    Number(shift > 0 ? num / (den << BigInt(shift)) : (num << BigInt(-shift)) / den) * 2 ** half * 2 ** (shift - half)
  );
}
