import type { Modulus } from '../algebra/abilities.js';
import { zeros } from '../algebra/arrays.js';
import type { AnySemiring, Semiring, Sequence } from '../algebra/structures.js';
import { describe, DivconqError, invalidArgument } from '../errors.js';
import { complex } from '../rings/complex.js';
import { float32, float64 } from '../rings/floats.js';
import { integers } from '../rings/integers.js';

/**
 * The ring that sequences imply when none is named: `float32` if all are `Float32Array`s, `float64` for other
 * numbers, `integers` for bigints, and `complex` once any value is complex. `argument` names them in an error.
 */
export function inferRing(caller: string, argument: string, sequences: readonly ArrayLike<unknown>[]): AnySemiring {
  let [numbers, bigints, complexes] = [false, false, false];
  for (const values of sequences) {
    const inspected = ArrayBuffer.isView(values) ? Math.min(values.length, 1) : values.length;
    for (let i = 0; i < inspected; i++) {
      const value = values[i];
      if (typeof value === 'number') numbers = true;
      else if (typeof value === 'bigint') bigints = true;
      else if (typeof value === 'object' && value !== null && 're' in value) complexes = true;
      else {
        const expected = 'a number, a bigint or { re, im }, unless a ring is given';
        throw invalidArgument(caller, `the value at index ${i} of ${argument}`, expected, value);
      }
    }
  }
  if (bigints && (numbers || complexes)) {
    const message = `${caller}: ${argument} must hold numbers or bigints, got a mix; convert them or give a ring`;
    throw new DivconqError('INVALID_ARGUMENT', message);
  }
  if (complexes) return complex;
  if (bigints) return integers;
  return sequences.length > 0 && sequences.every((values) => values instanceof Float32Array) ? float32 : float64;
}

/**
 * `values` as elements of the ring, in its array type. A typed array that already is one comes back itself, so the
 * result is for reading only.
 */
export function readElements<T, A>(
  caller: string,
  argument: string,
  values: ArrayLike<unknown>,
  ring: Semiring<T, A>,
): A & Sequence<T> {
  if (isStoredAsIs(values, ring)) return values as A & Sequence<T>;
  const elements: A & Sequence<T> = zeros(ring, values.length);
  const direct = ring.storage === 'float64' || ring.storage === 'float32';
  let i = direct ? copyLeadingNumbers(values, elements as Sequence<unknown>) : 0;
  try {
    for (; i < values.length; i++) (elements as Sequence<T>)[i] = convert(values[i], ring);
  } catch (cause) {
    throw refusal(caller, `${argument}[${i}]`, values[i], ring, cause);
  }
  return elements;
}

/** One value as an element of the ring. */
export function readElement<T, A>(caller: string, argument: string, value: unknown, ring: Semiring<T, A>): T {
  try {
    return convert(value, ring);
  } catch (cause) {
    throw refusal(caller, argument, value, ring, cause);
  }
}

function convert<T, A>(value: unknown, ring: Semiring<T, A>): T {
  // A ring with no conversion of its own would take a hole in an array for an element.
  if ((value === undefined || value === null) && value !== ring.zero) throw new TypeError('the value is missing');
  return ring.from(value);
}

function refusal(caller: string, argument: string, value: unknown, ring: AnySemiring, cause: unknown): DivconqError {
  const code = cause instanceof DivconqError ? cause.code : 'INVALID_ARGUMENT';
  const reason = cause instanceof DivconqError ? / must be (.*), got /.exec(cause.message)?.[1] : undefined;
  const expected = `an element of ${ring.name}${reason ? ` (${reason})` : ''}`;
  return new DivconqError(code, `${caller}: ${argument} must be ${expected}, got ${describe(value)}`, { cause });
}

function isStoredAsIs(values: ArrayLike<unknown>, ring: AnySemiring): boolean {
  if (ring.storage === 'float64') return values instanceof Float64Array;
  if (ring.storage === 'float32') return values instanceof Float32Array;
  if (ring.storage !== 'word-residue' || !(values instanceof Uint32Array)) return false;
  const largest = (Number((ring as AnySemiring & Modulus<number>).modulus) - 1) >>> 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest) return false;
  return true;
}

function copyLeadingNumbers(values: ArrayLike<unknown>, target: Sequence<unknown>): number {
  let i = 0;
  for (; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== 'number') break;
    target[i] = value;
  }
  return i;
}
