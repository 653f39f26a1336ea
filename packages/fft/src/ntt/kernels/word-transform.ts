import { powMod } from '@divconq/core/internal';
import { copyOut, tableWords, wordMachine } from './machine.js';

/** The transform kernels take powers of two from 16. */
export const isKernelLength = (n: number): boolean => n >= 16 && (n & (n - 1)) === 0;

/**
 * The values at root⁰, root¹, … of a polynomial mod p, times `factor`. The order of the root is the length, and the
 * coefficients may be any words.
 */
export function wordTransform(
  coefficients: ArrayLike<number>,
  p: number,
  root: number,
  factor = 1,
  out?: Uint32Array,
): Uint32Array {
  const n = coefficients.length;
  const { kernel, memory, start } = wordMachine(tableWords(n) + 2 * n);
  const data = start + tableWords(n);
  memory.set(coefficients, data);
  kernel.setModulus(p);
  kernel.reduce(data, n);
  kernel.prepareRoots(start, n, powMod(root, 4, p), n / 4);
  kernel.forward(data, n);
  kernel.evaluateRemainders(data + n, data, n, root, factor);
  out?.set(memory.subarray(data + n, data + 2 * n));
  return out ?? copyOut(memory, data + n, n);
}
