import type { AnySemiring } from '../algebra/structures.js';
import { DivconqError, invalidArgument } from '../errors.js';

const NO_OPTIONS = Object.freeze({});

/** An options object, which may be left out. */
export function readOptions<O extends object>(caller: string, options: O | undefined): Partial<O> {
  if (options === undefined) return NO_OPTIONS;
  if (typeof options === 'object' && options !== null && !('length' in options)) return options;
  throw invalidArgument(caller, 'options', 'an object', options);
}

/** One of a few values; the first is the default. */
export function readChoice<const C>(caller: string, argument: string, value: unknown, choices: readonly C[]): C {
  if (value === undefined) return choices[0];
  if (choices.includes(value as C)) return value as C;
  throw invalidArgument(caller, argument, `one of ${choices.map((c) => JSON.stringify(c)).join(', ')}`, value);
}

/** A whole number from `min` to `max`. */
export function readInteger(caller: string, argument: string, value: unknown, min = 0, max = Infinity): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) return (value as number) + 0;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  throw invalidArgument(caller, argument, `an integer${range}`, value);
}

/** A whole number of at least `min`. One past `limit` is `LIMIT_EXCEEDED`. */
export function readSize(caller: string, argument: string, value: unknown, min: number, limit: number): number {
  const size = readInteger(caller, argument, value, min);
  if (size > limit) throw invalidArgument(caller, argument, `at most ${limit}`, size, 'LIMIT_EXCEEDED');
  return size;
}

/** A bigint, or a safe integer widened to one. */
export function readIntegerValue(caller: string, argument: string, value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  throw invalidArgument(caller, argument, 'a bigint or a safe integer', value);
}

/** A string. */
export function readText(caller: string, argument: string, value: unknown): string {
  if (typeof value === 'string') return value;
  throw invalidArgument(caller, argument, 'a string', value);
}

/** Any array-like object of at most `limit` elements. Its elements are not looked at. */
export function readArrayLike(caller: string, argument: string, value: unknown, limit: number): ArrayLike<unknown> {
  const length = typeof value === 'object' ? (value as ArrayLike<unknown> | null)?.length : undefined;
  if (length === undefined || !Number.isInteger(length) || length < 0) {
    throw invalidArgument(caller, argument, 'an array or a typed array', value);
  }
  if (length > limit) {
    throw new DivconqError(
      'LIMIT_EXCEEDED',
      `${caller}: ${argument} must have at most ${limit} elements, got ${length}`,
    );
  }
  return value as ArrayLike<unknown>;
}

/** A copy of a list of rings or algorithms. */
export function readList<T>(caller: string, argument: string, list: readonly T[] = []): readonly T[] {
  return Object.freeze(Array.from(readArrayLike(caller, argument, list, 10_000) as ArrayLike<T>));
}

/** A semiring, ring or field. */
export function readRing<R extends AnySemiring>(caller: string, ring: R | undefined, argument = 'ring'): R {
  const usable =
    typeof ring?.add === 'function' &&
    typeof ring.mul === 'function' &&
    typeof ring.from === 'function' &&
    typeof ring.equals === 'function';
  if (usable) return ring;
  throw invalidArgument(caller, argument, 'a ring, such as float64, modular(7) or a value from defineRing', ring);
}

/** Checks that a definition has these methods, and these other members. A `name` is a string that is not empty. */
export function requireMembers(
  caller: string,
  argument: string,
  definition: unknown,
  methods: readonly string[],
  members: readonly string[] = [],
): void {
  if (typeof definition !== 'object' || definition === null)
    throw invalidArgument(caller, argument, 'an object', definition);
  for (const key of members) {
    const member: unknown = Reflect.get(definition, key);
    if (key === 'name' ? typeof member === 'string' && member !== '' : member !== undefined) continue;
    throw invalidArgument(
      caller,
      `${argument}.${key}`,
      key === 'name' ? 'a string that is not empty' : 'given',
      member,
    );
  }
  for (const key of methods) {
    const method: unknown = Reflect.get(definition, key);
    if (typeof method !== 'function') throw invalidArgument(caller, `${argument}.${key}`, 'a function', method);
  }
}
