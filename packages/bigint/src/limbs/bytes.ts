import { rawBytes } from '#raw-bytes';
import { abs } from '../bits.js';

/** How many bytes before its `start` a codec may overwrite. */
export const HEADROOM = 16;

/** Converts between a bigint other than zero and the bytes of its magnitude, least significant first. */
export interface ByteCodec {
  /** Whole limbs of four bytes, so the result may end in zeros. */
  toBytes(a: bigint): Uint8Array;
  /** The last byte is not zero. */
  fromBytes(memory: Uint8Array, start: number, end: number, negative: boolean): bigint;
}

/** The value of a hexadecimal digit's character code, and the code of a value. */
const nibble = (code: number): number => (code & 15) + 9 * (code >> 6);
const hexCode = (value: number): number => value + 48 + (((9 - value) >> 31) & 39);

/** Bytes become text this many at a time, in one buffer that stays in the cache. */
const CHUNK_BYTES = 2 ** 14;
const chunkCodes = new Uint8Array(2 * CHUNK_BYTES);

/** Through hexadecimal text, which every engine converts in linear time. */
export const hexBytes: ByteCodec = {
  toBytes(a) {
    const text = abs(a).toString(16);
    const bytes = new Uint8Array(4 * Math.ceil(text.length / 8));
    let [i, at] = [0, text.length - 1];
    for (; at > 0; at -= 2) bytes[i++] = nibble(text.charCodeAt(at)) | (nibble(text.charCodeAt(at - 1)) << 4);
    if (at === 0) bytes[i] = nibble(text.charCodeAt(0));
    return bytes;
  },
  fromBytes(memory, start, end, negative) {
    const decoder = new TextDecoder();
    let text = '0x';
    while (end > start) {
      const count = 2 * Math.min(end - start, CHUNK_BYTES);
      for (let at = 0; at < count; at += 2) {
        const byte = memory[--end];
        chunkCodes[at] = hexCode(byte >> 4);
        chunkCodes[at + 1] = hexCode(byte & 15);
      }
      text += decoder.decode(chunkCodes.subarray(0, count));
    }
    return negative ? -BigInt(text) : BigInt(text);
  },
};

/** Whether a codec agrees with hexadecimal in both directions. */
export function roundTrips(codec: ByteCodec): boolean {
  try {
    return [5n, -(3n ** 1001n)].every((a) => {
      const expected = hexBytes.toBytes(a);
      const actual = codec.toBytes(a);
      const memory = Uint8Array.of(...new Uint8Array(HEADROOM), ...expected);
      const isWhole = actual.length >= expected.length && actual.length % 4 === 0;
      if (!isWhole || actual.some((byte, i) => byte !== (expected[i] ?? 0))) return false;
      return codec.fromBytes(memory, HEADROOM, memory.findLastIndex(Boolean) + 1, a < 0n) === a;
    });
  } catch {
    return false;
  }
}

let chosen: ByteCodec | undefined;

/** The fastest codec that works on this engine. */
export const byteCodec = (): ByteCodec => (chosen ??= rawBytes && roundTrips(rawBytes) ? rawBytes : hexBytes);

/** The bytes of two operands, which are one array if they are equal. */
export function operandBytes(a: bigint, b: bigint): [Uint8Array, Uint8Array] {
  const aBytes = byteCodec().toBytes(a);
  return [aBytes, a === b ? aBytes : byteCodec().toBytes(b)];
}

/** The integer whose magnitude is `limbs`, a view of `memory` with `HEADROOM` before it. */
export function toBigint(memory: Uint8Array, limbs: Uint32Array, negative: boolean): bigint {
  const start = limbs.byteOffset;
  let end = start + limbs.byteLength;
  while (end > start && memory[end - 1] === 0) end--;
  return end > start ? byteCodec().fromBytes(memory, start, end, negative) : 0n;
}
