// Sequences of ring elements, as the generic algorithms handle them. No function here checks its arguments.
import { type AnyRing, type AnySemiring, DivconqError, type Modulus, type Sequence } from '@divconq/core';
import { describe, readElements, zeros } from '@divconq/core/internal';

export type Elements = ArrayLike<unknown>;

/** A trace holds copies of operands and results of up to this many elements. */
export const MAX_NOTED_LENGTH = 64;

/** For a trace: plain copies of these sequences if all are short, and otherwise nothing. */
export function noted(sequences: Record<string, Elements>): Record<string, unknown[]> {
  const entries = Object.entries(sequences);
  if (entries.some(([, values]) => values.length > MAX_NOTED_LENGTH)) return {};
  return Object.fromEntries(entries.map(([name, values]) => [name, Array.from(values)]));
}

/** The sequence element(0), element(1), … in the ring's array type. */
export function tabulate(ring: AnySemiring, length: number, element: (index: number) => unknown): Sequence<unknown> {
  const values = zeros(ring, length);
  for (let i = 0; i < length; i++) values[i] = element(i);
  return values;
}

/** A copy of `length` elements from `start`, filled up with zeros. */
export function excerpt(ring: AnySemiring, values: Elements, start: number, length: number): Sequence<unknown> {
  const copy = zeros(ring, length);
  copyInto(copy, 0, values, start, Math.min(length, values.length - start));
  return copy;
}

export function copyInto(target: Sequence<unknown>, at: number, source: Elements, start: number, count: number): void {
  if (count > 32 && ArrayBuffer.isView(target) && ArrayBuffer.isView(source)) {
    (target as Float64Array).set((source as Float64Array).subarray(start, start + count), at);
  } else for (let i = 0; i < count; i++) target[at + i] = source[start + i];
}

export function reversed(ring: AnySemiring, values: Elements): Sequence<unknown> {
  return (excerpt(ring, values, 0, values.length) as unknown[]).reverse();
}

export const wordModulus = (ring: AnySemiring): number => Number((ring as AnySemiring & Modulus<number>).modulus);

export const isReal = ({ storage }: AnySemiring): boolean => storage === 'float64' || storage === 'float32';

/** target[at + i] += source[i], as far as the target goes. */
export function addInto(ring: AnySemiring, target: Sequence<unknown>, source: Elements, at = 0): void {
  const count = Math.min(source.length, target.length - at);
  if (isReal(ring)) addReals(target as Float64Array, source as Float64Array, at, count, 1);
  else if (ring.storage === 'word-residue') addWords(target as Uint32Array, source as Uint32Array, at, count, 1, ring);
  else for (let i = 0; i < count; i++) target[at + i] = ring.add(target[at + i], source[i]);
}

/** target[at + i] −= source[i], as far as the target goes. */
export function subtractFrom(ring: AnyRing, target: Sequence<unknown>, source: Elements, at = 0): void {
  const count = Math.min(source.length, target.length - at);
  if (isReal(ring)) addReals(target as Float64Array, source as Float64Array, at, count, -1);
  else if (ring.storage === 'word-residue') addWords(target as Uint32Array, source as Uint32Array, at, count, -1, ring);
  else for (let i = 0; i < count; i++) target[at + i] = ring.sub(target[at + i], source[i]);
}

function addReals(target: Float64Array, source: Float64Array, at: number, count: number, sign: number): void {
  for (let i = 0; i < count; i++) target[at + i] += sign * source[i];
}

function addWords(
  target: Uint32Array,
  source: Uint32Array,
  at: number,
  count: number,
  sign: number,
  ring: AnySemiring,
): void {
  const m = wordModulus(ring);
  for (let i = 0; i < count; i++) {
    const value = target[at + i] + sign * source[i];
    target[at + i] = value + m * (+(value < 0) - +(value >= m));
  }
}

/** a + b, as long as the longer. */
export function sum(ring: AnySemiring, a: Elements, b: Elements): Sequence<unknown> {
  if (a.length < b.length) return sum(ring, b, a);
  const total = excerpt(ring, a, 0, a.length);
  addInto(ring, total, b);
  return total;
}

/** a − b, as long as the longer. */
export function difference(ring: AnyRing, a: Elements, b: Elements): Sequence<unknown> {
  const rest = excerpt(ring, a, 0, Math.max(a.length, b.length));
  subtractFrom(ring, rest, b);
  return rest;
}

/** What an outside algorithm returned, checked, as a new array of the ring's type. */
export function adoptSequence(
  ring: AnySemiring,
  result: unknown,
  length: number,
  algorithm: string,
): Sequence<unknown> {
  const caller = `algorithm "${algorithm}"`;
  if (typeof result !== 'object' || (result as Elements | null)?.length !== length) {
    throw new DivconqError(
      'SHAPE_MISMATCH',
      `${caller}: the result must have ${length} elements, got ${describe(result)}`,
    );
  }
  const elements = readElements(caller, 'the result', result as Elements, ring);
  return elements === result ? excerpt(ring, elements, 0, length) : elements;
}
