/** From this size, glibc's allocator takes a block from the system, and by default soon gives it back. */
const LARGE_BYTES = 2 ** 17;
/** Just under the largest block from which glibc learns. */
const LESSON_BYTES = 31 * 2 ** 20;

let taught = false;

/**
 * Call before allocating a result. The first touch of fresh pages can cost more than the product that fills them.
 * Once glibc has seen a block freed, it keeps up to twice as much for reuse, so one that is never touched is allocated
 * and dropped here. Other allocators lose nothing by it.
 */
export function encourageRecycling(bytes: number): void {
  if (taught || bytes < LARGE_BYTES) return;
  taught = true;
  try {
    new ArrayBuffer(LESSON_BYTES);
  } catch {
    // Memory is short, and the result may still fit.
  }
}
