import { allocate, lazyKernel } from '@divconq/core/internal';
import { binary } from '../../generated/ntt.js';
import { PlainWordKernel } from './plain-kernel.js';

/**
 * Passes over residues in one memory, modulo the odd p of the last `setModulus`. Positions and counts are in 32-bit
 * words, sizes are powers of two of at least 16, and a pass may touch three words past its `count`.
 */
export interface WordKernel {
  setModulus(p: number): void;
  /** Fills `tableWords(size)` words, from a root whose order is a power of two of at least size/4. */
  prepareRoots(table: number, size: number, root: number, order: number): void;
  /** Takes a polynomial to its remainders modulo the size/4 factors x⁴ − w of x^size − 1, in bit-reversed order. */
  forward(data: number, size: number): void;
  /** target = target · other / 2^32, remainder by remainder. */
  multiplyRemainders(target: number, other: number, size: number): void;
  /** Undoes `forward`, except that run j of four words comes out at −j mod size/4, multiplied by size/4. */
  backward(data: number, size: number): void;
  /** From the remainders, target[j] = factor · (the polynomial at root^j), for a root of order `size`. */
  evaluateRemainders(target: number, source: number, size: number, root: number, factor: number): void;
  /** target = source · factor. `bias` is added mod 2^32 to each word whose top bit is set. */
  scale(target: number, source: number, count: number, factor: number, bias: number): void;
  /** Takes any words to their residues, in place. */
  reduce(data: number, size: number): void;
  /** target += source · factor, where the source moves by `step` words for every four of the target. */
  addScaled(target: number, source: number, step: number, count: number, factor: number): void;
  /** Replaces the first of up to four arrays of 30-bit words, `pitch` apart, by their weighted sum mod any m. */
  weightedSum(first: number, pitch: number, arrays: number, weights: number, count: number, m: number): void;
  /** The schoolbook product mod any m. */
  schoolbook(target: number, a: number, aLength: number, b: number, bLength: number, m: number): void;
}

/** A kernel and its memory, which is the caller's from `start` until the next `wordMachine`. */
export interface WordMachine {
  readonly kernel: WordKernel;
  readonly memory: Uint32Array;
  readonly start: number;
}

const load = lazyKernel<WordKernel>(binary);

export const tableWords = (size: number): number => size / 4 + 16;

export const wordEngine = (): 'webassembly' | 'typescript' => (load() ? 'webassembly' : 'typescript');

/** The WebAssembly kernel, or its plain twin, with room for `words` words. */
export function wordMachine(words: number): WordMachine {
  const instance = load();
  if (instance) {
    instance.reserve(instance.start + 4 * words);
    return { kernel: instance.exports, memory: instance.u32, start: instance.start / 4 };
  }
  const memory = allocate('NTT', () => new Uint32Array(words));
  return { kernel: new PlainWordKernel(memory), memory, start: 0 };
}

/** A copy of `count` words. Unlike `slice`, it does not fill the new array with zeros first. */
export const copyOut = (memory: Uint32Array, from: number, count: number): Uint32Array =>
  allocate('NTT', () => new Uint32Array(memory.subarray(from, from + count)));
