const double = new DataView(new ArrayBuffer(8));

/** The shifts of a binary search below 2^16 bits, down to the last 512 or so, which a double can measure. */
const HALVINGS = Array.from({ length: 7 }, (_, i) => BigInt(2 ** (15 - i)));
/** Shifts from 2^30 down to below 2^16, each 7/8 of the one before. */
const LADDER = Array.from({ length: 74 }, (_, i) => BigInt(Math.round(2 ** 30 * (7 / 8) ** i)));
const suitsHalving = fitsIn(2 ** 16);

export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

/** The number of bits in |a|. */
export function countBits(a: bigint): number {
  const rounded = Math.abs(Number(a));
  if (rounded < 2 ** 32) return 32 - Math.clz32(rounded);
  if (rounded === Infinity) return suitsHalving(a) ? countByHalving(abs(a)) : countFromAbove(a);
  double.setFloat64(0, rounded);
  const high = double.getUint32(0);
  const roundedUpToPower = (high & 0xfffff) === 0 && double.getUint32(4) === 0 && abs(a) < rounded;
  return (high >>> 20) - (roundedUpToPower ? 1023 : 1022);
}

function countByHalving(a: bigint): number {
  let dropped = 0;
  for (let i = 0; i < HALVINGS.length; i++) {
    const top = a >> HALVINGS[i];
    if (top === 0n) continue;
    a = top;
    dropped += (2 ** 15) >> i;
  }
  return dropped + countBits(a);
}

/** Copying a long bigint is slow. A shift past its end is free, so coming from above copies an eighth at most. */
function countFromAbove(a: bigint): number {
  const nothing = a < 0n ? -1n : 0n;
  let rung = 0;
  let top = nothing;
  while (top === nothing) top = a >> LADDER[rung++];
  // Shifting a negative rounds its magnitude up, which may have carried into a new bit.
  if (a < 0n && (-top & ~top) === 0n) return countFromAbove(-a);
  return Number(LADDER[rung - 1]) + countBits(top);
}

/** log₂ a for a ≥ 0, to double precision. */
export function log2(a: bigint): number {
  const rounded = Number(a);
  if (rounded < Infinity) return Math.log2(rounded);
  const dropped = countBits(a) - 64;
  return dropped + Math.log2(Number(a >> BigInt(dropped)));
}

/** A test of whether |a| < 2^bits. Engines compare lengths first, so it takes constant time. */
export function fitsIn(bits: number): (a: bigint) => boolean {
  const above = 1n << BigInt(bits);
  const below = -above;
  return (a) => a < above && a > below;
}

/** `[low, high]` with a = low + high · 2^width. Both have the sign of a. */
export function splitAt(a: bigint, width: number): [low: bigint, high: bigint] {
  if (a >= 0n) return [BigInt.asUintN(width, a), a >> BigInt(width)];
  const [low, high] = splitAt(-a, width);
  return [-low, -high];
}

/** `count` pieces of `width` bits, least significant first. The last takes all that is left. */
export function toPieces(a: bigint, width: number, count: number): bigint[] {
  if (count === 1) return [a];
  const half = count >> 1;
  const [low, high] = splitAt(a, half * width);
  return toPieces(low, width, half).concat(toPieces(high, width, count - half));
}

/** Σ pieces[i] · 2^(i · width), for pieces of any size and sign. */
export function fromPieces(pieces: readonly bigint[], width: number, start = 0, end = pieces.length): bigint {
  if (end - start === 1) return pieces[start];
  const middle = (start + end) >> 1;
  const high = fromPieces(pieces, width, middle, end);
  return fromPieces(pieces, width, start, middle) + (high << BigInt((middle - start) * width));
}
