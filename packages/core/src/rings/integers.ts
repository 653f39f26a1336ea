import type { ExactDivision, Modulus, RootsOfUnity, TextForm } from '../algebra/abilities.js';
import type { Ring } from '../algebra/structures.js';
import { divisionByZero } from '../errors.js';
import { readIntegerValue } from '../input/arguments.js';
import { realRoots } from './root-arguments.js';
import { parseIntegerText } from './scanner.js';

/** The integers, or the integers modulo m. */
export interface IntegerRing<T, A = T[]>
  extends Ring<T, A>, TextForm<T>, ExactDivision<T>, RootsOfUnity<T>, Modulus<T> {}

/** The integers, as bigints. */
export const integers: IntegerRing<bigint> = Object.freeze<IntegerRing<bigint>>({
  name: 'integers',
  storage: 'integer',
  modulus: 0n,
  exact: true,
  commutative: true,
  zero: 0n,
  one: 1n,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  neg: (a) => -a,
  mul: (a, b) => a * b,
  divideExact(a, b) {
    if (b === 0n) throw divisionByZero('integers');
    const quotient = a / b;
    return quotient * b === a ? quotient : undefined;
  },
  equals: (a, b) => a === b,
  from: (value) => readIntegerValue('integers.from', 'value', value),
  fromInteger: (n) => readIntegerValue('integers.fromInteger', 'n', n),
  toInteger: (a) => a,
  rootOfUnity: realRoots(1n, -1n),
  parse: (text) => parseIntegerText('integers.parse', text),
  format: (a) => String(a),
  sample: (random) => BigInt(Math.floor(random() * 199) - 99),
});
