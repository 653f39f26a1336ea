import {
  type AnySemiring,
  DivconqError,
  hasExactDivision,
  isField,
  isRing,
  type Rational,
  rationals,
} from '@divconq/core';
import type { LineReader } from './lines.js';

export const FIELDS = ['real', 'double', 'integer', 'complex', 'pattern'] as const;
export type Field = (typeof FIELDS)[number];

const INTEGER = /^[+-]?\d+$/;
/** Fortran writes D for the exponent of a double. */
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
/** Not in the format: `formatMatrixMarket` writes it for a rational that has no finite decimal. */
const FRACTION = /^[+-]?\d+\/0*[1-9]\d*$/;
const NOT_FINITE = /^[+-]?(?:inf(?:inity)?|nan)$/i;

/** Reads the value that takes up the current line from word `index` on, as an element of the ring. */
export function readValue(lines: LineReader, index: number, field: Field, ring: AnySemiring): unknown {
  lines.requireEnd(index + (field === 'pattern' ? 0 : field === 'complex' ? 2 : 1));
  if (field === 'pattern') return ring.one;
  let value: unknown;
  if (field === 'complex') value = { re: readFloat(lines, index, field), im: readFloat(lines, index + 1, field) };
  else value = ring.exact ? readWord(lines, index, field) : readFloat(lines, index, field);

  let element: unknown;
  try {
    element = typeof value === 'string' ? exactElement(rationals.parse(value), ring) : ring.from(value);
  } catch (error) {
    if (!(error instanceof DivconqError)) throw error;
    if (error.code === 'LIMIT_EXCEEDED') throw lines.error(index, 'a smaller exponent', error.code);
  }
  const overflows = Number.isFinite(value) && (element === Infinity || element === -Infinity);
  if (element === undefined || overflows) throw lines.error(index, `an element of ${ring.name}`);
  return element;
}

function readWord(lines: LineReader, index: number, field: Field): string {
  const word = lines.words[index] ?? '';
  if (INTEGER.test(word)) return word;
  const decimal = DECIMAL.test(word) ? word.replace(/d/i, 'e') : undefined;
  if (field === 'integer') {
    if (decimal && Number.isInteger(Number(decimal))) return decimal;
    throw lines.error(index, 'an integer');
  }
  if (decimal || FRACTION.test(word) || NOT_FINITE.test(word)) return decimal ?? word;
  throw lines.error(index, 'a number');
}

function readFloat(lines: LineReader, index: number, field: Field): number {
  const word = readWord(lines, index, field);
  const slash = word.indexOf('/');
  const value = slash < 0 ? Number(word) : Number(word.slice(0, slash)) / Number(word.slice(slash + 1));
  if (Number.isFinite(value)) return value;
  if (!NOT_FINITE.test(word)) throw lines.error(index, 'a number within the range of a double');
  return /nan/i.test(word) ? NaN : word.startsWith('-') ? -Infinity : Infinity;
}

/** The fraction as an element of an exact ring, if it is one. */
function exactElement(fraction: Rational, ring: AnySemiring): unknown {
  if (ring.storage === 'rational') return fraction;
  const { num, den } = fraction;
  if (!isRing(ring)) return den === 1n ? ring.from(typeof ring.one === 'number' ? Number(num) : num) : undefined;
  if (den === 1n) return ring.fromInteger(num);
  const [top, bottom] = [ring.fromInteger(num), ring.fromInteger(den)];
  if (isField(ring)) return ring.div(top, bottom);
  return hasExactDivision(ring) ? ring.divideExact(top, bottom) : undefined;
}
