import { DivconqError } from '@divconq/core';
import { invalidArgument, readText } from '@divconq/core/internal';
import { type Clause, readClauses } from './clauses.js';
import { Cursor } from './cursor.js';
import {
  binary,
  contains,
  type Expression,
  isNumeral,
  mentions,
  numeral,
  partsOf,
  product,
  quotient,
  SUBJECT,
  substitute,
  sum,
  unary,
  VARIABLE,
} from './expression.js';
import { inTermsOfSize } from './exponential-size.js';
import { linearForm } from './linear-form.js';
import { findNaming, splitWords } from './names.js';
import { type Formula, type Names, typesetter } from './print.js';
import { tokenize } from './tokens.js';

const MAX_LENGTH = 2000;

export type Relation = '=' | '≤' | '≥';

/** T(`size`) = `value`; with `orLess`, for every smaller size too. */
export interface BaseCase {
  readonly size: number;
  readonly orLess: boolean;
  readonly value: Expression;
}

/** A recurrence as plain data. `text` and `latex` show it as it was read, base cases included. */
export interface Recurrence extends Names, Formula {
  readonly source: string;
  readonly relation: Relation;
  /** What T(n) is, after rewriting a left side such as T(2n) or T(n + 1). */
  readonly right: Expression;
  readonly baseCases: readonly BaseCase[];
  /** The named constants, other than e and π. */
  readonly constants: readonly string[];
}

/**
 * Reads a recurrence written in ASCII, Unicode or LaTeX. Base cases may follow a comma, a semicolon or a line break.
 * The text may have 2,000 characters and nest 100 deep; the time is at most quadratic in its length.
 *
 * @example
 * parseRecurrence('T(n)=2T(n/2)+nlogn').text; // 'T(n) = 2T(n/2) + n log n'
 * @throws `PARSE_ERROR` with the `position` and what was expected; `LIMIT_EXCEEDED`.
 */
export function parseRecurrence(text: string): Recurrence {
  return parse('parseRecurrence', readText('parseRecurrence', 'text', text));
}

/** The argument of a public function. A parsed value is read again from its source, so it need not be trusted. */
export function readRecurrence(caller: string, value: string | Recurrence): Recurrence {
  const source: unknown = typeof value === 'string' ? value : value?.source;
  if (typeof source === 'string') return parse(caller, source);
  throw invalidArgument(caller, 'recurrence', 'a string or a value from parseRecurrence', value);
}

function parse(caller: string, source: string): Recurrence {
  if (source.length > MAX_LENGTH) {
    const message = `${caller}: the text must have at most ${MAX_LENGTH} characters, got ${source.length}`;
    throw new DivconqError('LIMIT_EXCEEDED', message);
  }
  const tokens = tokenize(source);
  const naming = findNaming(tokens);
  const name = naming.subscript ? `${naming.stem}_${naming.subscript}` : naming.stem;
  const cursor = new Cursor(caller, source, splitWords(tokens, naming));
  const { rule: written, baseCases } = readClauses(cursor, naming);
  const rule = inTermsOfSize(written) ?? written;
  const names = { name, variable: rule === written ? naming.variable : naming.variable === 'n' ? 'm' : 'n' };
  if (mentions(rule.right, names.variable))
    cursor.fail(`a definition such as ${names.variable} = 2^${naming.variable}`);

  const math = typesetter(names);
  const shown = baseCases.reduce(
    (before, { size, orLess, value }) =>
      orLess
        ? math`${before}, ${SUBJECT} = ${value}${FOR}${VARIABLE} ≤ ${numeral(size)}`
        : math`${before}, ${unary('call', numeral(size))} = ${value}`,
    math`${rule.left} ${rule.relation} ${rule.right}`,
  );
  const right = isolate(rule) ?? cursor.fail('a left side such as T(n), T(2n), T(n + 1) or T(2^k)', rule.at);
  const constants = [right, ...baseCases.map(({ value }) => value)]
    .flatMap((e) => partsOf(e))
    .flatMap((e) => (e.kind === 'constant' && e.name !== 'e' && e.name !== 'π' ? [e.name] : []));
  return { source, ...names, relation: rule.relation, right, baseCases, constants: [...new Set(constants)], ...shown };
}

const FOR: Formula = { text: ' for ', latex: '\\text{ for }' };

/** Solves for the first call on the left, and renames its argument to the variable. */
function isolate({ left, relation, right }: Clause): Expression | undefined {
  const form = linearForm(left);
  if (!form?.calls.length || contains(left, 'history')) return undefined;
  const [{ count, size }, ...others] = form.calls;
  // Dividing an inequality needs the sign of the divisor.
  if (contains(count, 'bound') || (relation !== '=' && !isNumeral(count, '1'))) return undefined;
  const moved = [...others.map((call) => product(call.count, unary('call', call.size))), ...form.rest];
  const alone = quotient(sum([right, ...moved.map((term) => product(unary('negate', numeral(1)), term))]), count);
  const renamed = inverse(size, VARIABLE);
  return renamed && substitute(alone, renamed);
}

/** The n at which `size`, of the form a·n + b, equals `value`. */
function inverse(size: Expression, value: Expression): Expression | undefined {
  if (size.kind === 'variable') return value;
  if (!('left' in size) || size.kind === 'power' || size.kind === 'history') return undefined;
  const commutes = size.kind === 'add' || size.kind === 'multiply';
  const [inner, fixed] = commutes && size.left.kind === 'number' ? [size.right, size.left] : [size.left, size.right];
  if (fixed.kind !== 'number' || Number(fixed.digits) === 0) return undefined;
  const opposite = { add: 'subtract', subtract: 'add', multiply: 'divide', divide: 'multiply' } as const;
  return inverse(inner, binary(opposite[size.kind], value, fixed));
}
