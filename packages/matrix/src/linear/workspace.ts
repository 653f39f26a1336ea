import type { AnyField, Sequence, Trace } from '@divconq/core';
import type { AnyMatrix } from '../matrix.js';

type Data = Sequence<unknown>;

/** Arithmetic on runs of consecutive entries. A run is given by its array and the index at which it starts. */
export interface RowArithmetic {
  /** Σ x · y */
  dot(x: Data, i: number, y: Data, j: number, length: number): unknown;
  /** x ← x − factor · y */
  subtractMultiple(x: Data, i: number, factor: unknown, y: Data, j: number, length: number): void;
  /** x ← divisor⁻¹ · x */
  divide(x: Data, i: number, divisor: unknown, length: number): void;
  swap(x: Data, i: number, j: number, length: number): void;
  /** Which of `count` entries, `stride` apart, makes the best pivot, or −1 if all are zero. */
  findPivot(x: Data, i: number, stride: number, count: number): number;
  /**
   * Clears the column beneath the pivot in `rows` rows, updating the `width` columns to its right. Each multiplier is
   * stored `back` columns to the left of the entry that it cleared.
   */
  eliminateBelow(x: Data, pivot: number, stride: number, rows: number, width: number, back: number): void;
}

/** Where elimination keeps its matrices, and how it computes with them. */
export interface Workspace {
  readonly field: AnyField;
  readonly arithmetic: RowArithmetic;
  /** Blocks of up to this many columns are not divided. */
  readonly leaf: number;
  readonly trace: Trace | undefined;
  /** A matrix with unspecified entries. The other members accept only matrices from here. */
  allocate(rows: number, cols: number): AnyMatrix;
  /** A copy with its rows and columns multiplied by these factors, where that can be done faster than entry by entry. */
  loadScaled?(source: AnyMatrix, rows: Float64Array, cols: Float64Array): AnyMatrix;
  /** c ← c − a · b */
  subtractProduct(c: AnyMatrix, a: AnyMatrix, b: AnyMatrix): void;
}

/** Runs `work` as one node of the trace, if there is one. */
export function traced<R>(
  trace: Trace | undefined,
  label: string,
  size: number,
  kind: 'step' | 'base',
  work: () => R,
): R {
  return trace ? trace.record({ label, size, kind }, work) : work();
}
