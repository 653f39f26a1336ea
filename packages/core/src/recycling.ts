/** From this size, glibc's allocator takes a block from the system, and by default soon gives it back. */
const LARGE_BYTES = 2 ** 17;
/** Just under the largest block from which glibc learns. */
const LESSON_BYTES = 31 * 2 ** 20;

let taught = false;

/**
 * Takes note of a new array. The first touch of fresh pages can cost more than the job that fills them.
 * Once glibc has seen a block freed, it keeps up to twice as much for reuse, so one that is never touched is allocated
 * and dropped here. Other allocators lose nothing by it.
 */
export function encourageRecycling(allocated: unknown): void {
  if (taught || !ArrayBuffer.isView(allocated) || allocated.byteLength < LARGE_BYTES) return;
  taught = true;
  try {
    new ArrayBuffer(LESSON_BYTES);
  } catch {
    // Memory is short, and the job may still fit.
  }
}
