import {
  type Complex,
  type ComplexArrayLike,
  DivconqError,
  float64,
  type Semiring,
  type Sequence,
} from '@divconq/core';
import {
  inferRing,
  invalidArgument,
  isComplexArray,
  readArrayLike,
  readComplexLength,
  readElement,
  readElements,
  readInteger,
  readOptions,
  readRing,
  readSize,
  toComplexValues,
  zeros,
} from '@divconq/core/internal';
import { type Block, blockOf, copyBlock, subBlock } from './block.js';
import { formatMatrix } from './printing.js';

/** The most entries in a typed array: 2 GB of doubles. */
export const MAX_ENTRIES = 2 ** 28;
/** The most entries in a plain array, past which the engine's heap would be at risk. */
const MAX_BOXED_ENTRIES = 2 ** 25;
/** Marks a matrix, even one from another installed copy of this package. */
const BRAND: unique symbol = Symbol.for('divconq.matrix');

/** A matrix as a generic algorithm sees it: nothing is known of its entries. */
export type AnyMatrix = Matrix<unknown, unknown>;

type Rows<T> = ArrayLike<ArrayLike<T>>;
interface InRing<T, A> {
  readonly ring: Semiring<T, A>;
}
interface NoRing {
  readonly ring?: undefined;
}

/**
 * A dense, row-major matrix over a ring, with entries of type `T` stored in an array of type `A`. It holds up to 2^28
 * entries in a typed array, or 2^25 in a plain one.
 *
 * @example
 * const a = Matrix.from([[1, 2], [3, 4]], { ring: modular(7) });
 * a.get(1, 0); // 3
 */
export class Matrix<T = number, A = [T] extends [number] ? Float64Array : T[]> {
  declare readonly ring: Semiring<T, A>;
  declare readonly rows: number;
  declare readonly cols: number;
  /** The storage, for kernels: entry (i, j) is `data[offset + i * stride + j]`. */
  declare readonly data: A & Sequence<T>;
  declare readonly offset: number;
  declare readonly stride: number;

  /** @internal Use `Matrix.from`, `fromFlat`, `zeros` or `identity`. */
  constructor(brand: typeof BRAND, ring: Semiring<T, A>, block: Block<A & Sequence<T>>) {
    if (brand !== BRAND) throw new DivconqError('INVALID_ARGUMENT', 'Matrix: use Matrix.from(rows), not new Matrix');
    this.ring = ring;
    this.rows = block.rows;
    this.cols = block.cols;
    this.data = block.data;
    this.offset = block.offset;
    this.stride = block.stride;
  }

  /**
   * A matrix with a copy of these rows. Without a `ring`, numbers give `float64` (`float32` if every row is a
   * `Float32Array`), bigints `integers` and `{ re, im }` values `complex`.
   *
   * @throws `SHAPE_MISMATCH` if the rows differ in length, `INVALID_ARGUMENT` for an entry outside the ring.
   */
  static from<T, A>(rows: Rows<unknown>, options: InRing<T, A>): Matrix<T, A>;
  static from(rows: ArrayLike<Float32Array>, options?: NoRing): Matrix<number, Float32Array>;
  static from(rows: Rows<number>, options?: NoRing): Matrix<number, Float64Array>;
  static from(rows: Rows<bigint>, options?: NoRing): Matrix<bigint, bigint[]>;
  static from(rows: Rows<Complex | number>, options?: NoRing): Matrix<Complex, Complex[]>;
  static from(rows: Rows<unknown>, options?: Partial<InRing<unknown, unknown>>): AnyMatrix {
    const caller = 'Matrix.from';
    const lines = readRows(caller, rows);
    const ring = readRingOption(caller, options) ?? inferRing(caller, 'a row', lines);
    const matrix = zeroMatrix(ring, lines.length, lines[0]?.length ?? 0, caller);
    lines.forEach((line, i) => {
      const row = blockOf(readElements(caller, `rows[${i}]`, line, ring), 1, matrix.cols);
      copyBlock(blockOf(matrix.data, 1, matrix.cols, i * matrix.cols), row);
    });
    return matrix;
  }

