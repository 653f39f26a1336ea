import { superscript } from '../ui/figures.js';

/**
 * A polynomial for reading, highest power first, from the text of its coefficients. `null` stands for the ring's
 * zero. Past `most` terms, those in the middle are left out.
 */
export function written(coefficients: readonly (string | null)[], most = Infinity): string {
  const terms = coefficients.flatMap((text, power) => (text === null ? [] : [termOf(text, power)])).reverse();
  const kept = terms.length > most ? [...terms.slice(0, most - 2), '+ …', ...terms.slice(-2)] : terms;
  return kept.join(' ').replace(/^\+ /, '').replace(/^− /, '−') || '0';
}

function termOf(text: string, power: number): string {
  const variable = power === 0 ? '' : `x${power === 1 ? '' : superscript(power)}`;
  const [, sign, size] = /^(-?)([\d./]+(?:e[-+]?\d+)?)$/.exec(text) ?? [];
  if (size === undefined) return `+ (${text})${variable}`;
  const factor = power > 0 && /[/e]/.test(size) ? `(${size})` : power > 0 && size === '1' ? '' : size;
  return `${sign ? '−' : '+'} ${factor}${variable}`;
}

/** For coefficients whose zero is written `0`. */
export const withoutZeros = (texts: readonly string[]): (string | null)[] =>
  texts.map((text) => (text === '0' ? null : text));
