import type { Cursor } from './cursor.js';
import {
  binary,
  constant,
  contains,
  EULER,
  type Expression,
  isNumeral,
  logarithm,
  numeral,
  product,
  unary,
  VARIABLE,
} from './expression.js';
import { BOUNDS, type Naming } from './names.js';
import { readSum } from './sums.js';
import { FUNCTIONS } from './symbols.js';
import type { Token } from './tokens.js';

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '⌊': '⌋', '⌈': '⌉' }));

/** Reads formulas by recursive descent. Where two readings would give different bounds, it asks for brackets. */
export class Grammar {
  /** Formulas whose extent is plain, since they were bracketed or written with `\frac`. */
  private readonly enclosed = new WeakSet<Expression>();
  /** Functions that a later clause defines, as f(n) = n² does. Until then f(n) is read as one name. */
  private readonly defined = new Set<string>();

  constructor(
    private readonly cursor: Cursor,
    private readonly naming: Naming,
  ) {}

  sum(): Expression {
    let left = this.cursor.take('-') ? unary('negate', this.product()) : this.product();
    for (let sign; (sign = this.cursor.take('+', '-'));) {
      left = binary(sign === '+' ? 'add' : 'subtract', left, this.product());
    }
    return left;
  }

  product(): Expression {
    const { cursor } = this;
    let left = this.signed();
    for (;;) {
      const operator = cursor.take('*', '/', '//');
      const at = cursor.next;
      const isPower = at.kind === 'number' && cursor.peek(1)!.text === '^';
      if (!operator && !isPower && at.kind !== 'word' && !CLOSERS.has(at.text)) return left;
      const right = this.signed();
      // n 2ⁿ is a product, but a bare number after a factor is more likely a lost superscript.
      if (!operator && isPower && !contains(right, 'variable')) cursor.fail('an operator', at);
      if (!operator) this.checkJuxtaposition(left, right, at);
      const firstPower = left.kind === 'power' && isNumeral(left.right, '1') && !this.enclosed.has(left);
      if (operator === '/' && firstPower && right.kind === 'number') {
        cursor.fail('brackets round a fractional exponent, as in n^(1/2),', at);
      }
      left = binary(operator?.startsWith('/') ? 'divide' : 'multiply', left, right);
      if (operator === '//') left = unary('floor', left);
    }
  }

  private checkJuxtaposition(left: Expression, right: Expression, at: Token): void {
    if (isNumeral(left, '0')) this.cursor.fail('"*" after 0, or the letter O for a bound,', at);
    if (!contains(right, 'variable') || contains(right, 'call')) return;
    const slashed = left.kind === 'divide' && !this.enclosed.has(left) && contains(left.right, 'variable');
    if (slashed) this.cursor.fail('brackets or "*", to show whether this factor belongs to the divisor,', at);
  }

  /** 2^2n and √2n each have two readings. */
  private checkEnd(part: string): void {
    if (!this.cursor.touching || !this.cursor.sees(this.naming.variable)) return;
    this.cursor.fail(`brackets or "*", to show whether this factor belongs to the ${part},`);
  }

  private signed(): Expression {
    return this.cursor.nested(() => {
      const sign = this.cursor.take('-', '+');
      if (sign) return sign === '-' ? unary('negate', this.signed()) : this.signed();
      let base = this.primary();
      if (this.cursor.take('!')) base = unary('factorial', base);
      if (!this.cursor.take('^')) return base;
      const bare = !CLOSERS.has(this.cursor.next.text) && this.cursor.peek(-1)!.start < this.cursor.next.start;
      const power = binary('power', base, this.signed());
      if (bare && !contains(power, 'variable')) this.checkEnd('exponent');
      return power;
    });
  }

  private primary(): Expression {
    const { cursor, naming } = this;
    if (CLOSERS.has(cursor.next.text)) return this.group();
    const token = cursor.next;
    if (token.text === '…') cursor.fail('a sum such as Σ_{k=0}^{n-1} T(k) in place of the dots');
    if (token.kind !== 'number' && token.kind !== 'word') cursor.fail('a number, a name or "("');
    cursor.advance();
    if (token.kind === 'number') return numeral(token.text);
    if (token.text === naming.variable) return VARIABLE;
    if (token.text === naming.stem) return this.call();
    if (/^(Σ|[Ss]um)$/.test(token.text)) return cursor.nested(() => readSum(cursor, this));
    if (/^(max|min)$/i.test(token.text)) cursor.fail(`the case that decides, since ${token.text} is not read,`, token);
    if (token.text === 'H' && this.seesIndex()) return unary('harmonic', (cursor.advance(), this.script()));
    if (FUNCTIONS.includes(token.text)) return cursor.nested(() => this.application(token.text));
    const notation = cursor.sees('(', '{', '[') ? BOUNDS.get(token.text) : undefined;
    return notation ? { kind: 'bound', notation, argument: this.group() } : this.constant(token);
  }

