import { blockOf, copyBlock } from '../../block.js';
import { range } from '../../indices.js';
import { multiplyRows } from './multiply-rows.js';

const HEAD = 1;
const TAIL = 2;

function copyRun(target: Float64Array, to: number, source: Float64Array, from: number, length: number): void {
  copyBlock(blockOf(target, 1, length, to), blockOf(source, 1, length, from));
}

/**
 * Orthonormal vectors in the rows of a square array. When it joins the bases of two halves, each row starts out zero
 * on one side of `split`, and `combine` skips those zeros, which halves its work.
 */
export class Basis {
  readonly rows: Float64Array;
  private readonly sides: Uint8Array;

  /** The identity. */
  constructor(
    readonly size: number,
    private readonly split = size,
  ) {
    this.rows = new Float64Array(size * size);
    this.sides = new Uint8Array(size);
    for (let i = 0; i < size; i++) {
      this.rows[i * size + i] = 1;
      this.sides[i] = i < split ? HEAD : TAIL;
    }
  }

  /** Places the rows of a smaller basis on the diagonal, from `start`. */
  place(start: number, size: number, rows: Float64Array): this {
    copyBlock(blockOf(this.rows, size, size, start * (this.size + 1), this.size), blockOf(rows, size, size));
    return this;
  }

  at(row: number, component: number): number {
    return this.rows[row * this.size + component];
  }

  /** (row i, row j) ← (c·row i + s·row j, c·row j − s·row i). */
  rotate(i: number, j: number, c: number, s: number): void {
    const { rows, size, sides } = this;
    for (let p = i * size, q = j * size, end = p + size; p < end; p++, q++) {
      const x = rows[p];
      const y = rows[q];
      rows[p] = c * x + s * y;
      rows[q] = c * y - s * x;
    }
    sides[i] = sides[j] = sides[i] | sides[j];
  }

  negate(row: number): void {
    for (let p = row * this.size, end = p + this.size; p < end; p++) this.rows[p] = 0 - this.rows[p];
  }

  /** Replaces the rows listed in `chosen` by their combinations: the j-th becomes Σᵢ weights[j, i] · (the i-th). */
  combine(chosen: readonly number[], weights: Float64Array): void {
    const { rows, size, split, sides } = this;
    const count = chosen.length;
    for (const side of [HEAD, TAIL]) {
      const [start, width] = side === HEAD ? [0, split] : [split, size - split];
      const terms = range(count).filter((i) => sides[chosen[i]] & side);
      const depth = terms.length;
      if (depth === 0) continue;
      const [left, right] = [new Float64Array(count * depth), new Float64Array(depth * width)];
      for (let j = 0; j < count; j++) {
        for (let t = 0; t < depth; t++) left[j * depth + t] = weights[j * count + terms[t]];
      }
      terms.forEach((i, t) => copyRun(right, t * width, rows, chosen[i] * size + start, width));
      const product = multiplyRows(left, right, count, depth, width);
      chosen.forEach((row, j) => copyRun(rows, row * size + start, product, j * width, width));
    }
    for (const row of chosen) sides[row] = HEAD | TAIL;
  }

  /** The rows in a new order. Those that `order` does not reach keep their places. */
  reordered(order: readonly number[]): Float64Array {
    const { rows, size } = this;
    const result = new Float64Array(rows.length);
    for (let i = 0; i < size; i++) copyRun(result, i * size, rows, (i < order.length ? order[i] : i) * size, size);
    return result;
  }
}

/** The entries of `values` that `order` lists. */
export function pick(values: Float64Array, order: readonly number[]): Float64Array {
  const picked = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) picked[i] = values[order[i]];
  return picked;
}

/** Scales each row of a square array to unit length, in place. */
export function normaliseRows(rows: Float64Array, size: number): Float64Array {
  for (let start = 0; start < rows.length; start += size) {
    let square = 0;
    for (let p = start; p < start + size; p++) square += rows[p] * rows[p];
    const factor = 1 / Math.sqrt(square);
    for (let p = start; p < start + size; p++) rows[p] *= factor;
  }
  return rows;
}
