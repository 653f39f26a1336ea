import { contains, type Expression, numeral, product, quotient, unary } from './expression.js';

/** `count` times T(`size`), or with `from` times the sum of T over the sizes from there to `size`. */
export interface Call {
  readonly count: Expression;
  readonly size: Expression;
  readonly from?: Expression;
}

/** A sum of multiples of recursive calls, and of terms without one. */
export interface LinearForm {
  readonly calls: readonly Call[];
  readonly rest: readonly Expression[];
}

/** Takes an expression apart, or gives `undefined` if it is not linear in the recursive calls. */
export function linearForm(e: Expression): LinearForm | undefined {
  if (e.kind === 'add' || e.kind === 'subtract') {
    const [left, right] = [linearForm(e.left), linearForm(e.kind === 'add' ? e.right : unary('negate', e.right))];
    return left && right && { calls: [...left.calls, ...right.calls], rest: [...left.rest, ...right.rest] };
  }
  if (!contains(e, 'call')) return { calls: [], rest: [e] };
  switch (e.kind) {
    case 'call':
      return contains(e.argument, 'call') ? undefined : { calls: [{ count: numeral(1), size: e.argument }], rest: [] };
    case 'history': {
      const last = linearForm(e.right)?.calls[0];
      return last && { calls: [{ ...last, from: e.left }], rest: [] };
    }
    case 'negate':
      return scaled(e.argument, (term) => product(unary('negate', numeral(1)), term));
    case 'multiply':
      if (!contains(e.left, 'call')) return scaled(e.right, (term) => product(e.left, term));
      return contains(e.right, 'call') ? undefined : scaled(e.left, (term) => product(term, e.right));
    case 'divide':
      return contains(e.right, 'call') ? undefined : scaled(e.left, (term) => quotient(term, e.right));
    default:
      return undefined;
  }
}

function scaled(e: Expression, scale: (term: Expression) => Expression): LinearForm | undefined {
  const form = linearForm(e);
  return (
    form && { calls: form.calls.map((call) => ({ ...call, count: scale(call.count) })), rest: form.rest.map(scale) }
  );
}
