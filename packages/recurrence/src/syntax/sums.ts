// Sums over the history, such as the Σ T(k) of quicksort's average.
import type { Cursor } from './cursor.js';
import * as E from './expression.js';
import type { Expression } from './expression.js';
import type { Grammar } from './grammar.js';
import { linearForm } from './linear-form.js';
import { offsetOf, shifted } from './offsets.js';

interface Limits {
  readonly index: string;
  readonly from: Expression;
  readonly to: Expression;
}

/** Reads what follows a Σ. Without limits, the sum runs over every smaller size from 0. */
export function readSum(cursor: Cursor, grammar: Grammar): Expression {
  const at = cursor.peek(-1)!;
  const hasLimits = cursor.take('_') || (cursor.sees('(', '[') && cursor.peek(2)?.text === '=');
  const written = hasLimits ? readLimits(cursor, grammar) : undefined;
  const summand = grammar.product();
  const limits = written ?? impliedLimits(summand);
  return (
    (limits && histories(summand, limits)) ??
    cursor.fail('a sum of calls such as T(k) or T(n − k), with its index nowhere else; other sums are not read,', at)
  );
}

/** {k=0}^{n−1}, (k = 0 to n − 1) or {0 ≤ k < n}. */
function readLimits(cursor: Cursor, grammar: Grammar): Limits {
  const fail = (): never => cursor.fail('limits such as _{k=0}^{n-1}');
  const close = (): unknown => cursor.take('}', ')', ']') ?? fail();
  const nameOf = (e: Expression): string => (e.kind === 'constant' ? e.name : fail());
  if (!cursor.take('{', '(', '[')) fail();
  const first = grammar.sum();
  const lowerSign = cursor.take('=', '≤', '<') ?? fail();
  const second = grammar.sum();
  if (lowerSign !== '=') {
    const [index, upperSign] = [nameOf(second), cursor.take('≤', '<') ?? fail()];
    const to = shifted(grammar.sum(), upperSign === '<' ? -1 : 0);
    close();
    return { index, from: shifted(first, lowerSign === '<' ? 1 : 0), to };
  }
  const inside = cursor.take('…') ? grammar.sum() : undefined;
  close();
  return { index: nameOf(first), from: second, to: inside ?? (cursor.take('^') ? grammar.script() : fail()) };
}

function impliedLimits(summand: Expression): Limits | undefined {
  const size = linearForm(summand)?.calls[0]?.size;
  const index = size && E.partsOf(size).find((part) => part.kind === 'constant');
  return index && { index: index.name, from: E.numeral(0), to: shifted(E.VARIABLE, -1) };
}

/** The sum with no index left: each call becomes a history, and each other term is multiplied by their number. */
function histories(summand: Expression, { index, from, to }: Limits): Expression | undefined {
  const form = linearForm(summand);
  if (!form?.calls.length || E.contains(summand, 'history')) return undefined;
  const fixedParts = [from, to, ...form.rest, ...form.calls.map(({ count }) => count)];
  if (fixedParts.some((part) => E.mentions(part, index) || E.contains(part, 'call'))) return undefined;

  const terms: Expression[] = [];
  for (const { count, size } of form.calls) {
    const offset = offsetOf(size, index);
    const isRising = offset?.variable === 0 && offset.index === 1;
    if (!isRising && !(offset?.variable === 1 && offset.index === -1)) return undefined;
    const ends = isRising ? [from, to] : [to, from].map((end) => E.binary('subtract', E.VARIABLE, end));
    terms.push(E.product(count, E.history(shifted(ends[0], offset.fixed), shifted(ends[1], offset.fixed))));
  }
  const length = shifted(E.binary('subtract', to, from), 1);
  return E.sum([...terms, ...form.rest.map((term) => E.product(term, length))]);
}
