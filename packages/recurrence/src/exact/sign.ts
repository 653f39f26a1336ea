// A constant is zero only if it cancels symbolically. Digits may prove that it is not zero, and prove nothing else.
import { fixedExp, fixedLog, magnitude, PLACES, ratioToNumber, UNIT } from './fixed-point.js';
import { floorOf, signOf, toFloat } from './fractions.js';
import { asRational, type Atom, fromInteger, type Monomial, type Real, sub, type Sum } from './real.js';

export type Sign = -1 | 0 | 1;

/** Far above the rounding error of a sum of doubles, relative to the sum of its terms' sizes. */
const FLOAT_MARGIN = 1e-10;
/** Atoms and terms outside 2^±64 and 2^4096 are not expanded, so half the places are always right. */
const [SMALLEST_ATOM, LARGEST_LOG, FIXED_MARGIN] = [UNIT >> 64n, UNIT * 2800n, PLACES / 2n];

const termValue = ({ coefficient, powers }: Monomial): number =>
  powers.reduce((value, [atom, exponent]) => value * atom.value ** toFloat(exponent), toFloat(coefficient));

/** The sum in doubles, unless it cancels to less than `margin` of its terms. */
function floatSum(terms: Sum, margin: number): number | undefined {
  const values = terms.map(termValue);
  const value = values.reduce((a, b) => a + b, 0);
  return Math.abs(value) > margin * values.reduce((a, b) => a + Math.abs(b), 1e-280) ? value : undefined;
}

function fixedAtom(atom: Atom): bigint | undefined {
  if (atom.kind === 'integer') return atom.integer << PLACES;
  const inner = atom.kind === 'named' ? undefined : fixedValue(atom.inner);
  if (inner === undefined || atom.kind === 'group') return inner;
  if (atom.kind === 'log') return inner > SMALLEST_ATOM ? fixedLog(inner) : undefined;
  return magnitude(inner) < LARGEST_LOG ? fixedExp(inner) : undefined;
}

/** The sum to many places, unless it cancels even there. */
function fixedSum(terms: Sum): bigint | undefined {
  let [value, size] = [0n, 0n];
  for (const { coefficient, powers } of terms) {
    let log = 0n;
    for (const [atom, { num, den }] of powers) {
      const base = fixedAtom(atom);
      if (base === undefined || base < SMALLEST_ATOM) return undefined;
      log += (fixedLog(base) * num) / den;
    }
    if (magnitude(log) > LARGEST_LOG) return undefined;
    const factor = fixedExp(log);
    value += (factor * coefficient.num) / coefficient.den;
    size += ((factor + UNIT) * magnitude(coefficient.num)) / coefficient.den + UNIT;
  }
  return magnitude(value) > size >> FIXED_MARGIN ? value : undefined;
}

function fixedValue({ top, bottom }: Real): bigint | undefined {
  const [above, below] = [fixedSum(top), bottom ? fixedSum(bottom) : UNIT];
  return above === undefined || below === undefined ? undefined : (above << PLACES) / below;
}

/** The nearest double, or NaN for a value that depends on a named constant. */
export function toNumber(x: Real): number {
  const rational = asRational(x);
  if (rational) return toFloat(rational);
  const valueOf = (terms: Sum): number => {
    const quick = floatSum(terms, 0.01);
    const precise = quick === undefined ? fixedSum(terms) : undefined;
    return (
      quick ?? (precise === undefined ? terms.reduce((a, t) => a + termValue(t), 0) : ratioToNumber(precise, UNIT))
    );
  };
  return valueOf(x.top) / (x.bottom ? valueOf(x.bottom) : 1);
}

function numericSign(terms: Sum): Sign | undefined {
  if (terms.length === 1) return signOf(terms[0].coefficient);
  const value = floatSum(terms, FLOAT_MARGIN) ?? fixedSum(terms);
  return value === undefined ? undefined : value > 0 ? 1 : -1;
}

/** Named constants are positive, so a sum has a sign if the multiples of each product of them all agree. */
function sumSign(terms: Sum): Sign | undefined {
  if (terms.length === 0) return 0;
  const groups = new Map<string, Monomial[]>();
  for (const term of terms) {
    if (term.powers.some(([atom]) => !atom.positive)) return undefined;
    const unknown = term.powers.filter(([atom]) => Number.isNaN(atom.value));
    const key = unknown.map(([atom, { num, den }]) => `${atom.key}${num}/${den}`).join();
    const known = { ...term, powers: term.powers.filter((power) => !unknown.includes(power)) };
    groups.set(key, [...(groups.get(key) ?? []), known]);
  }
  const [first, ...others] = [...groups.values()].map(numericSign);
  return others.every((other) => other === first) ? first : undefined;
}

/** The sign, or `undefined` where it cannot be proved. */
export function sign(x: Real): Sign | undefined {
  const [above, below] = [sumSign(x.top), x.bottom ? sumSign(x.bottom) : 1];
  return above && below && ((above * below) as Sign);
}

/** ⌊x⌋, or `undefined` where it cannot be proved. */
export function floor(x: Real): bigint | undefined {
  const rational = asRational(x);
  if (rational) return floorOf(rational);
  const value = toNumber(x);
  const precise = Math.abs(value) < 2 ** 40 ? undefined : fixedValue(x);
  if (precise === undefined && !Number.isFinite(value)) return undefined;
  const nearest = precise === undefined ? BigInt(Math.round(value)) : (precise + UNIT / 2n) >> PLACES;
  const side = precise === undefined && Math.abs(value) >= 2 ** 40 ? undefined : sign(sub(x, fromInteger(nearest)));
  return side === undefined ? undefined : side < 0 ? nearest - 1n : nearest;
}
