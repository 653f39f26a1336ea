import type { Clause } from './clauses.js';
import {
  type Expression,
  isNumeral,
  logarithm,
  numeral,
  partsOf,
  product,
  quotient,
  rewrite,
  VARIABLE,
} from './expression.js';
import { offsetOf } from './offsets.js';

/** Past this, b^c is left as a power. */
const MAX_SHIFT = 64;

/** If the rule is written for T(bᵏ), the same rule for T(n), with n = bᵏ as its variable. */
export function inTermsOfSize(rule: Clause): Clause | undefined {
  const size = partsOf(rule.left).flatMap((part) => (part.kind === 'call' ? [part.argument] : []))[0];
  if (size?.kind !== 'power' || size.left.kind !== 'number' || offsetOf(size.right)?.variable !== 1) return undefined;
  const { digits } = size.left;
  if (!/^([2-9]|[1-9]\d{1,8})$/.test(digits)) return undefined;

  const renamed = (e: Expression): Expression | undefined => {
    if (e.kind === 'variable') return logarithm(VARIABLE, digits === '2' ? undefined : size.left);
    const offset = e.kind === 'power' && isNumeral(e.left, digits) ? offsetOf(e.right) : undefined;
    if (offset?.variable !== 1 || Math.abs(offset.fixed) > MAX_SHIFT) return undefined;
    const factor = numeral(BigInt(digits) ** BigInt(Math.abs(offset.fixed)));
    return offset.fixed < 0 ? quotient(VARIABLE, factor) : product(factor, VARIABLE);
  };
  return { ...rule, left: rewrite(rule.left, renamed), right: rewrite(rule.right, renamed) };
}
