import { complex, createTrace, float64, integers, minPlus, modular, primeField, rationals } from '@divconq/core';
import { Matrix } from '@divconq/matrix';

const sparse = (length, entries) => Object.assign(new Array(length), entries);

/** Plausible arguments, from which the sweep finds calls that succeed. Each is made afresh. */
export const PLAUSIBLE = {
  numbers: () => [4, 1, 3, 2],
  points: () => [
    [0, 0],
    [4, 1],
    [1, 3],
    [5, 5],
  ],
  matrix: () =>
    Matrix.from([
      [4, 1],
      [1, 3],
    ]),
  exactMatrix: () =>
    Matrix.from(
      [
        [4, 1],
        [1, 3],
      ],
      { ring: rationals },
    ),
  two: () => 2,
  four: () => 4,
  half: () => 0.5,
  pair: () => [2, 2],
  bigint: () => 7n,
  otherBigint: () => 12n,
  bigints: () => [1n, 2n],
  limbs: () => Uint32Array.of(1, 2),
  spectrum: () => ({ re: [1, 2, 3], im: [0, 1, 0] }),
  field: () => primeField(17),
  digits: () => '12',
  recurrence: () => 'T(n) = 2T(n/2) + n',
};

/** The mistakes that people make. */
export const MISTAKES = {
  undefined: () => undefined,
  null: () => null,
  true: () => true,
  'a string': () => 'abc',
  'an empty string': () => '',
  'a numeral': () => '2',
  NaN: () => NaN,
  Infinity: () => Infinity,
  '-1': () => -1,
  0: () => 0,
  1.5: () => 1.5,
  '2^40': () => 2 ** 40,
  '1e300': () => 1e300,
  '-3n': () => -3n,
  '0n': () => 0n,
  '2n^70': () => 2n ** 70n,
  'a symbol': () => Symbol('mistake'),
  'an object': () => ({}),
  'an object with no prototype': () => Object.create(null),
  'a function': () => () => undefined,
  'a set': () => new Set([1, 2]),
  'a buffer': () => new ArrayBuffer(16),
  '[]': () => [],
  '[[]]': () => [[]],
  '[null]': () => [null, null],
  strings: () => ['a', 'b', 'c', 'd'],
  'NaN among numbers': () => [1, NaN, 3, 4],
  'Infinity among numbers': () => [1, Infinity, -Infinity, 4],
  'negative and fractional': () => [-1, 2.5],
  'absurd sizes': () => [2 ** 40, 2 ** 40],
  'numbers and bigints': () => [1, 2n, 3, 4n],
  'a ragged array': () => [[1, 2], [3], [4, 5, 6]],
  'a missing row': () => [[1, 2], null, [4, 5]],
  'a sparse array': () => sparse(4, { 0: 1, 3: 2 }),
  'sparse rows': () => [sparse(2, { 0: 1 }), [1, 2]],
  'a vast sparse array': () => sparse(2 ** 32 - 1, {}),
  'an absurd length': () => ({ length: 2 ** 40 }),
  'a negative length': () => ({ length: -1 }),
  'a BigInt64Array': () => BigInt64Array.of(4n, 1n, 3n, 2n),
  'an empty typed array': () => new Float64Array(0),
  'uneven parts': () => ({ re: [1, 2], im: [1] }),
  'a missing part': () => ({ re: [1, 2] }),
  'an empty matrix': () => Matrix.zeros(0, 0),
  'a matrix with no columns': () => Matrix.zeros(2, 0),
  'a wide matrix': () =>
    Matrix.from([
      [1, 2, 3],
      [4, 5, 7],
    ]),
  'a matrix with NaN': () =>
    Matrix.from([
      [1, NaN],
      [NaN, 1],
    ]),
  'a zero matrix': () => Matrix.zeros(2, 2),
  'a min-plus matrix': () =>
    Matrix.from(
      [
        [0, 1],
        [2, 0],
      ],
      { ring: minPlus },
    ),
  'a matrix modulo 6': () =>
    Matrix.from(
      [
        [2, 1],
        [1, 3],
      ],
      { ring: modular(6) },
    ),
  'a semiring': () => minPlus,
  float64: () => float64,
  complex: () => complex,
  integers: () => integers,
  'a ring constructor': () => modular,
  'a trace': () => createTrace(),
};

/** Every option of every package. Each is tried with each mistake, wherever an object may go. */
export const OPTION_NAMES =
  `algorithm bounds compare cutoff dimensions generator hole key maxNodes method mode nan norm out ring
  runs sample seed sign threads tolerance trace type variant window x y`.split(/\s+/);

/** The same numbers in the middle of a larger buffer. */
export function asView(values) {
  const Kind = ArrayBuffer.isView(values) ? values.constructor : Float64Array;
  return Kind.from([99, 98, 97, ...values, 96]).subarray(3, -1);
}
