import { FUNCTIONS, GREEK, SPELLINGS } from './symbols.js';
import type { Token } from './tokens.js';

/** What a text calls its function and its variable. */
export interface Naming {
  readonly stem: string;
  /** The B of T_B(n). */
  readonly subscript?: string;
  /** True for aₙ in place of a(n). */
  readonly indexed: boolean;
  readonly variable: string;
}

export const BOUNDS = new Map(Object.entries({ Θ: 'Θ', θ: 'Θ', O: 'O', o: 'O', Ω: 'Ω', ω: 'Ω' } as const));

const isKeyword = (word: string): boolean => FUNCTIONS.includes(word) || BOUNDS.has(word);
const opens = (token: Token | undefined): boolean => token?.text === '(' || token?.text === '[';

interface Use {
  readonly stem: string;
  readonly subscript?: string;
  readonly indexed: boolean;
  /** The words inside its argument. */
  readonly words: readonly string[];
}

/** The tokens of the group, or the single token, that starts at `from`. */
function groupAt(tokens: readonly Token[], from: number): Token[] {
  let [to, depth] = [from, 0];
  do depth += /^[([{]$/.test(tokens[to].text) ? 1 : /^[)\]}]$/.test(tokens[to].text) ? -1 : 0;
  while (++to < tokens.length && depth > 0);
  return tokens.slice(from, to);
}

/** Reads the word at `i` as a function applied to something, if it can be. */
function useAt(tokens: readonly Token[], i: number): Use | undefined {
  const { kind, text: stem } = tokens[i];
  if (kind !== 'word' || isKeyword(stem) || stem === 'Σ' || tokens[i - 1]?.text === '_') return undefined;
  const wordsIn = (group: Token[]): string[] =>
    group.filter((token) => token.kind === 'word' && !isKeyword(token.text)).map(({ text }) => text);
  if (opens(tokens[i + 1])) return { stem, indexed: false, words: wordsIn(groupAt(tokens, i + 1)) };
  const marked = tokens[i + 1].text === '_';
  if (!marked && tokens[i + 1].kind !== 'number') return undefined;
  const from = i + (marked ? 2 : 1);
  const index = groupAt(tokens, from);
  if (!opens(tokens[from + index.length])) return marked ? { stem, indexed: true, words: wordsIn(index) } : undefined;
  const subscript = index.find((token) => token.kind !== 'symbol')?.text;
  return { stem, subscript, indexed: false, words: wordsIn(groupAt(tokens, from + index.length)) };
}

/** Finds the names from the left side of the recurrence, or, given the right side alone, from its first call. */
export function findNaming(tokens: readonly Token[]): Naming {
  const uses = tokens.map((_, i) => useAt(tokens, i));
  const onLeft = (i: number): boolean =>
    /^[=≤≥<>]$/.test(tokens.slice(i).find((t) => t.kind === 'condition' || /^[=≤≥<>,;]$/.test(t.text))?.text ?? '');
  const head = uses.find((use, i) => use?.words.length && onLeft(i));
  if (head) {
    const variable = head.words[0];
    // The n of nT(n) is a factor.
    const isProduct = head.stem.startsWith(variable) && /^[A-Z]$/.test(head.stem.slice(variable.length));
    return { ...head, stem: isProduct ? head.stem.slice(variable.length) : head.stem, variable };
  }
  const calls = uses.filter((use): use is Use => !!use?.words.length);
  const call = calls.find(({ stem }) => stem.endsWith('T')) ?? calls.find(({ stem }) => stem !== 'n');
  if (!call) return { stem: 'T', indexed: false, variable: 'n' };
  const last = call.words.at(-1)!;
  const variable = [...'nxN'].find((letter) => call.words.some((word) => word.length < 3 && word.endsWith(letter)));
  return { ...call, stem: call.stem.endsWith('T') ? 'T' : call.stem, variable: variable ?? last };
}

const KNOWN_WORDS = [...FUNCTIONS, ...[...GREEK.keys()].filter((name) => name.length > 3)];

/**
 * Splits runs of letters such as `cnlogn`. A run with more than one letter left over is kept whole: to read `nlong`
 * as five factors would turn a slip into a wrong bound.
 */
export function splitWords(tokens: readonly Token[], { stem, subscript, variable }: Naming): Token[] {
  const known = [stem, variable, ...KNOWN_WORDS].sort((a, b) => b.length - a.length);
  return tokens.flatMap((token, i) => {
    const { kind, text, start, end } = token;
    if (kind !== 'word' || (text === subscript && /^[_{]$/.test(tokens[i - 1]?.text))) return [token];
    const pieces: Token[] = [];
    let strangers = 0;
    for (let at = 0; at < text.length;) {
      const word = known.find((w) => (FUNCTIONS.includes(w) ? text.toLowerCase() : text).startsWith(w, at));
      const piece = word ?? String.fromCodePoint(text.codePointAt(at)!);
      if (!word && !BOUNDS.has(piece.replace('o', ''))) strangers++;
      const offset = Math.min(start + at, end - 1);
      at += piece.length;
      pieces.push({
        kind,
        text: SPELLINGS.get(piece) ?? piece,
        start: offset,
        end: at < text.length ? offset + piece.length : end,
      });
    }
    return strangers > 1 ? [token] : pieces;
  });
}
