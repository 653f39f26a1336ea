import { divisionByZero } from '../errors.js';
import { readIntegerValue, requireMembers } from '../input/arguments.js';
import { readAlgorithms } from '../operations/algorithm.js';
import type { Abilities } from './abilities.js';
import { repeat } from './derived.js';
import type { Field, Ring } from './structures.js';

/** What `defineRing` needs, and everything that it accepts beyond that. */
export interface RingDefinition<T, A = T[]> extends Partial<Ring<T, A>>, Partial<Abilities<T>> {
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  readonly commutative: boolean;
}

/** What `defineField` needs. A field is commutative unless it says otherwise. */
export interface FieldDefinition<T, A = T[]> extends Omit<RingDefinition<T, A>, 'commutative'> {
  inverse(a: T): T;
  div?(a: T, b: T): T;
  readonly commutative?: boolean;
}

/** The abilities named by `Keys`. */
type Offered<T, Keys> = Pick<Abilities<T>, Keys & keyof Abilities<T>>;

/**
 * Completes a ring from its essential operations. By default it is exact, compares with `===` and takes values as
 * they come; give `equals` if elements are objects.
 *
 * @example
 * const parity = defineRing({
 *   name: 'parity', commutative: true, zero: 0, one: 1,
 *   add: (a, b) => a ^ b, neg: (a) => a, mul: (a, b) => a & b,
 * });
 * @throws `INVALID_ARGUMENT` if an essential member is missing.
 */
export function defineRing<T, A = T[], Keys extends PropertyKey = never>(
  definition: RingDefinition<T, A> & Record<Keys, unknown>,
): Ring<T, A> & Offered<T, Keys> {
  return complete('defineRing', definition) as Ring<T, A> & Offered<T, Keys>;
}

/**
 * Like `defineRing`, with `inverse`. The field refuses to invert zero, so the definition need not check.
 *
 * @example
 * const bits = defineField({
 *   name: 'GF(2)', zero: 0, one: 1,
 *   add: (a, b) => a ^ b, neg: (a) => a, mul: (a, b) => a & b, inverse: (a) => a,
 * });
 * @throws `INVALID_ARGUMENT` if an essential member is missing.
 */
export function defineField<T, A = T[], Keys extends PropertyKey = never>(
  definition: FieldDefinition<T, A> & Record<Keys, unknown>,
): Field<T, A> & Offered<T, Keys> {
  requireMembers('defineField', 'definition', definition, ['inverse']);
  const { inverse, div, commutative = true } = definition;
  const nonZero = (a: T): T => {
    if (field.equals(a, field.zero)) throw divisionByZero(field.name);
    return a;
  };
  const field = complete('defineField', {
    ...definition,
    commutative,
    inverse: (a: T): T => inverse.call(field, nonZero(a)),
    div: (a: T, b: T): T => (div ? div.call(field, a, nonZero(b)) : field.mul(a, field.inverse(b))),
  } as RingDefinition<T, A>) as Field<T, A> & Offered<T, Keys>;
  return field;
}

function complete<T, A>(caller: string, definition: RingDefinition<T, A>): Ring<T, A> {
  requireMembers(caller, 'definition', definition, ['add', 'neg', 'mul'], ['name', 'zero', 'one']);
  readAlgorithms(caller, definition.algorithms);
  const ring: Ring<T, A> = {
    name: definition.name,
    zero: definition.zero,
    one: definition.one,
    add: definition.add,
    neg: definition.neg,
    mul: definition.mul,
    exact: true,
    commutative: false,
    equals: (a, b) => a === b,
    from: (value) => value as T,
    sub: (a, b) => ring.add(a, ring.neg(b)),
    fromInteger(value) {
      const n = readIntegerValue(`${ring.name}.fromInteger`, 'n', value);
      return n < 0n ? ring.neg(repeat(ring.add, ring.zero, ring.one, -n)) : repeat(ring.add, ring.zero, ring.one, n);
    },
  };
  for (const [key, member] of Object.entries(definition)) {
    // Methods are used unbound, so one that mentions `this` is bound here. An element may itself be a function.
    const isMethod = typeof member === 'function' && key !== 'zero' && key !== 'one';
    if (member !== undefined) Reflect.set(ring, key, isMethod ? member.bind(ring) : member);
  }
  return Object.freeze(ring);
}
