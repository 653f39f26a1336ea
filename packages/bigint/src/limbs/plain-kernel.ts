import { mulMod } from '@divconq/core/internal';
import type { LimbKernel, LimbMachine } from './kernel.js';

/** The passes of `assembly/limbs` in doubles, for where WebAssembly is missing. */
class PlainKernel implements LimbKernel {
  constructor(
    private readonly bytes: DataView,
    private readonly u32: Uint32Array,
    private readonly f64: Float64Array,
  ) {}

  splitDigits(source: number, count: number, width: number, target: number): number {
    const { bytes, f64 } = this;
    let squares = 0;
    for (let at = target / 8, end = at + count, bit = 7; at < end; at++, bit += width) {
      const word = bytes.getInt32(source - 1 + (bit >>> 3), true) >> (bit & 7);
      const digit = ((word << (31 - width)) >> (32 - width)) + (word & 1);
      squares += digit * digit;
      f64[at] = digit;
    }
    return squares;
  }

  multiplySpectra(a: number, b: number, gap: number): void {
    const { f64 } = this;
    for (let count = gap / 8, i = a / 8, j = b / 8, end = i + count; i < end; i++, j++) {
      const re = f64[i] * f64[j] - f64[i + count] * f64[j + count];
      f64[i + count] = f64[i] * f64[j + count] + f64[i + count] * f64[j];
      f64[i] = re;
    }
  }

  joinDigits(source: number, count: number, width: number, target: number): void {
    const { bytes, f64 } = this;
    const radix = 2 ** width;
    let [carry, pending, filled] = [0, 0, 0];
    for (let at = source / 8, end = at + count; at < end; at++) {
      const sum = carry + Math.floor(f64[at] + 0.5);
      carry = Math.floor(sum / radix);
      pending |= (sum - carry * radix) << filled;
      filled += width;
      bytes.setInt32(target, pending, true);
      target += filled >> 3;
      pending >>= filled & ~7;
      filled &= 7;
    }
    bytes.setInt32(target, pending | (carry << filled), true);
  }

  reduceLimbs(limbs: number, count: number, p: number): void {
    const { u32 } = this;
    for (let i = limbs / 4, end = i + count; i < end; i++) u32[i] -= Math.floor(u32[i] / p) * p;
  }

  garnerStep(target: number, lower: number, count: number, inverse: number, p: number): void {
    const { u32 } = this;
    for (let i = target / 4, j = lower / 4, end = i + count; i < end; i++, j++) {
      u32[i] = mulMod(u32[i] + 2 * p - u32[j], inverse, p);
    }
  }

  /** Half a limb at a time, so that every sum is exact in a double. */
  multiplyAdd(target: number, source: number, count: number, factor: number): void {
    const { u32 } = this;
    for (let i = target / 4, j = source / 4, end = i + count, carry = 0; i < end; i++, j++) {
      const low = carry + u32[i] + (u32[j] & 0xffff) * factor;
      const high = Math.floor(low / 0x10000) + (u32[j] >>> 16) * factor;
      u32[i] = (low & 0xffff) | (high << 16);
      carry = Math.floor(high / 0x10000);
    }
  }
}

/** A small memory is kept for the next product, since fresh pages are slow to touch. */
const MOST_KEPT_BYTES = 2 ** 25;

let kept: LimbMachine | undefined;

export function plainMachine(bytes: number): LimbMachine {
  if (kept && kept.u8.length >= bytes) return kept;
  const buffer = new ArrayBuffer(8 * Math.ceil(bytes / 8));
  const [u8, u32, f64] = [new Uint8Array(buffer), new Uint32Array(buffer), new Float64Array(buffer)];
  const machine = { exports: new PlainKernel(new DataView(buffer), u32, f64), start: 0, u8, u32, f64 };
  if (bytes <= MOST_KEPT_BYTES) kept = machine;
  return machine;
}
