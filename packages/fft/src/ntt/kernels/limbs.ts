/** Up to this many 64-bit pieces, shifting them off one by one beats halving the integer. */
const LINEAR_PIECES = 8;

export function bitLength(magnitude: bigint): number {
  const hex = magnitude.toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** Room for integers as 32-bit limbs, least significant first, and the conversions to and from a bigint. */
export class LimbBuffer {
  readonly limbs: Uint32Array;
  private readonly pieces: BigUint64Array;

  constructor(limbCount: number) {
    this.pieces = new BigUint64Array(Math.ceil(limbCount / 2));
    this.limbs = new Uint32Array(this.pieces.buffer);
  }

  /** Stores a value in two's complement, in `count` 64-bit pieces from piece `from`. */
  write(value: bigint, from = 0, count = this.pieces.length): void {
    if (count > LINEAR_PIECES) {
      const half = count >> 1;
      this.write(BigInt.asUintN(64 * half, value), from, half);
      this.write(value >> BigInt(64 * half), from + half, count - half);
      return;
    }
    this.pieces[from] = value;
    for (let i = 1; i < count; i++) this.pieces[from + i] = value >>= 64n;
  }

  /** Those pieces as an unsigned integer. */
  read(from = 0, count = this.pieces.length): bigint {
    if (count > LINEAR_PIECES) {
      const half = count >> 1;
      return (this.read(from + half, count - half) << BigInt(64 * half)) + this.read(from, half);
    }
    let value = this.pieces[from + count - 1];
    for (let i = count - 2; i >= 0; i--) value = (value << 64n) + this.pieces[from + i];
    return value;
  }

  /** Multiplies by a factor below 2^30, and adds the `count` limbs of `addend` from `at`. The result must fit. */
  multiplyAdd(factor: number, addend: Uint32Array, at: number, count: number): void {
    const { limbs } = this;
    for (let i = 0, carry = 0; i < limbs.length; i++) {
      const extra = i < count ? carry + addend[at + i] : carry;
      const low = (Math.imul(limbs[i], factor) + extra) >>> 0;
      // The double is within 2^11 of the true sum, of which `low` is exact, so the rest rounds to the true carry.
      carry = Math.floor((limbs[i] * factor + extra - low) / 2 ** 32 + 0.5);
      limbs[i] = low;
    }
  }
}
