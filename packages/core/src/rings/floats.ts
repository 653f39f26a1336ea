import type { Conjugation, Magnitude, RootsOfUnity, TextForm } from '../algebra/abilities.js';
import type { Field } from '../algebra/structures.js';
import { divisionByZero, invalidArgument } from '../errors.js';
import { readIntegerValue } from '../input/arguments.js';
import { realRoots } from './root-arguments.js';
import { parseFloatText } from './scanner.js';

/** A floating-point field, real or complex. */
export interface FloatField<T, A> extends Field<T, A>, TextForm<T>, Magnitude<T>, Conjugation<T>, RootsOfUnity<T> {
  readonly epsilon: number;
}

function readNumber(name: string, value: unknown): number {
  if (typeof value === 'number') return value;
  throw invalidArgument(`${name}.from`, 'value', 'a number', value);
}

function quotient(name: string, a: number, b: number): number {
  if (b === 0) throw divisionByZero(name);
  return a / b;
}

/** The fewest digits that read back as the same single-precision number. */
function formatSingle(a: number): string {
  for (let digits = 1; digits < 9; digits++) {
    const rounded = Number(a.toPrecision(digits));
    if (Math.fround(rounded) === a) return String(rounded);
  }
  return String(Number(a.toPrecision(9)));
}

/** JavaScript's own numbers, stored in a `Float64Array`. */
export const float64: FloatField<number, Float64Array> = Object.freeze<FloatField<number, Float64Array>>({
  name: 'float64',
  storage: 'float64',
  exact: false,
  commutative: true,
  epsilon: 2 ** -52,
  zero: 0,
  one: 1,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  neg: (a) => -a,
  mul: (a, b) => a * b,
  div: (a, b) => quotient('float64', a, b),
  inverse: (a) => quotient('float64', 1, a),
  equals: (a, b) => a === b,
  from: (value) => readNumber('float64', value),
  fromInteger: (n) => (Number.isInteger(n) ? Number(n) : Number(readIntegerValue('float64.fromInteger', 'n', n))),
  magnitude: (a) => Math.abs(a),
  conjugate: (a) => a,
  rootOfUnity: realRoots(1, -1),
  createArray: (length) => new Float64Array(length),
  parse: (text) => parseFloatText('float64.parse', text),
  format: (a) => String(a),
  sample: (random) => 2 * random() - 1,
});

/** Single precision: every operation rounds to 32 bits. Stored in a `Float32Array`. */
export const float32: FloatField<number, Float32Array> = Object.freeze<FloatField<number, Float32Array>>({
  ...float64,
  name: 'float32',
  storage: 'float32',
  epsilon: 2 ** -23,
  add: (a, b) => Math.fround(a + b),
  sub: (a, b) => Math.fround(a - b),
  mul: (a, b) => Math.fround(a * b),
  div: (a, b) => Math.fround(quotient('float32', a, b)),
  inverse: (a) => Math.fround(quotient('float32', 1, a)),
  from: (value) => Math.fround(readNumber('float32', value)),
  fromInteger: (n) => Math.fround(float64.fromInteger(n)),
  createArray: (length) => new Float32Array(length),
  parse: (text) => Math.fround(parseFloatText('float32.parse', text)),
  format: formatSingle,
  sample: (random) => Math.fround(2 * random() - 1),
});