  /**
   * A matrix with a copy of `data`, which lists its entries row by row.
   *
   * @throws `SHAPE_MISMATCH` unless `data` has rows · cols entries.
   */
  static fromFlat<T, A>(data: ArrayLike<unknown>, rows: number, cols: number, options: InRing<T, A>): Matrix<T, A>;
  static fromFlat(data: Float32Array, rows: number, cols: number, options?: NoRing): Matrix<number, Float32Array>;
  static fromFlat(data: ArrayLike<number>, rows: number, cols: number, options?: NoRing): Matrix<number, Float64Array>;
  static fromFlat(data: ArrayLike<bigint>, rows: number, cols: number, options?: NoRing): Matrix<bigint, bigint[]>;
  static fromFlat(
    data: ArrayLike<Complex | number> | ComplexArrayLike,
    rows: number,
    cols: number,
    options?: NoRing,
  ): Matrix<Complex, Complex[]>;
  static fromFlat(data: unknown, rows: number, cols: number, options?: Partial<InRing<unknown, unknown>>): AnyMatrix {
    const caller = 'Matrix.fromFlat';
    const values = readSequence(caller, 'data', data);
    readShape(caller, rows, cols);
    if (values.length !== rows * cols) {
      throw invalidArgument(caller, 'the length of data', `${rows} · ${cols}`, values.length, 'SHAPE_MISMATCH');
    }
    const ring = readRingOption(caller, options) ?? inferRing(caller, 'data', [values]);
    checkCapacity(caller, ring, rows, cols);
    const matrix = wrap(ring, rows, cols, readElements(caller, 'data', values, ring));
    return matrix.data === values ? copyOf(matrix) : matrix;
  }

  /** A matrix of the ring's zeros, over `float64` by default. */
  static zeros<T, A>(rows: number, cols: number, options: InRing<T, A>): Matrix<T, A>;
  static zeros(rows: number, cols: number, options?: NoRing): Matrix<number, Float64Array>;
  static zeros(rows: number, cols: number, options?: Partial<InRing<unknown, unknown>>): AnyMatrix {
    const caller = 'Matrix.zeros';
    readShape(caller, rows, cols);
    return zeroMatrix(readRingOption(caller, options) ?? float64, rows + 0, cols + 0, caller);
  }

  /** The n × n identity, over `float64` by default. */
  static identity<T, A>(n: number, options: InRing<T, A>): Matrix<T, A>;
  static identity(n: number, options?: NoRing): Matrix<number, Float64Array>;
  static identity(n: number, options?: Partial<InRing<unknown, unknown>>): AnyMatrix {
    const caller = 'Matrix.identity';
    const size = readSize(caller, 'n', n, 0, MAX_ENTRIES);
    return identityMatrix(readRingOption(caller, options) ?? float64, size, caller);
  }

  /** The entry in row i and column j, counted from 0. */
  get(i: number, j: number): T {
    return this.data[indexOf('Matrix.get', this, i, j)];
  }

  /** Changes one entry. The value passes through `ring.from`. */
  set(i: number, j: number, value: T | number | bigint): void {
    const data: Sequence<T> = this.data;
    data[indexOf('Matrix.set', this, i, j)] = readElement('Matrix.set', 'value', value, this.ring);
  }

  /** The `rows` × `cols` block that starts at (row, col). It is a view: `set` on either changes both. */
  block(row: number, col: number, rows: number, cols: number): Matrix<T, A> {
    const caller = 'Matrix.block';
    readInteger(caller, 'rows', rows, 0, this.rows - readInteger(caller, 'row', row, 0, this.rows));
    readInteger(caller, 'cols', cols, 0, this.cols - readInteger(caller, 'col', col, 0, this.cols));
    return view(this, row, col, rows, cols);
  }

  /** A copy of the entries as an array of rows. */
  toArray(): T[][] {
    checkCapacity('Matrix.toArray', {}, this.rows, Math.max(this.cols, 1));
    return Array.from({ length: this.rows }, (_, i) => {
      const row: T[] = [];
      for (let j = 0, at = this.offset + i * this.stride; j < this.cols; j++) row.push(this.data[at + j]);
      return row;
    });
  }

  /** A copy of the entries, row by row, in the ring's array type. */
  toFlat(): A {
    return copyOf(this).data;
  }

  /** The shape, the ring and the entries in aligned columns. A large matrix shows only its corners. */
  toString(): string {
    return formatMatrix(this);
  }

