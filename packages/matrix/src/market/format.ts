import { type AnySemiring, type Complex, DivconqError, hasModulus, hasTextForm, type Rational } from '@divconq/core';
import { allocate, readChoice, readOptions } from '@divconq/core/internal';
import { readMatrix, readSquare, unsupportedRing } from '../arguments.js';
import type { AnyMatrix } from '../matrix.js';
import { firstStoredRow, mirrorOf, SYMMETRIES, type Symmetry } from './symmetry.js';

const caller = 'formatMatrixMarket';
/** Lines are joined this many at a time, since a list of them all would take far more memory than the text. */
const CHUNK = 4096;

export interface MatrixMarketOptions {
  /** `'auto'`, the default, lists coordinates if at most a third of the entries are not zero. */
  readonly format?: 'auto' | 'array' | 'coordinate';
  /** `'general'` by default. Any other writes only the lower triangle, and must hold exactly. */
  readonly symmetry?: Symmetry;
}

/**
 * A matrix as the text of a Matrix Market file, which `parseMatrixMarket` reads back unchanged over the same ring. It
 * takes linear time. The format has no fractions, so a rational with no finite decimal is written as `1/3`, which
 * other readers do not accept.
 *
 * @example
 * formatMatrixMarket(Matrix.from([[1, 2.5]])); // '%%MatrixMarket matrix array real general\n1 2\n1\n2.5\n'
 * @throws `UNSUPPORTED_RING` unless the entries are real, complex, integer or rational numbers; `INVALID_ARGUMENT` if
 * the matrix lacks the `symmetry`; `LIMIT_EXCEEDED` if the text is longer than a string can be.
 */
export function formatMatrixMarket(a: AnyMatrix, options?: MatrixMarketOptions): string {
  const { ring, rows, cols } = readMatrix(caller, 'a', a);
  const given = readOptions(caller, options);
  const format = readChoice(caller, 'format', given.format, ['auto', 'array', 'coordinate']);
  const symmetry = readChoice(caller, 'symmetry', given.symmetry, SYMMETRIES);
  const { field, write } = notationOf(ring);
  requireSymmetry(a, symmetry);

  let [stored, filled] = [0, 0];
  forEachEntry(a, symmetry, (entry) => {
    stored++;
    if (!ring.equals(entry, ring.zero)) filled++;
  });
  const isArray = format === 'auto' ? 3 * filled > stored : format === 'array';
  // The format keeps "hermitian" for complex files.
  const declared = symmetry === 'hermitian' && field !== 'complex' ? 'symmetric' : symmetry;
  const header = `%%MatrixMarket matrix ${isArray ? 'array' : 'coordinate'} ${field} ${declared}`;

  return allocate(caller, () => {
    let text = `${header}\n${rows} ${cols}${isArray ? '' : ` ${filled}`}\n`;
    const lines: string[] = [];
    forEachEntry(a, symmetry, (entry, i, j) => {
      if (isArray) lines.push(`${write(entry)}\n`);
      else if (!ring.equals(entry, ring.zero)) lines.push(`${i + 1} ${j + 1} ${write(entry)}\n`);
      if (lines.length === CHUNK) text += lines.splice(0).join('');
    });
    return text + lines.join('');
  });
}

/** Visits the entries that a file of this symmetry stores, in its order. */
function forEachEntry(a: AnyMatrix, symmetry: Symmetry, visit: (entry: unknown, i: number, j: number) => void): void {
  for (let j = 0; j < a.cols && a.rows > 0; j++) {
    for (let i = firstStoredRow(symmetry, j); i < a.rows; i++) visit(a.data[a.offset + i * a.stride + j], i, j);
  }
}

function requireSymmetry(a: AnyMatrix, symmetry: Symmetry): void {
  const mirror = mirrorOf(caller, symmetry, a.ring);
  if (!mirror) return;
  forEachEntry(readSquare(caller, 'a', a), 'symmetric', (entry, i, j) => {
    // A skew-symmetric file has no diagonal, so that must be zero even where 1 = −1.
    const expected = i === j && symmetry === 'skew-symmetric' ? a.ring.zero : mirror(entry);
    if (a.ring.equals(expected, a.get(j, i))) return;
    throw new DivconqError('INVALID_ARGUMENT', `${caller}: a must be ${symmetry}, got one that is not at (${i}, ${j})`);
  });
}

/** How the ring's elements are written, judged by the form of its zero. */
function notationOf(ring: AnySemiring): { field: string; write: (entry: unknown) => string } {
  const zero: object = Object(ring.zero);
  if (hasModulus(ring)) return { field: 'integer', write: (entry) => String(ring.toInteger(entry)) };
  if ('num' in zero && typeof zero.num === 'bigint')
    return { field: 'real', write: (entry) => writeRational(entry as Rational) };
  if (!ring.exact && 'im' in zero && typeof zero.im === 'number') {
    return { field: 'complex', write: (entry) => `${(entry as Complex).re} ${(entry as Complex).im}` };
  }
  if (!ring.exact && typeof ring.zero === 'number')
    return { field: 'real', write: hasTextForm(ring) ? ring.format : String };
  throw unsupportedRing(caller, 'one of real, complex, integer or rational numbers', ring);
}

function writeRational({ num, den }: Rational): string {
  if (den === 1n) return String(num);
  // A denominator 2^a·5^b divides a power of ten no higher than its own length in bits.
  const places = den.toString(2).length;
  const power = 10n ** BigInt(places);
  if (power % den !== 0n) return `${num}/${den}`;
  const digits = String((num < 0n ? -num : num) * (power / den)).padStart(places + 1, '0');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return `${num < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places, end)}`;
}
