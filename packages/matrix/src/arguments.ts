import {
  type AnySemiring,
  type Complex,
  DivconqError,
  type Field,
  hasMagnitude,
  isField,
  isRing,
  type Ring,
  type Semiring,
} from '@divconq/core';
import { invalidArgument, isComplexArray, readElements, sameRing, toComplexArray } from '@divconq/core/internal';
import { type AnyMatrix, isMatrix, type Matrix, readSequence, wrap } from './matrix.js';

export const shapeOf = ({ rows, cols }: AnyMatrix): string => `${rows}×${cols}`;

/** The error "`caller`: `argument` must `requirement`, got 2×3". */
export function shapeMismatch(caller: string, argument: string, requirement: string, matrix: AnyMatrix): DivconqError {
  return new DivconqError('SHAPE_MISMATCH', `${caller}: ${argument} must ${requirement}, got ${shapeOf(matrix)}`);
}

/** The error "`caller`: the ring must be `expected`, got its name". */
export function unsupportedRing(caller: string, expected: string, ring: AnySemiring): DivconqError {
  return new DivconqError('UNSUPPORTED_RING', `${caller}: the ring must be ${expected}, got ${ring.name}`);
}

/** A `Matrix`. It may be a view, so read it through its `offset` and `stride`, or through `entriesOf`. */
export function readMatrix<M extends AnyMatrix>(caller: string, argument: string, value: M): M {
  if (isMatrix(value)) return value;
  throw invalidArgument(caller, argument, 'a Matrix, as from Matrix.from(rows)', value);
}

/** A square `Matrix`. */
export function readSquare<M extends AnyMatrix>(caller: string, argument: string, value: M): M {
  if (readMatrix(caller, argument, value).rows === value.cols) return value;
  throw shapeMismatch(caller, argument, 'be square', value);
}

/** A `Matrix` over this ring. */
export function readMatrixOver<M extends AnyMatrix>(caller: string, argument: string, value: M, ring: AnySemiring): M {
  if (sameRing(readMatrix(caller, argument, value).ring, ring)) return value;
  throw new DivconqError(
    'INVALID_ARGUMENT',
    `${caller}: ${argument} must be over ${ring.name}, got one over ${value.ring.name}`,
  );
}

export function requireRing<T, A>(caller: string, ring: Semiring<T, A>): Ring<T, A> {
  if (isRing(ring)) return ring;
  throw unsupportedRing(caller, 'one with subtraction', ring);
}

export function requireField<T, A>(caller: string, ring: Semiring<T, A>): Field<T, A> {
  if (isField(ring)) return ring;
  throw unsupportedRing(caller, 'a field, such as float64, rationals or primeField(p)', ring);
}

/** Refuses a NaN or an infinity, and says where it is. Exact rings have neither. */
export function requireFinite(caller: string, argument: string, matrix: AnyMatrix): void {
  const { ring, rows, cols, data, offset, stride } = matrix;
  if (ring.exact || !hasMagnitude(ring)) return;
  const isFinite = (entry: unknown): boolean =>
    ring.storage === 'complex'
      ? Number.isFinite((entry as Complex).re) && Number.isFinite((entry as Complex).im)
      : Number.isFinite(typeof entry === 'number' ? entry : ring.magnitude(entry));
  for (let i = 0, start = offset; i < rows; i++, start += stride) {
    if (data instanceof Float64Array && allFinite(data, start, start + cols)) continue;
    for (let j = 0; j < cols; j++) {
      const entry = data[start + j];
      if (!isFinite(entry))
        throw invalidArgument(caller, `entry (${i}, ${j}) of ${argument}`, 'finite', ring.magnitude(entry));
    }
  }
}

function allFinite(data: Float64Array, start: number, end: number): boolean {
  for (let i = start; i < end; i++) if (data[i] - data[i] !== 0) return false;
  return true;
}

/** The right-hand side of a system, as a matrix that is for reading only. */
export interface RightSide<T, A> {
  readonly matrix: Matrix<T, A>;
  /** Gives a freshly made solution the form in which the right-hand side came. */
  restore(solution: Matrix<T, A>): unknown;
}

/** A `Matrix`, a vector or a `ComplexArray` with `rows` rows of finite elements of the ring. */
export function readRightSide<T, A>(caller: string, b: unknown, ring: Semiring<T, A>, rows: number): RightSide<T, A> {
  let side: RightSide<T, A>;
  if (isMatrix(b)) {
    side = { matrix: readMatrixOver(caller, 'b', b as Matrix<T, A>, ring), restore: (solution) => solution };
    if (b.rows !== rows) throw shapeMismatch(caller, 'b', `have ${rows} rows`, b);
  } else {
    const values = readSequence(caller, 'b', b);
    if (values.length !== rows)
      throw invalidArgument(caller, 'the length of b', `${rows}`, values.length, 'SHAPE_MISMATCH');
    side = {
      matrix: wrap(ring, rows, 1, readElements(caller, 'b', values, ring)),
      restore: (solution) => (isComplexArray(b) ? toComplexArray(solution.toFlat() as Complex[]) : solution.toFlat()),
    };
  }
  requireFinite(caller, 'b', side.matrix);
  return side;
}