  /** What `console.log` shows in Node. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return formatMatrix(this);
  }

  get [BRAND](): true {
    return true;
  }
}

export function isMatrix(value: unknown): value is AnyMatrix {
  return (value as Partial<AnyMatrix> | null | undefined)?.[BRAND] === true;
}

/** A matrix on this very array, which holds rows · cols valid entries. */
export function wrap<T, A>(ring: Semiring<T, A>, rows: number, cols: number, data: A): Matrix<T, A> {
  return new Matrix(BRAND, ring, blockOf(data as A & Sequence<T>, rows, cols));
}

/** A matrix on the storage of this block. */
export function wrapBlock<T, A>(ring: Semiring<T, A>, block: Block<A>): Matrix<T, A> {
  return new Matrix(BRAND, ring, block as Block<A & Sequence<T>>);
}

/** `matrix.block`, unchecked. */
export function view<T, A>(matrix: Matrix<T, A>, row: number, col: number, rows: number, cols: number): Matrix<T, A> {
  return new Matrix(BRAND, matrix.ring, subBlock(matrix, row, col, rows, cols));
}

export function zeroMatrix<T, A>(ring: Semiring<T, A>, rows: number, cols: number, caller = 'Matrix'): Matrix<T, A> {
  checkCapacity(caller, ring, rows, cols);
  return wrap(ring, rows, cols, zeros(ring, rows * cols));
}

export function identityMatrix<T, A>(ring: Semiring<T, A>, n: number, caller?: string): Matrix<T, A> {
  const matrix = zeroMatrix(ring, n, n, caller);
  const data: Sequence<T> = matrix.data;
  for (let i = 0; i < n; i++) data[i * n + i] = ring.one;
  return matrix;
}

/** A copy with no offset and no gaps between its rows. */
export function copyOf<T, A>(matrix: Matrix<T, A>): Matrix<T, A> {
  const copy = zeroMatrix(matrix.ring, matrix.rows, matrix.cols);
  copyBlock<T>(copy, matrix);
  return copy;
}

/** The entries row by row, for reading only: the storage itself, unless the matrix is a view. */
export function entriesOf<T, A>(matrix: Matrix<T, A>): A & Sequence<T> {
  return matrix.data.length === matrix.rows * matrix.cols ? matrix.data : copyOf(matrix).data;
}

/** Refuses a shape that is too large to store, before anything is allocated. */
export function checkCapacity(caller: string, ring: { createArray?: unknown }, rows: number, cols: number): void {
  const limit = ring.createArray ? MAX_ENTRIES : MAX_BOXED_ENTRIES;
  if (rows * cols <= limit) return;
  throw new DivconqError(
    'LIMIT_EXCEEDED',
    `${caller}: a matrix must have at most ${limit} entries, got ${rows}×${cols}`,
  );
}

/** An array of values, or the values of a `ComplexArray`. They are not looked at. */
export function readSequence(caller: string, argument: string, value: unknown): ArrayLike<unknown> {
  if (!isComplexArray(value)) return readArrayLike(caller, argument, value, MAX_ENTRIES);
  readComplexLength(caller, argument, value, MAX_BOXED_ENTRIES);
  return toComplexValues(value);
}

export function readRingOption<T, A>(
  caller: string,
  options: Partial<InRing<T, A>> | undefined,
): Semiring<T, A> | undefined {
  const given = readOptions(caller, options);
  // A ring in place of the options would otherwise be ignored in silence.
  if ('mul' in given) throw invalidArgument(caller, 'options', 'of the form { ring }', options);
  return given.ring === undefined ? undefined : readRing(caller, given.ring);
}

function readShape(caller: string, rows: number, cols: number): void {
  readSize(caller, 'rows', rows, 0, MAX_ENTRIES);
  readSize(caller, 'cols', cols, 0, MAX_ENTRIES);
}

function readRows(caller: string, rows: unknown): ArrayLike<unknown>[] {
  const given = readArrayLike(caller, 'rows', rows, MAX_BOXED_ENTRIES);
  const lines: ArrayLike<unknown>[] = [];
  for (let i = 0; i < given.length; i++) {
    const line = readSequence(caller, `rows[${i}]`, given[i]);
    if (i === 0) checkCapacity(caller, float64, given.length, line.length);
    else if (line.length !== lines[0].length) {
      throw invalidArgument(caller, `the length of rows[${i}]`, `${lines[0].length}`, line.length, 'SHAPE_MISMATCH');
    }
    lines.push(line);
  }
  return lines;
}

function indexOf(caller: string, { offset, stride, rows, cols }: Block<unknown>, i: number, j: number): number {
  return offset + readInteger(caller, 'i', i, 0, rows - 1) * stride + readInteger(caller, 'j', j, 0, cols - 1);
}
