import type { AnyAlgorithm } from '../operations/algorithm.js';
import type { Random } from '../random.js';

/**
 * How a ring stores its elements. It promises the standard arithmetic on that representation, so a kernel may work
 * on the raw values and never call the ring. A plugin may name a storage of its own, for its own kernels.
 */
export type Storage =
  | 'float64'
  | 'float32'
  | 'complex'
  | 'integer'
  | 'rational'
  | 'word-residue'
  | 'big-residue'
  | 'min-plus'
  | (string & {});

/** An array or typed array that may be written to. */
export interface Sequence<T> {
  readonly length: number;
  [index: number]: T;
}

/**
 * Addition and multiplication, with no subtraction. Elements are plain values of type `T` that no method modifies,
 * `A` is the array type that stores them, and every method works unbound.
 */
export interface Semiring<T, A = T[]> {
  readonly name: string;
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  mul(a: T, b: T): T;
  equals(a: T, b: T): boolean;
  /** The element that `value` stands for. Throws `INVALID_ARGUMENT` if there is none. */
  from(value: unknown): T;
  /** False where arithmetic rounds. */
  readonly exact: boolean;
  readonly commutative: boolean;
  /** Allocates an `A`, whose contents need not be `zero`. Without it, elements are stored in a plain array. */
  createArray?(length: number): A;
  readonly storage?: Storage;
  /** Where arithmetic rounds, the gap between 1 and the next number. */
  readonly epsilon?: number;
  /** Algorithms made for this ring. They come first in automatic choice. */
  readonly algorithms?: readonly AnyAlgorithm[];
  /** The address of a module that exports this ring, usually `import.meta.url`. Worker threads load it from there. */
  readonly module?: string;
  /** A random element, for the test kit and for experiments. */
  sample?(random: Random): T;
}

/** A semiring with subtraction. Multiplication need not commute. */
export interface Ring<T, A = T[]> extends Semiring<T, A> {
  neg(a: T): T;
  sub(a: T, b: T): T;
  fromInteger(n: number | bigint): T;
}

/** A ring with division. Dividing by zero throws `NOT_INVERTIBLE`. */
export interface Field<T, A = T[]> extends Ring<T, A> {
  inverse(a: T): T;
  /** a · b⁻¹ */
  div(a: T, b: T): T;
}

/** A semiring as a generic algorithm sees it: nothing is known of its elements. */
export type AnySemiring = Semiring<unknown, unknown>;
/** A ring of unknown elements. */
export type AnyRing = Ring<unknown, unknown>;
/** A field of unknown elements. */
export type AnyField = Field<unknown, unknown>;

/**
 * Whether `ring` can subtract.
 *
 * @example
 * isRing(minPlus); // false
 */
export function isRing<T, A>(ring: Semiring<T, A>): ring is Ring<T, A> {
  return typeof (ring as Partial<Ring<T, A>> | undefined)?.sub === 'function';
}

/**
 * Whether `ring` can divide.
 *
 * @example
 * isField(integers); // false
 */
export function isField<T, A>(ring: Semiring<T, A>): ring is Field<T, A> {
  return isRing(ring) && typeof (ring as Partial<Field<T, A>>).inverse === 'function';
}
