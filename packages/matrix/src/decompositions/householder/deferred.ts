import { REFLECTOR_PANEL } from '../../thresholds.js';
import { assign, clear } from '../workspace/entrywise.js';
import { addProduct, product, subtractFromLower } from '../workspace/products.js';
import type { View } from '../workspace/view.js';
import { eliminate } from './reflectors.js';

/**
 * A matrix that is being reflected from both sides. Each reflection subtracts a term of rank one. Those terms are
 * held back, so that the true matrix is A − L·Rᴴ, and a panel of them at a time is subtracted by one product.
 */
export class Deferred {
  private constructor(
    private readonly a: View,
    private readonly left: View,
    private readonly right: View,
    private readonly terms: { count: number },
  ) {}

  static over(a: View): Deferred {
    const capacity = 2 * Math.min(REFLECTOR_PANEL / 2, a.cols);
    return new Deferred(a, a.blank(a.rows, capacity), a.blank(a.cols, capacity), { count: 0 });
  }

  /** The same state, seen from the other side. */
  get adjoint(): Deferred {
    return new Deferred(this.a.adjoint, this.right, this.left, this.terms);
  }

  /** Brings column j up to date from row `top` down, and reflects it to zero below row `pivot`, by `v`. */
  eliminate(j: number, top: number, pivot: number, v: View): void {
    this.settle(j, top);
    eliminate(this.a.column(j, pivot), v);
  }

  /** Brings column j up to date from row `top` down. No later step may cover those entries. */
  settle(j: number, top: number): void {
    addProduct(this.a.column(j, top), -1, this.held(this.left, top), this.held(this.right, j).part(0, 0, 1).adjoint);
  }

  /** y ← y − (the terms held back for the block from (row, col))·x. */
  correct(y: View, row: number, col: number, x: View): void {
    y.space.scoped(() => addProduct(y, -1, this.held(this.left, row), product(this.held(this.right, col).adjoint, x)));
  }

  /** Reflects the block from (row, col) on the right: A ← A − (A·v)·vᴴ. */
  reflectRight(row: number, col: number, v: View): void {
    v.space.scoped(() => {
      const image = product(this.a.part(row, col), v);
      this.correct(image, row, col, v);
      this.subtract(row, col, image, v);
    });
  }

  /** Holds back the term x·yᴴ of the block from (row, col). */
  subtract(row: number, col: number, x: View, y: View): void {
    const term = this.terms.count++;
    clear(this.left.part(0, term, row, 1));
    clear(this.right.part(0, term, col, 1));
    assign(this.left.column(term, row), x);
    assign(this.right.column(term, col), y);
  }

  /** Once a panel is full, subtracts its terms from the block from (row, col), which is all that they still affect. */
  flushIfFull(row: number, col: number, hermitian = false): void {
    if (this.terms.count < this.left.cols) return;
    const [left, right] = [this.held(this.left, row), this.held(this.right, col)];
    if (hermitian) subtractFromLower(this.a.part(row, col), left, right);
    else addProduct(this.a.part(row, col), -1, left, right.adjoint);
    this.terms.count = 0;
  }

  private held(factor: View, from: number): View {
    return factor.part(from, 0, factor.rows - from, this.terms.count);
  }
}
