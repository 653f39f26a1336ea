import { type AnySemiring, type Complex, complex, float64, type Semiring } from '@divconq/core';
import { allocate, readSize, readText } from '@divconq/core/internal';
import { unsupportedRing } from '../arguments.js';
import { type AnyMatrix, type Matrix, MAX_ENTRIES, readRingOption, zeroMatrix } from '../matrix.js';
import { LineReader } from './lines.js';
import { firstStoredRow, mirrorOf, SYMMETRIES, type Symmetry } from './symmetry.js';
import { type Field, FIELDS, readValue } from './values.js';

const caller = 'parseMatrixMarket';
const [BELOW, ABOVE] = [1, 2];

/** A file whose header and sizes have been read, and the matrix that its entries go into. */
interface Body {
  readonly lines: LineReader;
  readonly field: Field;
  readonly symmetry: Symmetry;
  readonly matrix: AnyMatrix;
  readonly mirror: ((entry: unknown) => unknown) | undefined;
}

/**
 * Reads a Matrix Market file into a dense matrix, in time linear in the text and the matrix: coordinate or array;
 * real, integer, complex or pattern; general, symmetric, skew-symmetric or Hermitian. The ring is `float64` by
 * default, or `complex` for a complex file. Over an exact ring no value is rounded. Repeated coordinates are added.
 *
 * @example
 * parseMatrixMarket('%%MatrixMarket matrix coordinate real symmetric\n2 2 1\n2 1 0.5').toArray(); // [[0, 0.5], [0.5, 0]]
 * @throws `PARSE_ERROR`, with the line in its message and the `position` in the text; `LIMIT_EXCEEDED` for more
 * entries than a `Matrix` holds; `UNSUPPORTED_RING` for a complex file over a ring that is not complex.
 */
export function parseMatrixMarket<T, A>(text: string, options: { readonly ring: Semiring<T, A> }): Matrix<T, A>;
export function parseMatrixMarket(
  text: string,
  options?: { readonly ring?: undefined },
): Matrix<number | Complex, Float64Array | Complex[]>;
export function parseMatrixMarket(text: string, options?: { readonly ring?: AnySemiring }): AnyMatrix {
  const lines = new LineReader(readText(caller, 'text', text));
  const chosen = readRingOption(caller, options);
  const { isArray, field, symmetry } = readHeader(lines);
  const ring = chosen ?? (field === 'complex' ? complex : float64);
  if (field === 'complex' && !('im' in Object(ring.zero)))
    throw unsupportedRing(caller, 'complex for a complex file', ring);

  lines.advance();
  const [rows, cols] = [lines.integer(0, 'the number of rows'), lines.integer(1, 'the number of columns')];
  const count = isArray ? 0 : lines.integer(2, 'the number of entries');
  lines.requireEnd(isArray ? 2 : 3);
  if (symmetry !== 'general' && rows !== cols)
    throw lines.error(1, `${rows} columns, since a ${symmetry} matrix is square,`);
  readSize(caller, 'the longer side', Math.min(Math.max(rows, cols), Number.MAX_VALUE), 0, MAX_ENTRIES);

  const mirror = mirrorOf(caller, symmetry, ring);
  const body = { lines, field, symmetry, matrix: zeroMatrix(ring, rows, cols, caller), mirror };
  if (isArray) readArray(body);
  else readCoordinates(body, count);
  if (lines.advance()) throw lines.error(0, 'the end of the file, since all the declared entries have been read,');
  return body.matrix;
}

function readHeader(lines: LineReader): { isArray: boolean; field: Field; symmetry: Symmetry } {
  lines.advance(true);
  if (!/^%%?MatrixMarket$/i.test(lines.words[0] ?? '')) throw lines.error(0, '"%%MatrixMarket"');
  lines.choice(1, ['matrix']);
  const isArray = lines.choice(2, ['coordinate', 'array']) === 'array';
  const field = lines.choice(3, isArray ? FIELDS.filter((name) => name !== 'pattern') : FIELDS);
  const symmetry = lines.choice(4, SYMMETRIES);
  lines.requireEnd(5);
  return { isArray, field, symmetry };
}

/** The entries come column by column. */
function readArray(body: Body): void {
  const { lines, field, symmetry, matrix } = body;
  for (let j = 0; j < matrix.cols && matrix.rows > 0; j++) {
    for (let i = firstStoredRow(symmetry, j); i < matrix.rows; i++) {
      if (!lines.advance()) throw lines.error(0, `the entry of row ${i + 1} and column ${j + 1}`);
      store(body, i, j, readValue(lines, 0, field, matrix.ring), 0);
    }
  }
}

function readCoordinates(body: Body, count: number): void {
  const { lines, field, symmetry, mirror } = body;
  const { ring, rows, cols, data } = body.matrix;
  // On which side of the diagonal each entry was given. A file that gave both would double it in silence.
  const given = allocate(caller, () => new Uint8Array(mirror ? rows * cols : 0));
  for (let k = 0; k < count; k++) {
    if (!lines.advance()) throw lines.error(0, `entry ${k + 1} of ${count}`);
    const i = lines.integer(0, 'a row index', 1, rows) - 1;
    const j = lines.integer(1, 'a column index', 1, cols) - 1;
    const value = readValue(lines, 2, field, ring);
    if (mirror && i !== j) {
      const [key, side] = i > j ? [i * cols + j, BELOW] : [j * cols + i, ABOVE];
      if (given[key] & ~side)
        throw lines.error(0, `an entry whose mirror image is not listed too, in a ${symmetry} file,`);
      given[key] = side;
    }
    const held = data[i * cols + j];
    store(body, i, j, field === 'pattern' || held === ring.zero ? value : ring.add(held, value), 2);
  }
}

/** Sets entry (i, j) and its mirror image. The value stands at word `index` of the current line. */
function store({ lines, symmetry, matrix, mirror }: Body, i: number, j: number, value: unknown, index: number): void {
  const { ring, cols, data } = matrix;
  if (mirror) {
    const image = mirror(value);
    if (i === j && image !== value && !ring.equals(image, value)) {
      throw lines.error(index, `${symmetry === 'hermitian' ? 'a real number' : 'zero'} on a ${symmetry} diagonal`);
    }
    data[j * cols + i] = image;
  }
  data[i * cols + j] = value;
}
