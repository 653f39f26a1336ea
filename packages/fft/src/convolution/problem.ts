import type { AlgorithmDefinition, AnySemiring } from '@divconq/core';

/** Multiply the polynomials with these coefficients, which run from degree 0 up. In every term, a's comes first. */
export interface ConvolutionProblem {
  readonly ring: AnySemiring;
  readonly a: ArrayLike<unknown>;
  readonly b: ArrayLike<unknown>;
}

/** All a.length + b.length − 1 coefficients. An algorithm may return any array; `recurse` gives a new one of the ring's type. */
export type ConvolutionResult = ArrayLike<unknown>;

export type ConvolutionAlgorithm<Served extends ConvolutionProblem = ConvolutionProblem> = AlgorithmDefinition<
  ConvolutionProblem,
  ConvolutionResult,
  Served
>;

/** The `detail` of a trace node of `convolution`. Sequences are noted up to 64 elements. */
export interface ConvolutionDetail<T = unknown> {
  readonly a?: T[];
  readonly b?: T[];
  readonly product?: T[];
  /** For 'karatsuba': the power of x at which the operands are split. */
  readonly half?: number;
  /** Where the longer operand is cut into blocks: their length. */
  readonly blockLength?: number;
  /** For 'fft' over a ring with roots: the number of points, the points, and the three polynomials' values there. */
  readonly order?: number;
  readonly points?: T[];
  readonly aValues?: T[];
  readonly bValues?: T[];
  readonly productValues?: T[];
  readonly engine?: 'webassembly' | 'typescript';
}

export const shorterLength = ({ a, b }: ConvolutionProblem): number => Math.min(a.length, b.length);

export const longerLength = ({ a, b }: ConvolutionProblem): number => Math.max(a.length, b.length);

export const productLength = ({ a, b }: ConvolutionProblem): number =>
  a.length === 0 || b.length === 0 ? 0 : a.length + b.length - 1;
