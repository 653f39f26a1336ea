import type { Cursor } from './cursor.js';
import { applyDefinition, type Definition, definitionOf } from './definitions.js';
import {
  contains,
  type Expression,
  mentions,
  numeral,
  partsOf,
  SOME_CONSTANT,
  SUBJECT,
  substitute,
} from './expression.js';
import { Grammar } from './grammar.js';
import type { Naming } from './names.js';
import type { BaseCase, Relation } from './parse.js';
import { contradictsShrinking, isRemark } from './remarks.js';
import type { Token } from './tokens.js';

/** One equation or inequality. */
export interface Clause {
  readonly left: Expression;
  readonly relation: Relation;
  readonly right: Expression;
  readonly at: Token;
}

/** Formulas with comparisons between them, as in T(0) = T(1) = 1 or 0 < α < 1. */
interface Chain {
  readonly sides: Expression[];
  readonly signs: string[];
  readonly at: Token;
}

/** A condition on the variable: equal to `size`, at most `size`, or above it. */
interface Range {
  readonly kind: 'at' | 'upTo' | 'above';
  readonly size: number;
}

/** A chain, and the sizes for which it holds. */
interface Statement {
  readonly chain: Chain;
  range?: Range;
}

/** Definitions that repeat one another can multiply a formula's size, so it may grow only to this many parts. */
const MAX_PARTS = 2000;

const SIGNS = ['=', '≤', '≥', '<', '>'];

const wholeNumber = (e: Expression): number | undefined =>
  e.kind === 'number' && /^\d{1,15}$/.test(e.digits) ? Number(e.digits) : undefined;
const recurses = (e: Expression): boolean => contains(e, 'call') && contains(e, 'variable');

function readChain(cursor: Cursor, grammar: Grammar): Chain {
  const chain: Chain = { at: cursor.next, sides: [grammar.sum()], signs: [] };
  for (let sign; (sign = cursor.take(...SIGNS));) {
    chain.signs.push(sign);
    chain.sides.push(grammar.sum());
  }
  return chain;
}

function rangeOf({ sides: [subject, limit], signs }: Chain): Range | undefined {
  if (signs.length !== 1 || subject.kind !== 'variable') return undefined;
  // A threshold that is only named, as in n < n₀, is taken to be the usual one.
  if (limit.kind === 'constant' && signs[0] !== '=') return { kind: /[<≤]/.test(signs[0]) ? 'upTo' : 'above', size: 1 };
  const size = wholeNumber(limit);
  if (size === undefined) return undefined;
  const kind = signs[0] === '=' ? 'at' : signs[0] === '≤' || signs[0] === '<' ? 'upTo' : 'above';
  return { kind, size: signs[0] === '<' || signs[0] === '≥' ? size - 1 : size };
}

/** The equations of the text, with their conditions attached and their defined names replaced. */
function readStatements(cursor: Cursor, naming: Naming): Statement[] {
  const grammar = new Grammar(cursor, naming);
  const statements: Statement[] = [];
  const definitions: [Definition, Chain][] = [];
  const remarks: Chain[] = [];
  do {
    while (cursor.take(',', ';'));
    if (cursor.next.kind === 'end' && statements.length > 0) break;
    if (statements.length > 0 && cursor.take('otherwise', 'else')) {
      const above = statements.find(({ range }) => range?.kind === 'above')?.range;
      // In "a if n > 1 else b", the value comes after the word.
      const isFollowed = above && !cursor.sees(',', ';') && cursor.next.kind !== 'end';
      if (isFollowed) statements.push({ chain: readChain(cursor, grammar) });
      if (above) statements.at(-1)!.range ??= { kind: 'upTo', size: above.size };
      continue;
    }
    const introduced = cursor.take('if', 'for', 'when');
    if (introduced) cursor.take('all');
    const chain = readChain(cursor, grammar);
    const [range, last] = [rangeOf(chain), statements.at(-1)];
    const definition = chain.signs.join() === '=' && definitionOf(chain.sides[0], chain.sides[1]);
    if (range && last && !last.range) last.range = range;
    else if (definition) definitions.push([definition, chain]);
    else if (isRemark(chain) && last) remarks.push(chain);
    else if (introduced || range) cursor.fail(`one condition such as ${naming.variable} > 1`, chain.at);
    else statements.push({ chain });
  } while (cursor.sees(',', ';') || cursor.next.kind === 'condition');
  if (cursor.next.kind !== 'end') cursor.fail('an operator or the end of the text');

  definitions.forEach(([definition, { sides, at }], i) => {
    const { name } = definition;
    const isUsed = statements.some(({ chain }) => chain.sides.some((side) => mentions(side, name)));
    if (!isUsed && sides[0].kind !== 'variable') cursor.fail('a base case, or a name that the text has used', at);
    if (definitions.slice(i).some(([{ value }]) => mentions(value, name))) {
      cursor.fail(`the definition of ${name} after every use of it`, at);
    }
    for (const { chain } of statements) {
      chain.sides.forEach((side, k) => (chain.sides[k] = applyDefinition(side, definition)));
    }
    if (statements.flatMap(({ chain }) => chain.sides.flatMap((side) => partsOf(side))).length > MAX_PARTS) {
      cursor.fail('shorter definitions', at);
    }
  });
  const formulas = statements.flatMap(({ chain }) => chain.sides);
  const contrary = remarks.find((remark) => contradictsShrinking(remark, formulas));
  if (contrary) cursor.fail('a condition under which every size is smaller than the last', contrary.at);
  return statements;
}

