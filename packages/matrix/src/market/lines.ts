import { DivconqError, type ErrorCode } from '@divconq/core';
import { describe } from '@divconq/core/internal';

/** Reads a text one line of words at a time, and words errors that name the line. */
export class LineReader {
  /** The words of the current line. */
  words: string[] = [];
  private line = '';
  private number = 0;
  private start = 0;
  private readonly pattern = /([^\r\n]*)(?:\r\n?|\n)?/y;

  constructor(private readonly text: string) {}

  /** Moves to the next line that is not blank and, unless `comments` are wanted, is no comment. False at the end. */
  advance(comments = false): boolean {
    while (this.pattern.lastIndex < this.text.length) {
      this.start = this.pattern.lastIndex;
      this.number++;
      this.line = this.pattern.exec(this.text)![1];
      // Trimming takes a byte-order mark too.
      const content = (comments ? this.line : this.line.split('%', 1)[0]).trim();
      if (content === '') continue;
      this.words = content.split(/\s+/, 8);
      return true;
    }
    [this.words, this.line, this.start] = [[], '', this.text.length];
    return false;
  }

  /** Refuses any word past the first `count`. */
  requireEnd(count: number): void {
    if (this.words.length > count) throw this.error(count, 'the end of the line');
  }

  /** The word at `index` as a whole number from `min` to `max`. */
  integer(index: number, meaning: string, min = 0, max = Infinity): number {
    const value = /^\+?\d+$/.test(this.words[index] ?? '') ? Number(this.words[index]) : NaN;
    if (value >= min && value <= max) return value;
    throw this.error(index, max < Infinity ? `${meaning} from ${min} to ${max}` : meaning);
  }

  /** The word at `index`, in any letter case, as one of these. */
  choice<const C extends string>(index: number, choices: readonly C[]): C {
    const word = this.words[index]?.toLowerCase();
    const choice = choices.find((candidate) => candidate.toLowerCase() === word);
    if (choice !== undefined) return choice;
    throw this.error(index, choices.map((candidate) => `"${candidate}"`).join(' or '));
  }

  /** The error for the word at `index`, or for its absence. */
  error(index: number, expected: string, code: ErrorCode = 'PARSE_ERROR'): DivconqError {
    let column = 0;
    for (const word of this.words.slice(0, index)) column = this.line.indexOf(word, column) + word.length;
    const word: string | undefined = this.words[index];
    if (word !== undefined) column = this.line.indexOf(word, column);
    const found = word === undefined ? `the end of the ${this.words.length > 0 ? 'line' : 'file'}` : describe(word);
    const hint = this.line.includes('\0') ? '; the text holds NUL characters, so it may be UTF-16 or compressed' : '';
    const message = `parseMatrixMarket: expected ${expected} on line ${Math.max(this.number, 1)}, got ${found}${hint}`;
    return new DivconqError(code, message, { position: this.start + column });
  }
}
