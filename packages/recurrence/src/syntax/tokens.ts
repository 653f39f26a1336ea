import { CONDITIONS, CONJUNCTIONS, SPELLINGS } from './symbols.js';

export interface Token {
  readonly kind: 'number' | 'word' | 'symbol' | 'condition' | 'end';
  readonly text: string;
  /** Where it starts and ends in the source. */
  readonly start: number;
  readonly end: number;
}

/** Spacing, sizing and type faces, which do not change the meaning. */
const DECORATION =
  /[^\S\n]|[$`\u200b-\u200d\u2061-\u2063]|\\[,;:! ()[\]]|~|[Mm]ath\.|[Bb]ig[- ](?=[OΘΩ])|\\begin\{array\}\{[lcr]+\}|\\(?:begin|end)\{[a-z]+\*?\}|\\(?:left\.?|right\.?|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|limits|rm)(?![a-zA-Z])/y;
/** Words that only repeat what is assumed anyway. */
const REMARK =
  /(?:(?:for|if|when) )?\p{L} (?:is )?an? (?:(?:exact )?power of (?:\d+|two|\p{L})|(?:positive )?constant)(?![\p{L}\d])|for (?:some|a) (?:positive )?constant(?: \p{L}(?= *(?:[,;.\n]|$)))?/uy;
const TYPE_FACE = /\\(?:math[a-z]+|text[a-z]*|operatorname|mbox)\s*(\{)?/y;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][+-]?\d{1,3}(?!\d))?/y;
const SUPERSCRIPT = /[⁰¹²³⁴-⁹⁺⁻⁽⁾ⁿᵏˣᶜᵈ]+(?:[·⋅˙.][⁰¹²³⁴-⁹]+(?![⁰¹²³⁴-⁹]))?/y;
const SUBSCRIPT = /[₀-₉₊₋ₙₖₘₓᵢ]+/y;
const FRACTION = /[¼-¾⅐-⅞]/y;
const WORD = /\\[a-zA-Z]+|[a-zA-Z\uff21-\uff3a\uff41-\uff5a\u{1d400}-\u{1d6a3}ℎ]+|(?!ˆ)\p{L}/uy;
const SYMBOL = /<\/?su[pb]>|>>|\.{2,3}|\*\*|\/\/|[<>:=]=|=<|\\[\\{}]|[^]/uy;
const TAGS = new Map([
  ['<sup>', '^('],
  ['<sub>', '_('],
  ['</sup>', ')'],
  ['</sub>', ')'],
]);

/** Cuts ASCII, Unicode or LaTeX into one vocabulary. A run of letters stays one word for now. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  const braces: ('shown' | 'hidden')[] = [];
  let [start, end] = [0, 0];

  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = start;
    const match = pattern.exec(source)?.[0];
    if (match) end = start + match.length;
    return match;
  };
  const emit = (spelling: string): void => {
    const text = CONJUNCTIONS.includes(spelling) ? ';' : (SPELLINGS.get(spelling) ?? spelling);
    if (text === '{') braces.push('shown');
    if (text === '}' && braces.pop() === 'hidden') return;
    tokens.push({ kind: kindOf(text), text, start, end });
  };
  const emitGroup = (prefix: string, text: string): void => {
    const parts = text.normalize('NFKC').match(/[\d.]+|[^]/g)!;
    [...prefix, ...(parts.length > 1 ? ['(', ...parts, ')'] : parts)].forEach(emit);
  };

  for (; start < source.length; start = end) {
    let text: string | undefined;
    if (take(DECORATION)) continue;
    if ((text = take(TYPE_FACE))) braces.push(...(text.endsWith('{') ? (['hidden'] as const) : []));
    else if (take(REMARK)) emit(';');
    else if ((text = take(NUMBER))) emit(text);
    else if ((text = take(SUPERSCRIPT))) emitGroup('^', text.replace(/[·⋅˙]/, '.'));
    else if ((text = take(SUBSCRIPT))) emitGroup('_', text);
    else if ((text = take(FRACTION))) emitGroup('', text);
    else if ((text = take(WORD))) emit(text.replace('\\', '').normalize('NFKC'));
    else if ((text = take(SYMBOL)!) && TAGS.has(text)) [...TAGS.get(text)!].forEach(emit);
    // A column break in a LaTeX table parts clauses as a line break does.
    else emit(text === '&' ? '\n' : text.normalize('NFKC'));
  }
  return [...punctuate(tokens), { kind: 'end', text: '', start: source.length, end: source.length }];
}

function kindOf(text: string): Token['kind'] {
  if (/^\.?\d/.test(text) && Number(text) >= 0) return 'number';
  if (CONDITIONS.includes(text)) return 'condition';
  return /^\p{L}+$/u.test(text) ? 'word' : 'symbol';
}

/** Decides what the marks with two meanings stand for. */
function punctuate(tokens: readonly Token[]): Token[] {
  const remarks = new Set(tokens.flatMap((_, i) => bracketedCondition(tokens, i)));
  const braces = bracesRoundCases(tokens);
  return tokens.flatMap((token, i) => {
    const [before, after] = [tokens[i - 1], tokens[i + 1]];
    const as = (text: string): Token[] => [{ ...token, text }];
    if (braces.includes(i)) return [];
    if (remarks.has(i)) return as(';');
    // The dot of c.n multiplies, and a full stop ends a clause.
    if (token.text === '.') {
      const isBalanced = after && after.text !== '\n' && (before?.end === token.start) === (token.end === after.start);
      return as(isBalanced ? '*' : ';');
    }
    if (token.text !== '\n') return [token];
    const goesOn = /^[-+*/^=≤≥([{]$/.test(before?.text) || /^[-+*/^=≤≥)\]}]$/.test(after?.text);
    return goesOn ? [] : as(';');
  });
}

/** The places of braces that hold a list of cases rather than a formula. The closing one may be missing. */
function bracesRoundCases(tokens: readonly Token[]): number[] {
  const opener = tokens.findIndex(({ text }, i) => text === '{' && /^[=≤≥]$/.test(tokens[i - 1]?.text));
  let [end, holdsCases] = [opener, false];
  for (let depth = opener < 0 ? 0 : 1; depth > 0 && ++end < tokens.length;) {
    const { kind, text } = tokens[end];
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
    holdsCases ||= kind === 'condition' || text === ';' || text === '=';
  }
  return holdsCases ? [opener, end] : [];
}

/** The places of the brackets of a condition such as (n > 1) that opens at `i`. */
function bracketedCondition(tokens: readonly Token[], i: number): number[] {
  const subject = tokens[i + 1]?.kind === 'condition' ? i + 2 : i + 1;
  const isCondition = tokens[i].text === '(' && /^[=≤≥<>]$/.test(tokens[subject + 1]?.text);
  return isCondition && tokens[subject + 3]?.text === ')' && tokens[i - 1]?.text !== '_' ? [i, subject + 3] : [];
}
