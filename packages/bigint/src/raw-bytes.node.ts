/// <reference types="node" />
import { Deserializer, Serializer } from 'node:v8';
import type { ByteCodec } from './limbs/bytes.js';

// V8 serialises a bigint as a tag, then 2 · byteLength + sign in groups of seven bits, then the bytes of its magnitude.
const BIGINT_TAG = 0x5a;
const MORE = 0x80;

let header: Uint8Array | undefined;

function formatHeader(): Uint8Array {
  const serializer = new Serializer();
  serializer.writeHeader();
  return serializer.releaseBuffer();
}

/** Copies bytes as V8 stores them. The format is not promised, so `byteCodec` tries it before it relies on it. */
export const rawBytes: ByteCodec | undefined = {
  toBytes(a) {
    const serializer = new Serializer();
    serializer.writeValue(a);
    const bytes = serializer.releaseBuffer();
    let start = 1;
    while (bytes[start++] & MORE);
    return bytes.subarray(start);
  },
  fromBytes(memory, start, end, negative) {
    const prefix = [...(header ??= formatHeader()), BIGINT_TAG];
    let field = 2 * (end - start) + (negative ? 1 : 0);
    for (; field >= MORE; field >>>= 7) prefix.push((field % MORE) | MORE);
    prefix.push(field);
    memory.set(prefix, start - prefix.length);
    const deserializer = new Deserializer(memory.subarray(start - prefix.length, end));
    deserializer.readHeader();
    return deserializer.readValue() as bigint;
  },
};
