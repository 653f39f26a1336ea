import { allocate } from '@divconq/core/internal';
import { readCount, requireRoom } from '../arguments.js';
import { times } from '../product/times.js';

/** F(78) is the last that a double holds exactly. */
const LAST_SAFE = 78;
const LOG2_GOLDEN_RATIO = Math.log2((1 + Math.sqrt(5)) / 2);

/** 2 · (−1)^k */
const alternating = (k: number): bigint => (k % 2 === 0 ? 2n : -2n);

/**
 * F(n − 1) and F(n), by two squarings for each bit of n:
 * F(2k − 1) = F(k)² + F(k − 1)² and F(2k + 1) = 4F(k)² − F(k − 1)² + 2(−1)^k.
 */
function fibonacciPair(n: number): [bigint, bigint] {
  if (n <= LAST_SAFE) {
    let [previous, current] = [1, 0];
    for (let i = 0; i < n; i++) {
      current += previous;
      previous = current - previous;
    }
    return [BigInt(previous), BigInt(current)];
  }
  const k = n >> 1;
  const [lowSquare, highSquare] = fibonacciPair(k).map((f) => times(f, f));
  const before = highSquare + lowSquare;
  const after = (highSquare << 2n) - lowSquare + alternating(k);
  return n % 2 === 0 ? [before, after - before] : [after - before, after];
}

/** The last doubling needs only one of the pair, which is a single product. */
function fibonacciOf(n: number): bigint {
  if (n <= LAST_SAFE) return fibonacciPair(n)[1];
  const k = n >> 1;
  const [low, high] = fibonacciPair(k);
  if (n % 2 === 0) return times(high, high + (low << 1n));
  return times((high << 1n) + low, (high << 1n) - low) + alternating(k);
}

/**
 * The n-th Fibonacci number, with F(0) = 0 and F(1) = 1. O(M(n)).
 *
 * @example
 * fibonacci(100); // 354224848179261915075n
 * @throws `INVALID_ARGUMENT` if n is negative, and `LIMIT_EXCEEDED` past about 1.5 · 10^9 in V8.
 */
export function fibonacci(n: number | bigint): bigint {
  const count = Number(readCount('fibonacci', 'n', n));
  requireRoom('fibonacci', count * LOG2_GOLDEN_RATIO);
  return allocate('fibonacci', () => fibonacciOf(count));
}
