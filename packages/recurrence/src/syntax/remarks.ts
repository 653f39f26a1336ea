// Conditions on named constants. The solver assumes that they are positive, and that αn, n^α and n/b are below n.
import { contains, type Expression, isNamed, partsOf } from './expression.js';

interface Comparison {
  readonly sides: readonly Expression[];
  readonly signs: readonly string[];
}

const isAscending = (sign: string): boolean => sign === '<' || sign === '≤';
const valueOf = (e: Expression): number => (e.kind === 'number' ? Number(e.digits) : NaN);

/** Whether it only bounds positive constants, as c > 0 and 0 < α < 1 do. */
export function isRemark({ sides, signs }: Comparison): boolean {
  const plainSides = sides.every(({ kind }) => kind === 'constant' || kind === 'number');
  const ascending = signs.every(isAscending);
  const descending = signs.every((sign) => sign === '>' || sign === '≥');
  const greatest = sides.at(ascending ? -1 : 0)!;
  return signs.length > 0 && plainSides && (ascending || descending) && valueOf(greatest) !== 0;
}

/** Whether a remark puts a constant on the side of 1 where a size does not shrink, as b > 1 does for T(bn). */
export function contradictsShrinking({ sides, signs }: Comparison, formulas: readonly Expression[]): boolean {
  const ordered = isAscending(signs[0]) ? sides : [...sides].reverse();
  const calls = formulas.flatMap((formula) => partsOf(formula)).filter(({ kind }) => kind === 'call');
  const inSizes = calls.flatMap((call) => partsOf(call));
  return ordered.some((side, i) => {
    if (side.kind !== 'constant') return false;
    const joins = (kind: 'multiply' | 'divide' | 'power'): boolean =>
      inSizes.some((e) => {
        if (e.kind !== kind) return false;
        const [other, own] = kind === 'multiply' && isNamed(e.left, side.name) ? [e.right, e.left] : [e.left, e.right];
        return isNamed(own, side.name) && contains(other, 'variable');
      });
    const isLarge = ordered.slice(0, i).some((bound) => valueOf(bound) >= 1);
    const isSmall = ordered.slice(i + 1).some((bound) => valueOf(bound) <= 1);
    return (isLarge && (joins('multiply') || joins('power'))) || (isSmall && joins('divide'));
  });
}
