import {
  type AnyField,
  type AnySemiring,
  type Complex,
  float64,
  hasMagnitude,
  isField,
  type Magnitude,
} from '@divconq/core';
import { mapEntries } from '../../entrywise.js';
import type { AnyMatrix, Matrix } from '../../matrix.js';

/** A field that rounds, and whose entries can be compared in size. */
export type RoundingField = AnyField & Magnitude<unknown>;

export const rounds = (ring: AnySemiring): ring is RoundingField => !ring.exact && isField(ring) && hasMagnitude(ring);

/** A matrix of doubles with the same absolute values, for reading only. */
export function sizesOf(a: AnyMatrix): Matrix {
  return a.ring.storage === 'float64' ? (a as Matrix) : mapEntries(a, float64, (a.ring as RoundingField).magnitude);
}

/** Multiplies an element by a power of two, which rounds nothing. */
export function scalerIn(field: AnyField): (entry: unknown, power: number) => unknown {
  if (typeof field.one === 'number') return (entry, power) => (entry as number) * power;
  if (field.storage === 'complex')
    return (entry, power) => ({ re: (entry as Complex).re * power, im: (entry as Complex).im * power });
  const elements = new Map<number, unknown>();
  const element = (power: number): unknown =>
    power < 1 ? field.inverse(element(1 / power)) : field.fromInteger(BigInt(power));
  return (entry, power) => {
    if (power === 1) return entry;
    if (!elements.has(power)) elements.set(power, element(power));
    return field.mul(entry, elements.get(power));
  };
}
