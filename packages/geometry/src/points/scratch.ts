let kept: WeakRef<ArrayBuffer> | undefined;

/**
 * Working memory of at least this size, with any contents. It is valid until the next call, so no outside code may run
 * while it is in use. The first touch of fresh memory can cost as much as the geometry done on it, so one buffer is
 * reused for as long as the garbage collector leaves it.
 */
export function scratch(bytes: number): ArrayBuffer {
  let buffer = kept?.deref();
  if (!buffer || buffer.byteLength < bytes) {
    // A weak reference holds its target until the program next yields. Doubling keeps the outgrown buffers' sum small.
    buffer = new ArrayBuffer(Math.max(bytes, 2 * (buffer?.byteLength ?? 0)));
    kept = new WeakRef(buffer);
  }
  return buffer;
}
