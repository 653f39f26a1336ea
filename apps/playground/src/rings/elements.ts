import {
  type AnySemiring,
  type Complex,
  complex,
  hasTextForm,
  isField,
  isRing,
  type Rational,
  rationals,
} from '@divconq/core';
import { quoted } from '../table/table.js';
import { toJobError } from '../work/job.js';

const SHOWN_DIGITS = 5;

/** An element as typed. Any ring also takes the fractions and decimals that it holds, and empty text is its zero. */
export function readElement(ring: AnySemiring, typed: string): unknown {
  const text = typed.trim().replaceAll('−', '-').replace('∞', 'Infinity');
  if (text === '') return ring.zero;
  if (!hasTextForm(ring)) {
    if (!/^-?\d+$/.test(text)) throw new Error(`${ring.name} has no parse and format, so it takes whole numbers only.`);
    return isRing(ring) ? ring.fromInteger(BigInt(text)) : ring.from(Number(text));
  }
  try {
    return ring.parse(text);
  } catch (cause) {
    const fraction = readFraction(ring, ring.parse, text);
    if (fraction !== undefined) return fraction;
    const reason = toJobError(cause).message.replace(/^\S+: /, '');
    throw new Error(`${quoted(text)} is not in ${ring.name} (${reason}).`, { cause });
  }
}

function readFraction(ring: AnySemiring, parse: (text: string) => unknown, text: string): unknown {
  try {
    const { num, den } = rationals.parse(text);
    if (!isRing(ring)) return undefined;
    const whole = num < 0n ? ring.neg(parse(String(-num))) : parse(String(num));
    if (den === 1n) return whole;
    return isField(ring) ? ring.div(whole, parse(String(den))) : undefined;
  } catch {
    return undefined;
  }
}

/** An element in full. */
export const fullText = (ring: AnySemiring, element: unknown): string =>
  hasTextForm(ring) ? String(ring.format(element)) : plainText(element);

/** Text from which a page's program gets the element that was typed. */
export const sourceText = (ring: AnySemiring, element: unknown, typed: string): string =>
  hasTextForm(ring) ? fullText(ring, element) : typed.trim().replace('−', '-') || '0';

function plainText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  return `(${Object.values(value).map(plainText).join(', ')})`;
}

/** An element for reading: floats to a few digits, with what is only rounding error beside `scale` as 0. */
export function briefText(ring: AnySemiring, element: unknown, scale = 0): string {
  if (!isFloating(ring)) return fullText(ring, element).replace(/^Infinity$/, '∞');
  const { re, im } = complex.from(element);
  const size = Math.max(scale, Math.hypot(re, im));
  const noise = Number.isFinite(size) ? 16 * ring.epsilon! * size : 0;
  const round = (x: number): number => {
    if (Math.abs(x) < noise) return 0;
    // A whole part is never padded with zeros, which would pass for its digits.
    return Math.abs(x) >= 10 ** SHOWN_DIGITS && Math.abs(x) < 1e21
      ? Math.round(x)
      : Number(x.toPrecision(SHOWN_DIGITS));
  };
  const text = complex.format({ re: round(re), im: round(im) });
  return text.replaceAll(/0\.0000\d+/g, (small) => Number(small).toExponential());
}

/** As `briefText`, for a value from a trace, where a plugin may have called into another ring. */
export function tracedText(ring: AnySemiring, value: unknown, scale = 0): string {
  try {
    return briefText(ring, ring.from(value), scale);
  } catch {
    return plainText(value);
  }
}

export const isFloating = ({ storage }: AnySemiring): boolean =>
  storage === 'float64' || storage === 'float32' || storage === 'complex';

/** The largest size among floats, to pass as a `scale`. Exact elements have none. */
export const scaleOf = (ring: AnySemiring, elements: ArrayLike<unknown>): number =>
  isFloating(ring) ? Array.from(elements).reduce<number>((most, x) => Math.max(most, sizeOf(complex.from(x))), 0) : 0;

export const sizeOf = ({ re, im }: Complex): number => Math.hypot(re, im);

/** A float or a fraction, for drawing. Either part of a fraction may be too large for a double where it is not. */
export function nearestNumber(element: unknown): number {
  if (typeof element === 'number') return element;
  const { num, den } = element as Rational;
  const shift = Math.max(0, 20 + String(den).length - String(num).length);
  return Number(`${(num * 10n ** BigInt(shift)) / den}e-${shift}`);
}
