import type { TextForm } from '../algebra/abilities.js';
import type { Semiring } from '../algebra/structures.js';
import { invalidArgument } from '../errors.js';
import { parseFloatText } from './scanner.js';

function from(value: unknown): number {
  // −∞ would meet ∞ in a product and give NaN.
  if (typeof value === 'number' && value > -Infinity) return value;
  throw invalidArgument('minPlus.from', 'value', 'a finite number or Infinity', value);
}

/** The tropical semiring: "addition" is min and "multiplication" is +, so matrix products give shortest paths. */
export const minPlus: Semiring<number, Float64Array> & TextForm<number> = Object.freeze<
  Semiring<number, Float64Array> & TextForm<number>
>({
  name: 'minPlus',
  storage: 'min-plus',
  exact: false,
  commutative: true,
  epsilon: 2 ** -52,
  zero: Infinity,
  one: 0,
  add: (a, b) => (a < b ? a : b),
  mul: (a, b) => a + b,
  equals: (a, b) => a === b,
  from,
  createArray: (length) => new Float64Array(length),
  parse: (text) => from(parseFloatText('minPlus.parse', text)),
  format: (a) => String(a),
  sample: (random) => (random() < 0.1 ? Infinity : Math.floor(random() * 100)),
});
