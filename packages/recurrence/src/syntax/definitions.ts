import { contains, type Expression, isNamed, isNumeral, logarithm, mentions, rewrite, VARIABLE } from './expression.js';

/** What a name stands for, from a clause such as a = 8, f(n) = n² or n = 2ᵏ. */
export interface Definition {
  readonly name: string;
  readonly value: Expression;
}

/** The name that an equation defines. From n = bᵏ it follows that k is a logarithm of n, and so no constant. */
export function definitionOf(left: Expression, right: Expression, known = VARIABLE): Definition | undefined {
  if (contains(right, 'call')) return undefined;
  if (left.kind === 'constant') return mentions(right, left.name) ? undefined : { name: left.name, value: right };
  if (left.kind !== 'variable' || right.kind !== 'power' || contains(right, 'variable')) return undefined;
  const exponent = logarithm(known, isNumeral(right.left, '2') ? undefined : right.left);
  return right.right.kind === 'constant'
    ? definitionOf(right.right, exponent)
    : definitionOf(left, right.right, exponent);
}

export const applyDefinition = (e: Expression, { name, value }: Definition): Expression =>
  rewrite(e, (part) => (isNamed(part, name) ? value : undefined));
