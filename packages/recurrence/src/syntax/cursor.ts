import { DivconqError } from '@divconq/core';
import { parseError } from '@divconq/core/internal';
import type { Token } from './tokens.js';

const MAX_NESTING = 100;

/** A position in a list of tokens. */
export class Cursor {
  private index = 0;
  private depth = 0;

  constructor(
    private readonly caller: string,
    private readonly source: string,
    private readonly tokens: Token[],
  ) {}

  get next(): Token {
    return this.tokens[this.index];
  }

  peek(offset: number): Token | undefined {
    return this.tokens[this.index + offset];
  }

  /** Whether no space stands before the next token. */
  get touching(): boolean {
    return this.peek(-1)?.end === this.next.start;
  }

  sees(...texts: string[]): boolean {
    return texts.includes(this.next.text);
  }

  /** Whether these tokens stand together anywhere from here on. */
  foresees(...texts: string[]): boolean {
    return this.tokens.some(
      (_, at) => at >= this.index && texts.every((text, k) => this.tokens[at + k]?.text === text),
    );
  }

  advance(): Token {
    return this.next.kind === 'end' ? this.next : this.tokens[this.index++];
  }

  take(...texts: string[]): string | undefined {
    return this.sees(...texts) ? this.advance().text : undefined;
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(`"${text}"`);
  }

  /** Cuts a number after its first digit, as LaTeX does in `\frac12`. */
  splitDigit(): void {
    const { kind, text, start, end } = this.next;
    if (!/^\d\d+$/.test(text)) return;
    const parts = [
      { kind, text: text[0], start, end: start + 1 },
      { kind, text: text.slice(1), start: start + 1, end },
    ];
    this.tokens.splice(this.index, 1, ...parts);
  }

  nested<T>(read: () => T): T {
    if (++this.depth > MAX_NESTING) {
      throw new DivconqError('LIMIT_EXCEEDED', `${this.caller}: the text must nest at most ${MAX_NESTING} deep`);
    }
    const result = read();
    this.depth--;
    return result;
  }

  fail(expected: string, at: Token = this.next): never {
    throw parseError(this.caller, this.source, at.start, expected);
  }
}
