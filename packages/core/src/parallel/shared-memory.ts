/** Fresh memory can take longer to touch than a transform takes to run, so a pool keeps this much for later jobs. */
const MOST_KEPT_BYTES = 256 * 2 ** 20;
const MOST_KEPT_BUFFERS = 32;

/** For each pool, the buffers that no job is using, from the least recently used. */
const spares = new WeakMap<object, SharedArrayBuffer[]>();

/** Whether threads can share a buffer: always in Node, and in a page that is cross-origin isolated. */
export function canShareMemory(): boolean {
  return typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
}

export function isShared(array: unknown): boolean {
  return ArrayBuffer.isView(array) && !(array.buffer instanceof ArrayBuffer);
}

/** The smallest of a pool's spare buffers that has this many bytes, or a new one. */
export function takeBuffer(pool: object, bytes: number): SharedArrayBuffer {
  const kept = spares.get(pool) ?? [];
  const [best] = kept.filter(({ byteLength }) => byteLength >= bytes).sort((a, b) => a.byteLength - b.byteLength);
  return best ? kept.splice(kept.indexOf(best), 1)[0] : new SharedArrayBuffer(bytes);
}

/** Keeps buffers that no thread will touch again. */
export function keepBuffers(pool: object, buffers: readonly SharedArrayBuffer[]): void {
  const kept = [...(spares.get(pool) ?? []), ...buffers].slice(-MOST_KEPT_BUFFERS);
  let bytes = kept.reduce((total, { byteLength }) => total + byteLength, 0);
  while (bytes > MOST_KEPT_BYTES) bytes -= kept.shift()!.byteLength;
  spares.set(pool, kept);
}

export function dropBuffers(pool: object): void {
  spares.delete(pool);
}
