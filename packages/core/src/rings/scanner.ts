import { parseError } from '../errors.js';
import { readText } from '../input/arguments.js';

/** An unsigned decimal such as `12`, `.5` or `2.5E-03`. */
export const DECIMAL = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
const SPACE = /\s*/y;

/** Reads the tokens of one element, skipping the spaces between them. */
export class Scanner {
  private readonly text: string;
  private position = 0;

  constructor(
    private readonly caller: string,
    text: unknown,
  ) {
    this.text = readText(caller, 'text', text);
    this.take(SPACE);
  }

  /** Consumes a match of a sticky pattern, if one stands here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const token = pattern.exec(this.text)?.[0];
    if (token === undefined) return undefined;
    SPACE.lastIndex = this.position + token.length;
    SPACE.test(this.text);
    this.position = SPACE.lastIndex;
    return token;
  }

  /** Consumes a sign, giving 1 or −1, if one stands here. */
  takeSign(): number | undefined {
    const sign = this.take(/[-+−]/y);
    return sign === undefined ? undefined : sign === '+' ? 1 : -1;
  }

  fail(expected: string): never {
    throw parseError(this.caller, this.text, this.position, expected);
  }

  /** Returns `value` if the whole text has been read. */
  finish<T>(value: T): T {
    return this.position < this.text.length ? this.fail('the end of the text') : value;
  }
}

/** Consumes an unsigned floating-point number, if one stands here. */
export function takeFloat(scanner: Scanner): number | undefined {
  if (scanner.take(/inf(?:inity)?|∞/iy)) return Infinity;
  if (scanner.take(/nan/iy)) return NaN;
  const digits = scanner.take(DECIMAL);
  return digits === undefined ? undefined : Number(digits);
}

export function parseFloatText(caller: string, text: unknown): number {
  const scanner = new Scanner(caller, text);
  const sign = scanner.takeSign() ?? 1;
  return scanner.finish(sign * (takeFloat(scanner) ?? scanner.fail('a number')));
}

export function parseIntegerText(caller: string, text: unknown): bigint {
  const scanner = new Scanner(caller, text);
  const sign = BigInt(scanner.takeSign() ?? 1);
  return scanner.finish(sign * BigInt(scanner.take(/\d+/y) ?? scanner.fail('an integer')));
}
