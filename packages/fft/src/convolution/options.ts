import type { AnySemiring, OperationOptions } from '@divconq/core';
import { readChoice, readOptions } from '@divconq/core/internal';
import { type Operand, readElementsOf, readOperand, ringOf } from '../operands.js';
import type { ConvolutionProblem, ConvolutionResult } from './problem.js';

/** Options of every kind of convolution. By default 'karatsuba' divides down to 8 elements, and 'fft' to 1. */
export interface ProductOptions<R = AnySemiring> extends OperationOptions<
  ConvolutionProblem,
  ConvolutionResult,
  'schoolbook' | 'karatsuba' | 'fft'
> {
  /** By default `float32` for `Float32Array`s, `float64` for other numbers, `integers` for bigints, or `complex`. */
  readonly ring?: R;
}

/** Options of `convolve`, `correlate` and `convolve2d`. */
export interface ConvolveOptions<R = AnySemiring> extends ProductOptions<R> {
  /**
   * `'full'` (the default) gives every output, `'same'` as many from the middle as the first operand has, and
   * `'valid'` those to which all of the shorter operand contributes.
   */
  readonly mode?: 'full' | 'same' | 'valid';
}

export type AnyOptions = ConvolveOptions<AnySemiring | undefined> | undefined;
export type Mode = NonNullable<ConvolveOptions['mode']>;

const MODES: readonly Mode[] = ['full', 'same', 'valid'];

export const readMode = (caller: string, options: AnyOptions): Mode =>
  readChoice(caller, 'mode', readOptions(caller, options).mode, MODES);

/** The part of the full product of lengths n and m that a mode keeps. */
export function windowOf(mode: Mode, n: number, m: number): { start: number; length: number } {
  if (n === 0 || m === 0) return { start: 0, length: 0 };
  if (mode === 'same') return { start: (m - 1) >> 1, length: n };
  if (mode === 'valid') return { start: Math.min(n, m) - 1, length: Math.abs(n - m) + 1 };
  return { start: 0, length: n + m - 1 };
}

export function readProblem(caller: string, first: Operand, second: Operand, options: AnyOptions): ConvolutionProblem {
  const operands = [readOperand(caller, 'a', first), readOperand(caller, 'b', second)];
  const ring = ringOf(caller, 'a and b', operands, readOptions(caller, options).ring);
  const a = readElementsOf(caller, 'a', operands[0], ring);
  return { ring, a, b: first === second ? a : readElementsOf(caller, 'b', operands[1], ring) };
}
