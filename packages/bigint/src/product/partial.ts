// Parts of a product, for Newton's iteration. Bits that are known or not wanted never become a bigint, and where they
// may overlap, a shorter transform lets the top of the product wrap round onto its bottom.
import { byteCodec, operandBytes, toBigint } from '../limbs/bytes.js';
import { fastestProduct } from '../limbs/choose.js';
import { suitsEngine } from './times.js';

/** More than the bits of the carry that a wrapped product leaves out. */
const CARRY_BITS = 64;

/** Moves `count` limbs' worth of bits from bit `from` down to the bottom, in place. */
function shiftDown(limbs: Uint32Array, from: number, count: number): Uint32Array {
  const [skipped, shift] = [Math.floor(from / 32), from % 32];
  const last = limbs.length - 1 - skipped;
  for (let i = 0; i < Math.min(count, last); i++) {
    limbs[i] = (limbs[i + skipped] >>> shift) | ((limbs[i + skipped + 1] << 1) << (31 - shift));
  }
  if (last >= 0 && last < count) limbs[last] = limbs[last + skipped] >>> shift;
  return limbs.subarray(0, Math.min(count, Math.max(last + 1, 0)));
}

/** The low `bits` bits in two's complement, but 1 too large if negative, which spares a carry. */
function toSigned(memory: Uint8Array, limbs: Uint32Array, bits: number): bigint {
  const top = (bits - 1) >>> 5;
  if (top >= limbs.length) return toBigint(memory, limbs, false);
  const negative = limbs[top] << -bits < 0;
  if (negative) for (let i = 0; i <= top; i++) limbs[i] = ~limbs[i];
  limbs[top] &= -1 >>> -bits;
  return toBigint(memory, limbs.subarray(0, top + 1), negative);
}

/** a · b / 2^from, to within 1. */
export function highProduct(a: bigint, b: bigint, from: number): bigint {
  if (suitsEngine(a, b)) return (a * b) >> BigInt(from);
  const { memory, limbs } = fastestProduct(...operandBytes(a, b));
  return toBigint(memory, shiftDown(limbs, from, limbs.length), a < 0n !== b < 0n);
}

/** a · b / 2^from to within 2, as a signed residue modulo 2^bits, for a, b ≥ 0. */
export function middleProduct(a: bigint, b: bigint, from: number, bits: number): bigint {
  if (suitsEngine(a, b)) return BigInt.asIntN(bits, (a * b) >> BigInt(from));
  const [aBytes, bBytes] = operandBytes(a, b);
  // What wraps round must stay two bits below `from`.
  const wrapBits = Math.max(from + bits, 8 * (aBytes.length + bBytes.length) - from + 2);
  const { memory, limbs } = fastestProduct(aBytes, bBytes, from < CARRY_BITS ? undefined : wrapBits);
  return toSigned(memory, shiftDown(limbs, from, Math.ceil(bits / 32)), bits);
}

/** c − a · b exactly, for c > 0 and a, b ≥ 0, where that is known to lie within ±2^bits. */
export function residual(c: bigint, a: bigint, b: bigint, bits: number): bigint {
  if (suitsEngine(a, b)) return c - a * b;
  const cBytes = byteCodec().toBytes(c);
  const cLimbs = new DataView(cBytes.buffer, cBytes.byteOffset, cBytes.length);
  const { memory, limbs, wrapped } = fastestProduct(...operandBytes(a, b), bits + 2);
  if (32 * limbs.length < bits + 2) return c - toBigint(memory, limbs, false);

  // c wraps round as the product did. Carries off the top are dropped here, and found again from the lowest bits.
  const count = wrapped ? limbs.length : Math.ceil((bits + 2) / 32);
  const end = wrapped ? cBytes.length : Math.min(cBytes.length, 4 * count);
  for (let i = 0, carry = 0; i < count; i++) {
    let sum = carry - limbs[i];
    for (let at = 4 * i; at < end; at += 4 * count) sum += cLimbs.getUint32(at, true);
    limbs[i] = sum;
    carry = Math.floor(sum / 2 ** 32);
  }
  const near = toSigned(memory, limbs, 32 * count);
  const low = (x: bigint): bigint => BigInt.asUintN(CARRY_BITS, x);
  return near + BigInt.asIntN(CARRY_BITS, low(c) - low(a) * low(b) - low(near));
}
