import type { Complex } from '@divconq/core';
import type { Workspace } from './workspace.js';

/**
 * A real or complex matrix in a workspace. Parts, transposes and adjoints share its entries. Real and imaginary parts
 * lie in separate planes, so the real kernels serve both kinds, and each algorithm is written once.
 */
export class View {
  declare readonly space: Workspace;
  /** Where the real part of entry (0, 0) is. */
  declare readonly start: number;
  declare readonly rows: number;
  declare readonly cols: number;
  /** The steps to the next row and the next column. One of them is 1. */
  declare readonly down: number;
  declare readonly across: number;
  /** The step from a real part to its imaginary part. */
  declare readonly plane: number;
  /** What multiplies a stored imaginary part: 1, or −1 in a conjugated view. It is 0 for a real matrix. */
  declare readonly sign: number;

  constructor(
    space: Workspace,
    start: number,
    rows: number,
    cols: number,
    down: number,
    across: number,
    plane: number,
    sign: number,
  ) {
    this.space = space;
    this.start = start;
    this.rows = rows;
    this.cols = cols;
    this.down = down;
    this.across = across;
    this.plane = plane;
    this.sign = sign;
  }

  get isComplex(): boolean {
    return this.sign !== 0;
  }

  /** The conjugate transpose. */
  get adjoint(): View {
    return new View(this.space, this.start, this.cols, this.rows, this.across, this.down, this.plane, 0 - this.sign);
  }

  get transposed(): View {
    return new View(this.space, this.start, this.cols, this.rows, this.across, this.down, this.plane, this.sign);
  }

  get realPart(): View {
    return new View(this.space, this.start, this.rows, this.cols, this.down, this.across, 0, 0);
  }

  /** The block that starts at (row, col), and by default runs to the last corner. */
  part(row: number, col: number, rows = this.rows - row, cols = this.cols - col): View {
    return new View(this.space, this.index(row, col), rows, cols, this.down, this.across, this.plane, this.sign);
  }

  /** Column j, from `row` down. */
  column(j: number, row = 0): View {
    return this.part(row, j, this.rows - row, 1);
  }

  /** A new matrix of zeros, complex if this one is. */
  blank(rows = this.rows, cols = this.cols): View {
    return this.space.matrix(rows, cols, this.isComplex);
  }

  index(i: number, j: number): number {
    return this.start + i * this.down + j * this.across;
  }

  re(i: number, j: number): number {
    return this.space.data[this.index(i, j)];
  }

  im(i: number, j: number): number {
    return this.sign === 0 ? 0 : this.sign * this.space.data[this.index(i, j) + this.plane];
  }

  get(i: number, j: number): Complex {
    return { re: this.re(i, j), im: this.im(i, j) };
  }

  /** |re| + |im|, a cheap stand-in for the modulus. */
  size(i: number, j: number): number {
    return Math.abs(this.re(i, j)) + Math.abs(this.im(i, j));
  }

  set(i: number, j: number, re: number, im = 0): void {
    const at = this.index(i, j);
    this.space.data[at] = re;
    if (this.sign !== 0) this.space.data[at + this.plane] = this.sign * im;
  }
}
