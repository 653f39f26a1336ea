import { type Expression, isEuler, isNumeral, mentions } from './expression.js';
import { GREEK, SUBSCRIPTS, SUPERSCRIPTS } from './symbols.js';

/** A formula as plain Unicode and as LaTeX. */
export interface Formula {
  readonly text: string;
  readonly latex: string;
}

/** What the function and its variable are called. */
export interface Names {
  readonly name: string;
  readonly variable: string;
}

const USUAL_NAMES: Names = { name: 'T', variable: 'n' };

const COMMANDS = new Map([
  ...[...GREEK].map(([name, letter]): [string, string] => [letter, `\\${name} `]),
  ...Object.entries({ '≤': '\\le ', '≥': '\\ge ', '≈': '\\approx ', '−': '-', '·': '\\cdot ', '→': '\\to ' }),
  ...Object.entries({ '≪': '\\ll ', '≫': '\\gg ', '⇒': '\\Rightarrow ', ',': ',\\;', '…': '\\ldots ' }),
]);

const toCommands = (text: string): string => text.replace(/[^]/gu, (letter) => COMMANDS.get(letter) ?? letter);
const inScript = (digits: string, script: string): string => digits.replace(/\d/g, (digit) => script[Number(digit)]);

/** A user's name. Only letters and digits reach the LaTeX, so a name can never be a command. */
function nameFormula(name: string): Formula {
  const [stem, subscript] = name.split('_');
  const safe = (part: string): string => {
    const letters = part.replace(/[^\p{L}\d]/gu, '');
    if (/^[a-zA-Z\d]+$/.test(letters)) return /^(.|\d+)$/.test(letters) ? letters : `\\mathit{${letters}}`;
    return COMMANDS.get(letters) ?? `\\text{${letters}}`;
  };
  if (subscript === undefined) return { text: stem, latex: safe(stem) };
  const text = /^\d+$/.test(subscript) ? stem + inScript(subscript, SUBSCRIPTS) : name;
  return { text, latex: `${safe(stem)}_{${safe(subscript)}}` };
}

// How tightly each form holds together. An unbracketed function, such as log n, is OPEN at its right end.
const [SUM, PRODUCT, OPEN, POWER, ATOM] = [0, 1, 2, 3, 4];

function tightness(e: Expression, latex: boolean): number {
  switch (e.kind) {
    case 'add':
    case 'subtract':
    case 'negate':
      return SUM;
    case 'multiply':
      return PRODUCT;
    case 'divide':
      return latex ? POWER : PRODUCT;
    case 'log':
    case 'sin':
    case 'cos':
    case 'history':
      return OPEN;
    case 'power':
      return isLogPower(e) ? OPEN : POWER;
    case 'factorial':
    case 'harmonic':
    case 'sqrt':
      return POWER;
    default:
      return ATOM;
  }
}

const isLogPower = (e: Expression): boolean =>
  e.kind === 'power' && e.left.kind === 'log' && e.left.argument.kind === 'variable' && isDigits(e.right);
const isDigits = (e: Expression): boolean => e.kind === 'number' && /^\d+$/.test(e.digits);

