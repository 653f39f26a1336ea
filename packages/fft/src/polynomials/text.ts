import { type AnyRing, DivconqError, hasTextForm, type TextForm } from '@divconq/core';
import { invalidArgument, parseError, zeros } from '@divconq/core/internal';
import type { Elements } from '../sequences.js';
import { trimmed } from './arithmetic.js';

/** A few characters must not ask for an array that takes seconds to fill. */
const MAX_EXPONENT = 2 ** 22;
/** A coefficient that needs no brackets on the way in: `12`, `2.5e-3`, `3/4`, `2i` or `i`. */
const NUMERAL = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?(?:\/\d+)?i?|i/y;

function textForm(caller: string, ring: AnyRing): TextForm<unknown> {
  if (hasTextForm(ring)) return ring;
  throw invalidArgument(caller, 'the ring of coefficients', 'one with parse and format', ring.name, 'UNSUPPORTED_RING');
}

export function formatPolynomial(ring: AnyRing, variable: string, p: Elements): string {
  const { format } = textForm('format', ring);
  const terms: string[] = [];
  for (let k = p.length - 1; k >= 0; k--) {
    if (ring.equals(p[k], ring.zero)) continue;
    const text = format(p[k]);
    const [, minus, numeral] = /^(-?)(\d+(?:[./]\d+)?)$/.exec(text) ?? [];
    const isBare = numeral !== undefined && (k === 0 || !numeral.includes('/'));
    const isUnit = k > 0 && ring.equals(minus ? ring.neg(p[k]) : p[k], ring.one);
    const coefficient = isUnit ? '' : isBare ? numeral : `(${numeral ?? text})`;
    const sign = terms.length === 0 ? (minus ?? '') : minus ? ' - ' : ' + ';
    terms.push(`${sign}${coefficient}${k > 0 ? variable : ''}${k > 1 ? `^${k}` : ''}`);
  }
  return terms.join('') || '0';
}

/** Reads a sum of terms such as `3x^2`, `-x`, `2*x**3` or `(1+i)x`, in any order. Like powers add up. */
export function parsePolynomial(ring: AnyRing, variable: string, text: string): Elements {
  const { parse } = textForm('parse', ring);
  let position = 0;
  const fail = (expected: string, at = position): never => {
    throw parseError('parse', text, at, expected);
  };
  const skipSpaces = (): void => {
    while (/\s/.test(text.charAt(position))) position++;
  };
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    position += token?.length ?? 0;
    skipSpaces();
    return token;
  };
  const takeBracketed = (): string | undefined => {
    if (text[position] !== '(') return undefined;
    const start = position++;
    for (let depth = 1; depth > 0; position++) {
      if (position === text.length) fail('")"');
      depth += text[position] === '(' ? 1 : text[position] === ')' ? -1 : 0;
    }
    const inside = text.slice(start + 1, position - 1);
    skipSpaces();
    return inside;
  };
  const takeCoefficient = (): unknown => {
    const start = text[position] === '(' ? position + 1 : position;
    const source = takeBracketed() ?? take(NUMERAL);
    try {
      return source === undefined ? undefined : parse(source);
    } catch (error) {
      if (error instanceof DivconqError && error.code !== 'PARSE_ERROR') throw error;
      return fail(`an element of ${ring.name}`, start + ((error as Partial<DivconqError>).position ?? 0));
    }
  };

  const letter = new RegExp(variable, 'y');
  const terms = new Map<number, unknown>();
  let degree = 0;
  skipSpaces();
  do {
    const sign = take(/[-+\u2212]/y) ?? (terms.size === 0 ? '+' : fail('"+" or "-"'));
    const coefficient = takeCoefficient();
    const needsVariable = coefficient === undefined || take(/\*/y) !== undefined;
    let power = take(letter) ? 1 : needsVariable ? fail(coefficient === undefined ? 'a term' : `"${variable}"`) : 0;
    if (power > 0 && take(/\^|\*\*/y)) power = Number(take(/\d+/y) ?? fail('a whole exponent'));
    if (power > MAX_EXPONENT)
      throw invalidArgument('parse', 'an exponent', `at most ${MAX_EXPONENT}`, power, 'LIMIT_EXCEEDED');
    terms.set(power, (sign === '+' ? ring.add : ring.sub)(terms.get(power) ?? ring.zero, coefficient ?? ring.one));
    degree = Math.max(degree, power);
  } while (position < text.length);

  const p = zeros(ring, degree + 1);
  for (const [power, coefficient] of terms) p[power] = coefficient;
  return trimmed(ring, p);
}