  private group(): Expression {
    const opener = this.cursor.advance().text;
    const first = this.sum();
    const operator = this.cursor.take('\\over', '>>');
    const inside = operator === '>>' ? this.halved(first) : operator ? binary('divide', first, this.sum()) : first;
    if (this.cursor.sees(',')) this.cursor.fail(`"${CLOSERS.get(opener)}", since a function takes only one argument,`);
    this.cursor.expect(CLOSERS.get(opener)!);
    this.enclosed.add(inside);
    return opener === '⌊' ? unary('floor', inside) : opener === '⌈' ? unary('ceil', inside) : inside;
  }

  /** A right shift. Only its count may follow before the bracket, so no question of precedence arises. */
  private halved(e: Expression): Expression {
    if (!/^\d\d?$/.test(this.cursor.next.text)) this.cursor.fail('a number of bits');
    return unary('floor', binary('divide', e, numeral(2n ** BigInt(this.cursor.advance().text))));
  }

  /** Whether a subscript that starts with the variable comes next, as in Hₙ. */
  private seesIndex(): boolean {
    const { cursor } = this;
    return cursor.sees('_') && cursor.peek(CLOSERS.has(cursor.peek(1)!.text) ? 2 : 1)?.text === this.naming.variable;
  }

  private call(): Expression {
    const { cursor, naming } = this;
    if (naming.indexed) {
      cursor.expect('_');
      return unary(
        'call',
        cursor.nested(() => this.script()),
      );
    }
    const at = cursor.next;
    if (this.subscript() !== naming.subscript) cursor.fail('the same function throughout', at);
    if (!CLOSERS.has(cursor.next.text)) cursor.fail(`"(" after ${naming.stem}`);
    return unary('call', this.group());
  }

  /** One group, number or letter, as after `_`. */
  script(): Expression {
    const { kind, text } = this.cursor.next;
    if (kind !== 'word' || text === this.naming.variable) return this.primary();
    return constant(this.cursor.advance().text);
  }

  /** The tag of a name, as in c_1, c_{max} or c1. */
  private subscript(): string | undefined {
    const { cursor } = this;
    if (!cursor.take('_')) return cursor.touching && /^\d+$/.test(cursor.next.text) ? cursor.advance().text : undefined;
    const opener = cursor.take('{', '(');
    if (!/^[\p{L}\d]+$/u.test(cursor.next.text) || cursor.sees(this.naming.variable)) {
      cursor.fail('a subscript that is a number or a fixed name');
    }
    const { text } = cursor.advance();
    if (opener) cursor.expect(CLOSERS.get(opener)!);
    return text;
  }

  private constant(token: Token): Expression {
    const { cursor, naming } = this;
    const { text } = token;
    const resemblesVariable = text.toLowerCase().includes(naming.variable.toLowerCase()) && !/^const(ant)?$/.test(text);
    const mayBeFunction = text.length > 1 && (cursor.next.kind === 'word' || CLOSERS.has(cursor.next.text));
    if (resemblesVariable || mayBeFunction || /^[OΘΩΠ]$/.test(text)) {
      cursor.fail(`${naming.variable}, a known function or a constant`, token);
    }
    const primed = cursor.take("'", '′', '’');
    const subscript = primed ? 'prime' : this.subscript();
    if (cursor.sees('(', '[')) {
      // c(n − 1) is a product, but f(n), M(n/2) and α(n) are functions about which nothing is known.
      const alone = cursor.peek(1)?.text === naming.variable && cursor.peek(2)?.text === ')';
      const application = ['(', naming.variable, ')'];
      const isDefined = [',', ';'].some((mark) => cursor.foresees(mark, text, ...application, '='));
      if (alone && (isDefined || this.defined.has(text))) {
        this.defined.add(text);
        application.forEach((part) => cursor.expect(part));
        return constant(`${text}(${naming.variable})`);
      }
      const isFactor = text === 'c' || (!alone && (naming.stem === 'T' ? /^[abdkαβγεπ]$/ : /^[kαβγεπ]$/).test(text));
      if (!isFactor) cursor.fail(`a formula in place of the unknown function ${text}, or "*" after it,`, token);
    }
    return constant(subscript === undefined ? text : `${text}_${subscript}`);
  }

