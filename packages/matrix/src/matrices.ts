import {
  type AnySemiring,
  hasMagnitude,
  hasTextForm,
  isRing,
  type Ring,
  type Semiring,
  type TextForm,
} from '@divconq/core';
import { parseError, readElement, readRing, readSize, readText } from '@divconq/core/internal';
import { readMatrixOver, shapeMismatch } from './arguments.js';
import { difference, entryAt, mapEntries, sum, tabulate } from './entrywise.js';
import {
  type AnyMatrix,
  checkCapacity,
  copyOf,
  entriesOf,
  identityMatrix,
  isMatrix,
  Matrix,
  MAX_ENTRIES,
  wrapBlock,
  zeroMatrix,
} from './matrix.js';
import { matrixProduct } from './product/operation.js';

/**
 * The ring of n × n matrices over a ring, or the semiring over a semiring. Its `from` takes a `Matrix`, rows, or a
 * scalar, which stands for that multiple of the identity. If the entries can be read and written as text, so can the
 * matrices, as `[[1, 2], [3, 4]]`.
 *
 * @example
 * const ring = matrices(integers, 2);
 * ring.mul(ring.from([[1, 1], [0, 1]]), ring.from(3)).toArray(); // [[3n, 3n], [0n, 3n]]
 * @throws `INVALID_ARGUMENT` unless n is at least 1; `LIMIT_EXCEEDED` if it is too large for a `Matrix`.
 */
export function matrices<T, A>(ring: Ring<T, A> & TextForm<T>, n: number): Ring<Matrix<T, A>> & TextForm<Matrix<T, A>>;
export function matrices<T, A>(ring: Ring<T, A>, n: number): Ring<Matrix<T, A>>;
export function matrices<T, A>(ring: Semiring<T, A>, n: number): Semiring<Matrix<T, A>>;
export function matrices(ring: AnySemiring, n: number): Semiring<AnyMatrix> {
  checkCapacity('matrices', readRing('matrices', ring), readSize('matrices', 'n', n, 1, MAX_ENTRIES), n);
  const name = `matrices(${ring.name}, ${n})`;
  const scalar = (value: unknown): AnyMatrix => tabulate(ring, n, n, (i, j) => (i === j ? value : ring.zero));

  const from = (value: unknown): AnyMatrix => {
    const caller = `${name}.from`;
    const isScalar = isMatrix(value) ? isMatrix(ring.zero) && !isMatrix(value.data[0]) : !Array.isArray(value);
    if (isScalar) return scalar(readElement(caller, 'value', value, ring));
    const matrix = isMatrix(value)
      ? copyOf(wrapBlock(ring, readMatrixOver(caller, 'value', value, ring)))
      : Matrix.from(value as unknown[][], { ring });
    if (matrix.rows !== n || matrix.cols !== n) throw shapeMismatch(caller, 'value', `be ${n}×${n}`, matrix);
    return matrix;
  };

  return Object.freeze({
    name,
    exact: ring.exact,
    commutative: ring.commutative && n === 1,
    ...(ring.epsilon !== undefined && { epsilon: ring.epsilon }),
    zero: zeroMatrix(ring, n, n),
    one: identityMatrix(ring, n),
    add: sum,
    mul: (a: AnyMatrix, b: AnyMatrix) => matrixProduct.solve({ ring, a, b }),
    equals: (a: AnyMatrix, b: AnyMatrix) =>
      Array.from(entriesOf(a)).every((entry, at) => ring.equals(entry, entryAt(b, Math.floor(at / n), at % n))),
    from,
    ...(ring.sample && { sample: (random: () => number) => tabulate(ring, n, n, () => ring.sample!(random)) }),
    ...(isRing(ring) && {
      sub: difference,
      neg: (a: AnyMatrix) => mapEntries(a, ring, ring.neg),
      fromInteger: (value: number | bigint) => scalar(ring.fromInteger(value)),
    }),
    ...(hasMagnitude(ring) && {
      magnitude: (a: AnyMatrix) =>
        Array.from(entriesOf(a)).reduce<number>((total, entry) => Math.hypot(total, ring.magnitude(entry)), 0),
    }),
    ...(hasTextForm(ring) && {
      format: (a: AnyMatrix) => bracket(a.toArray().map((row) => bracket(row.map((entry) => ring.format(entry))))),
      parse: (text: string) => from(parseRows(`${name}.parse`, text, n, ring.parse)),
    }),
  });
}

const bracket = (items: string[]): string => `[${items.join(', ')}]`;

/** n bracketed rows of n entries. An entry runs to the next comma or bracket that it did not open itself. */
function parseRows(caller: string, text: string, n: number, parseEntry: (text: string) => unknown): unknown[][] {
  readText(caller, 'text', text);
  let at = 0;
  const expect = (mark: string): void => {
    while (/\s/.test(text.charAt(at))) at++;
    if (text.charAt(at) !== mark) throw parseError(caller, text, at, mark ? `"${mark}"` : 'the end of the text');
    at++;
  };
  const list = <Item>(item: () => Item): Item[] => {
    const items = Array.from({ length: n }, (_, i) => (expect(i === 0 ? '[' : ','), item()));
    expect(']');
    return items;
  };
  const entry = (): unknown => {
    const start = at;
    for (let depth = 0; at < text.length && (depth > 0 || !',]'.includes(text[at])); at++) {
      depth += Number('[('.includes(text[at])) - Number('])'.includes(text[at]));
    }
    try {
      return parseEntry(text.slice(start, at));
    } catch (error) {
      const { position } = error as { position?: number };
      throw position === undefined ? error : parseError(caller, text, start + position, 'an entry');
    }
  };
  const rows = list(() => list(entry));
  expect('');
  return rows;
}
