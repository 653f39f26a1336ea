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

/** The greatest exponent of a scale factor, so that its reciprocal is a normal double too. */
export const MOST_EXPONENT = 1022;

const bits = new DataView(new ArrayBuffer(8));

/** 2^exponent, or as near as a scale factor can be. `**` is slow, and engines need not make it exact. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (1023 + Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent))) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** The power of two that brings `size` into [1, 2), or as near as it can. It is 1 for zero. */
export function unitScale(size: number): number {
  bits.setFloat64(0, size);
  return size === 0 ? 1 : powerOfTwo(1023 - ((bits.getUint32(0) >>> 20) & 0x7ff));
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