  private application(name: string): Expression {
    const { cursor } = this;
    switch (name) {
      case 'frac': {
        const fraction = binary('divide', ...this.pair());
        this.enclosed.add(fraction);
        return fraction;
      }
      case 'binom': {
        const [top, chosen] = this.pair();
        const k = chosen.kind === 'number' ? Number(chosen.digits) : NaN;
        if (![2, 3, 4].includes(k) || top.kind !== 'variable')
          cursor.fail('a binomial of the variable over 2, 3 or 4', cursor.peek(-1));
        const falling = Array.from({ length: k }, (_, i) => (i ? binary('subtract', top, numeral(i)) : top));
        return binary('divide', product(...falling), numeral([2, 6, 24][k - 2]));
      }
      case 'pow':
        return binary('power', ...this.pair());
      case 'sqrt':
      case 'cbrt': {
        const degree = name === 'cbrt' ? numeral(3) : cursor.sees('[') ? this.group() : undefined;
        const bare = cursor.next.kind === 'number';
        const radicand = this.primary();
        if (bare) this.checkEnd('root');
        return degree ? binary('power', radicand, binary('divide', numeral(1), degree)) : unary('sqrt', radicand);
      }
      case 'floor':
      case 'ceil':
        if (!CLOSERS.has(cursor.next.text)) cursor.fail(`"(" after ${name}`);
        return unary(name, this.group());
      case 'exp':
        return binary('power', EULER, this.operand());
      default:
        return this.poweredFunction(name);
    }
  }

  /** Two arguments, as LaTeX writes them or between brackets. */
  private pair(): [Expression, Expression] {
    const { cursor } = this;
    const part = (): Expression => (cursor.splitDigit(), this.primary());
    if (!cursor.take('(')) return [part(), part()];
    const first = this.sum();
    cursor.expect(',');
    const second = this.sum();
    cursor.expect(')');
    return [first, second];
  }

  /** Whether the number that comes next is a base, as in log3(n), rather than an argument, as in n^log3. */
  private seesBase(): boolean {
    const { cursor } = this;
    if (!cursor.touching || cursor.next.kind !== 'number') return false;
    const { kind, text } = cursor.peek(1)!;
    if (kind === 'word' && text !== this.naming.variable) return cursor.sees('2', '10') && text !== this.naming.stem;
    return kind === 'word' || kind === 'number' || CLOSERS.has(text);
  }

  /** A logarithm, sine or cosine, which may carry its exponent on its name. */
  private poweredFunction(name: string): Expression {
    const { cursor } = this;
    let base = name === 'ln' ? EULER : undefined;
    const readBase = (): void => {
      if ((name === 'log' || name === 'lg') && !base && (cursor.take('_') || this.seesBase())) base = this.script();
    };
    readBase();
    let exponent: Expression | undefined;
    if (cursor.take('^')) {
      if (cursor.sees('{') && cursor.peek(1)?.text === '(')
        cursor.fail('a power, or "log log" for an iterated logarithm,');
      exponent = cursor.take('-') ? unary('negate', this.script()) : this.script();
      if (cursor.sees('_')) readBase();
    }
    const argument = this.operand();
    const value = name === 'sin' || name === 'cos' ? unary(name, argument) : logarithm(argument, base);
    return exponent ? binary('power', value, exponent) : value;
  }

  /** A function's argument: a group, or without brackets one power with its coefficient, as in log 2n². */
  private operand(): Expression {
    const { cursor } = this;
    if (CLOSERS.has(cursor.next.text)) return this.group();
    const first = this.signed();
    if (contains(first, 'variable') || !cursor.sees(this.naming.variable, '(')) return first;
    if (!cursor.touching || cursor.sees('(')) cursor.fail('brackets round the argument, or "_" before a base,');
    return binary('multiply', first, this.signed());
  }
}