/** Reads the whole text: one recursive rule and any base cases, in any order. */
export function readClauses(cursor: Cursor, naming: Naming): { rule: Clause; baseCases: BaseCase[] } {
  const first = cursor.next;
  const statements = readStatements(cursor, naming);

  const ruling = statements.find(
    ({ chain }) => recurses(chain.sides.at(-1)!) || (chain.signs.length > 0 && isCompound(chain.sides[0])),
  );
  if (!ruling) return cursor.fail(`a recurrence with a call such as ${naming.stem}(${naming.variable}/2)`, first);
  const { sides, signs, at } = ruling.chain;
  if (signs.length > 1 || (ruling.range && ruling.range.kind !== 'above')) {
    cursor.fail('one relation that holds for all large sizes', at);
  }
  // In a list of cases, only the first line has the left side.
  const heading = signs.length > 0 ? ruling.chain : statements.find((s) => s.range && s.chain.signs.length > 0)?.chain;
  const relation = ({ '<': '≤', '>': '≥' }[heading?.signs[0] ?? ''] ?? heading?.signs[0] ?? '=') as Relation;
  const rule = { left: signs.length > 0 ? sides[0] : SUBJECT, relation, right: sides.at(-1)!, at };

  const isPlain = rule.left.kind === 'call' && rule.left.argument.kind === 'variable';
  const baseCases: BaseCase[] = [];
  for (const { chain, range } of statements.filter((statement) => statement !== ruling)) {
    // Under a left side such as T(n + 1), a bare value for n = 0 is not T(0).
    const isClear = isPlain || chain.signs.length > 0;
    const found =
      (isClear ? baseCasesOf(chain, range) : undefined) ??
      cursor.fail(`a base case such as ${naming.stem}(1) = 1`, chain.at);
    for (const baseCase of found) {
      if (baseCases.some(({ size }) => size === baseCase.size)) cursor.fail('one base case for each size', chain.at);
      baseCases.push(baseCase);
    }
  }
  const threshold = isPlain ? ruling.range?.size : undefined;
  if (baseCases.length === 0 && threshold !== undefined && threshold > 1) {
    baseCases.push({ size: threshold, orLess: true, value: SOME_CONSTANT });
  }
  return { rule, baseCases: baseCases.sort((a, b) => a.size - b.size) };
}

/** A left side with several calls, as in T(n) − T(n − 1) = n. */
const isCompound = (left: Expression): boolean => (left.kind === 'add' || left.kind === 'subtract') && recurses(left);

function baseCasesOf({ sides }: Chain, range: Range | undefined): BaseCase[] | undefined {
  const value = sides.at(-1)!;
  const subjects = sides.length > 1 ? sides.slice(0, -1) : [SUBJECT];
  if (contains(value, 'call') || range?.kind === 'above') return undefined;
  const found = subjects.map((subject): BaseCase | undefined => {
    if (subject.kind !== 'call') return undefined;
    const size = subject.argument.kind === 'variable' ? range?.size : range ? undefined : wholeNumber(subject.argument);
    if (size === undefined || size < 0) return undefined;
    const orLess = range?.kind === 'upTo';
    return { size, orLess, value: orLess ? value : substitute(value, numeral(size)) };
  });
  return found.every((baseCase) => baseCase !== undefined) ? found : undefined;
}