/** Writes an expression. The plain text reads back as the same formula. */
function write(expression: Expression, names: Names, latex: boolean): string {
  const pick = (formula: Formula): string => (latex ? formula.latex : formula.text);
  const bracket = (inside: string): string =>
    latex && inside.includes('\\frac') ? `\\left(${inside}\\right)` : `(${inside})`;
  const atLeast = (level: number, e: Expression): string => (tightness(e, latex) < level ? bracket(any(e)) : any(e));
  const script = (mark: '^' | '_', e: Expression): string => {
    if (latex) return `${mark}{${any(e)}}`;
    if (isDigits(e)) return inScript(any(e), mark === '^' ? SUPERSCRIPTS : SUBSCRIPTS);
    return mark + (['number', 'variable', 'constant'].includes(e.kind) ? any(e) : bracket(any(e)));
  };
  const applied = (head: string, argument: Expression): string => {
    const bare = ['variable', 'number', 'constant', 'log'].includes(argument.kind);
    return (latex ? '\\' : '') + head + (bare ? ` ${any(argument)}` : bracket(any(argument)));
  };
  const logName = (base: Expression | undefined): string =>
    isEuler(base) ? 'ln' : `log${base ? script('_', base) : ''}`;

  function times(left: Expression, right: Expression): string {
    const [first, second] = [atLeast(left.kind === 'divide' ? POWER : PRODUCT, left), atLeast(OPEN, right)];
    const last = left.kind === 'multiply' ? left.right : left;
    const startsWithFunction = /^\\?(log|ln|sin|cos)/.test(second);
    const named =
      last.kind === 'constant' || last.kind === 'harmonic' || (last.kind === 'power' && last.right.kind === 'constant');
    const unclear =
      isNumeral(last, '0') ||
      /^([\d.]|\\frac)/.test(second) ||
      ((tightness(last, latex) === OPEN || last.kind === 'sqrt') &&
        !startsWithFunction &&
        !second.includes(`${names.name}(`)) ||
      (named && /^(\\left)?\(/.test(second)) ||
      (!latex && (/^[eE]/.test(second) || (named && /\p{L}{2}$/u.test(first))));
    if (unclear) return latex ? `${first} \\cdot ${second}` : `${first}·${second}`;
    const snug =
      !latex && !startsWithFunction && (last.kind === 'number' || first.endsWith(')')) && last.kind !== 'power';
    return snug ? first + second : `${first} ${second}`;
  }

  function historyOf(first: Expression, lastCall: Expression): string {
    const isFree = (name: string): boolean =>
      ![names.name, names.variable].includes(name) && !mentions(expression, name);
    const index = [...'kjiqrs'].find(isFree) ?? 'ι';
    const last = 'argument' in lastCall ? any(lastCall.argument) : '';
    const head = latex ? `\\sum_{${index}=${any(first)}}^{${last}}` : `Σ_(${index}=${any(first)})^(${last})`;
    return `${head} ${pick(nameFormula(names.name))}(${index})`;
  }

  function any(e: Expression): string {
    switch (e.kind) {
      case 'number':
        return latex ? e.digits.replace(/(.*)e\+?(.*)/i, '($1 \\times 10^{$2})') : e.digits;
      case 'variable':
        return pick(nameFormula(names.variable));
      case 'constant':
        return pick(nameFormula(e.name));
      case 'add':
        return `${any(e.left)} + ${atLeast(e.right.kind === 'add' ? SUM : PRODUCT, e.right)}`;
      case 'subtract':
        return `${any(e.left)} ${latex ? '-' : '−'} ${atLeast(PRODUCT, e.right)}`;
      case 'negate':
        return (latex ? '-' : '−') + atLeast(PRODUCT, e.argument);
      case 'multiply':
        return times(e.left, e.right);
      case 'divide':
        if (latex) return `\\frac{${any(e.left)}}{${any(e.right)}}`;
        return `${atLeast(e.left.kind === 'power' && isNumeral(e.left.right, '1') ? ATOM : PRODUCT, e.left)}/${atLeast(OPEN, e.right)}`;
      case 'power':
        if (e.left.kind !== 'log' || !isLogPower(e)) return atLeast(ATOM, e.left) + script('^', e.right);
        return applied(logName(e.left.base) + script('^', e.right), e.left.argument);
      case 'call':
        return pick(nameFormula(names.name)) + bracket(any(e.argument));
      case 'history':
        return historyOf(e.left, e.right);
      case 'harmonic':
        return `H${script('_', e.argument)}`;
      case 'bound':
        return (latex ? toCommands(e.notation).trim() : e.notation) + bracket(any(e.argument));
      case 'floor':
        return latex ? `\\left\\lfloor ${any(e.argument)} \\right\\rfloor` : `⌊${any(e.argument)}⌋`;
      case 'ceil':
        return latex ? `\\left\\lceil ${any(e.argument)} \\right\\rceil` : `⌈${any(e.argument)}⌉`;
      case 'factorial':
        return `${atLeast(ATOM, e.argument)}!`;
      case 'sqrt':
        return latex ? `\\sqrt{${any(e.argument)}}` : `√${atLeast(ATOM, e.argument)}`;
      case 'log':
        return applied(logName(e.base), e.argument);
      default:
        return applied(e.kind, e.argument);
    }
  }
  return any(expression);
}

export const plain = (e: Expression, names: Names = USUAL_NAMES): string => write(e, names, false);

/** A template tag for a formula. Its fixed parts and any strings are symbols of ours, never a user's text. */
export type Typesetter = (fixed: TemplateStringsArray, ...parts: (Expression | Formula | string)[]) => Formula;

export function typesetter(names: Names): Typesetter {
  const formulaOf = (part: Expression | Formula | string = ''): Formula => {
    if (typeof part === 'string') return { text: part, latex: toCommands(part) };
    return 'kind' in part ? { text: write(part, names, false), latex: write(part, names, true) } : part;
  };
  return (fixed, ...parts) => {
    const pieces = fixed.flatMap((text, i) => [formulaOf(text), formulaOf(parts[i])]);
    const latex = pieces.map((piece) => piece.latex).join('');
    return { text: pieces.map(({ text }) => text).join(''), latex: latex.replace(/ +/g, ' ').trim() };
  };
}
