import { type AnyMatrix, isMatrix } from '../matrix.js';
import type { ProductContext, ProductProblem } from './problem.js';

/** A trace keeps copies of operands and results with up to this many entries each. */
const MOST_TRACED_ENTRIES = 256;

/** Where a kernel ran. */
export type Engine = 'webassembly' | 'typescript';

type Table = readonly (readonly number[])[];

/**
 * A way to multiply an m × k by a k × n grid of blocks, numbered row by row. Product r is
 * (Σ u[r][i] · A_i) · (Σ v[r][i] · B_i), and it is added to block C_i with the factor w[r][i].
 */
export interface Scheme {
  readonly shape: readonly [m: number, k: number, n: number];
  readonly u: Table;
  readonly v: Table;
  readonly w: Table;
}

/** The `detail` of a trace node of `matrixProduct`. */
export interface ProductDetail {
  /** A is m × k and B is k × n. */
  readonly dimensions: readonly [m: number, k: number, n: number];
  /** For a step, the blocks that make each product. Row r belongs to child r, whose role is `M1`, `M2` and so on. */
  readonly scheme?: Scheme;
  readonly engine?: Engine;
  /** The operands and the result as rows, if none has more than 256 entries. */
  readonly a?: unknown[][];
  readonly b?: unknown[][];
  readonly c?: unknown[][];
}

export function annotateProduct(
  { annotate }: ProductContext,
  { a, b }: ProductProblem,
  c: AnyMatrix,
  extra?: Pick<ProductDetail, 'scheme' | 'engine'>,
): void {
  if (!annotate) return;
  annotate({ dimensions: [a.rows, a.cols, b.cols], ...extra });
  // Entries that are matrices themselves are noted as rows too, so that the detail stays plain data.
  const rowsOf = (matrix: AnyMatrix): unknown[][] =>
    matrix.toArray().map((row) => row.map((entry) => (isMatrix(entry) ? rowsOf(entry) : entry)));
  if ([a, b, c].every(({ rows, cols }) => rows * Math.max(cols, 1) <= MOST_TRACED_ENTRIES)) {
    annotate({ a: rowsOf(a), b: rowsOf(b), c: rowsOf(c) });
  }
}
