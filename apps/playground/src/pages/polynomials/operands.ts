import { type AnySemiring, hasTextForm, isRing } from '@divconq/core';
import { polynomials } from '@divconq/fft';
import { blame, toJobError } from '../../work/job.js';
import { fullText, readElement, sourceText } from '../../rings/elements.js';
import { literal, parserSource } from '../../rings/program.js';
import { MAX_OPERAND_LENGTH, MAX_TERMS } from './state.js';

/** A polynomial with at least one coefficient. */
export interface Operand {
  readonly coefficients: unknown[];
  /** An expression that gives the coefficients in a program. */
  readonly source: string;
}

/** Reads `3x^2 + 1`, or the coefficients from degree 0 up, as in `1, 0, 3`. An error is blamed on `field`. */
export const readOperand = (ring: AnySemiring, field: string, text: string): Operand =>
  blame(field, () => {
    if (text.trim() === '') throw new Error('Type a polynomial, or its coefficients.');
    if (text.length > MAX_OPERAND_LENGTH) throw tooLarge(MAX_OPERAND_LENGTH, 'characters');
    const texts = text.includes('x') ? termsOf(ring, text) : listed(text);
    if (texts.length > MAX_TERMS) throw tooLarge(MAX_TERMS, 'coefficients');
    const coefficients = texts.map((typed) => readElement(ring, typed));
    const literals = coefficients.map((c, i) => literal(sourceText(ring, c, texts[i])));
    return { coefficients, source: `[${literals.join(', ')}].map(${parserSource(ring)})` };
  });

const tooLarge = (limit: number, what: string): Error =>
  new Error(`A polynomial may have ${limit.toLocaleString('en')} ${what} here.`);

function listed(text: string): string[] {
  const list = text
    .trim()
    .replace(/^\[(.*)\]$/s, '$1')
    .replace(/,$/, '');
  // Without commas, spaces separate, but not those around the sign in `1 + 2i`.
  const texts = /[,;]/.test(list) ? list.split(/[,;]/) : list.replaceAll(/\s*([+-])\s+/g, '$1').split(/\s+/);
  const gap = texts.findIndex((typed) => typed.trim() === '');
  if (gap >= 0) throw new Error(`The coefficient of degree ${gap} is missing.`);
  return texts;
}

function termsOf(ring: AnySemiring, text: string): string[] {
  if (!isRing(ring) || !hasTextForm(ring))
    throw new Error(`Over ${ring.name}, type the coefficients from degree 0 up, as in “1, 0, 3”.`);
  const plain = text.replaceAll('−', '-').replaceAll(/[⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize('NFKC')}`);
  let coefficients: ArrayLike<unknown>;
  try {
    coefficients = polynomials(ring).parse(plain) as ArrayLike<unknown>;
  } catch (cause) {
    throw new Error(toJobError(cause).message.replace(/^[^:]*parse: /, ''), { cause });
  }
  if (coefficients.length > MAX_TERMS) throw tooLarge(MAX_TERMS, 'coefficients');
  return Array.from(coefficients.length > 0 ? coefficients : [ring.zero], (c) => fullText(ring, c));
}
