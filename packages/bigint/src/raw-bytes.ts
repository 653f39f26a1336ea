import type { ByteCodec } from './limbs/bytes.js';

/** The language has no way to the bytes of a bigint. Node has one: see `raw-bytes.node.ts`. */
export const rawBytes: ByteCodec | undefined = undefined;
