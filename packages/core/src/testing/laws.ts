import {
  type Abilities,
  hasConjugation,
  hasExactDivision,
  hasMagnitude,
  hasModulus,
  hasTextForm,
} from '../algebra/abilities.js';
import { type AnyField, type AnySemiring, isField, isRing } from '../algebra/structures.js';
import { builtinRings } from '../rings/builtin.js';
import { modular } from '../rings/modular.js';
import type { Same } from './closeness.js';
import { snapshot } from './report.js';

/** A ring with every member. Each group of laws uses only those that its `claimedBy` has found. */
export type Subject = AnyField & Abilities<unknown>;

/** A law's arity is the number of elements that its function declares. */
export type Laws = Record<string, (...elements: unknown[]) => boolean>;

export interface LawGroup {
  claimedBy(ring: AnySemiring): boolean;
  laws(ring: Subject, same: Same): Laws;
}

const semiringLaws: LawGroup = {
  claimedBy: () => true,
  laws: ({ add, mul, zero, one, equals, from, createArray }, same) => ({
    'equals is reflexive and symmetric': (a, b) => equals(a, a) && equals(a, b) === equals(b, a),
    'zero differs from one': () => !equals(zero, one),
    'from keeps an element': (a, b) => [a, add(a, b), mul(a, b)].every((x) => equals(from(x), x)),
    'the array type keeps an element': (a) => equals(Object.assign(createArray?.(1) ?? [], [a])[0], a),
    'zero is neutral in addition': (a) => same(add(a, zero), a),
    'addition commutes': (a, b) => same(add(a, b), add(b, a)),
    'addition associates': (a, b, c) => same(add(add(a, b), c), add(a, add(b, c))),
    'one is neutral in multiplication': (a) => same(mul(a, one), a) && same(mul(one, a), a),
    'zero annihilates': (a) => same(mul(a, zero), zero) && same(mul(zero, a), zero),
    'multiplication associates': (a, b, c) => same(mul(mul(a, b), c), mul(a, mul(b, c))),
    'multiplication distributes from the left': (a, b, c) => same(mul(a, add(b, c)), add(mul(a, b), mul(a, c))),
    'multiplication distributes from the right': (a, b, c) => same(mul(add(a, b), c), add(mul(a, c), mul(b, c))),
  }),
};

const commutativeLaws: LawGroup = {
  claimedBy: (ring) => ring.commutative,
  laws: ({ mul }, same) => ({ 'multiplication commutes': (a, b) => same(mul(a, b), mul(b, a)) }),
};

const ringLaws: LawGroup = {
  claimedBy: isRing,
  laws: ({ add, sub, neg, zero, one, fromInteger }, same) => ({
    'neg is the additive inverse': (a) => same(add(a, neg(a)), zero),
    'sub adds the negative': (a, b) => same(sub(a, b), add(a, neg(b))),
    'fromInteger counts in ones': () =>
      same(fromInteger(0), zero) &&
      [-300, -2, -1, 0, 1, 2, 6, 255, 256].every((n) => same(add(fromInteger(n), one), fromInteger(BigInt(n + 1)))),
  }),
};

const fieldLaws: LawGroup = {
  claimedBy: isField,
  laws: ({ mul, div, inverse, equals, zero, one }, same) => ({
    'inverse is the multiplicative inverse': (a) => equals(a, zero) || same(mul(a, inverse(a)), one),
    'div multiplies by the inverse': (a, b) => equals(b, zero) || same(div(a, b), mul(a, inverse(b))),
  }),
};

const exactDivisionLaws: LawGroup = {
  claimedBy: hasExactDivision,
  laws: ({ mul, divideExact, equals, zero }, same) => ({
    'divideExact undoes multiplication': (a, b) => {
      if (equals(b, zero)) return true;
      const [quotient, undone] = [divideExact(a, b), divideExact(mul(a, b), b)];
      return (quotient === undefined || same(mul(quotient, b), a)) && (undone === undefined || same(undone, a));
    },
  }),
};

const textLaws: LawGroup = {
  claimedBy: hasTextForm,
  laws: ({ parse, format, equals }) => ({ 'parse reads what format writes': (a) => equals(parse(format(a)), a) }),
};

const magnitudeLaws: LawGroup = {
  claimedBy: hasMagnitude,
  laws: ({ magnitude, add, zero, one }) => ({
    'magnitude is never negative, and 0 at zero': (a) =>
      magnitude(a) >= 0 && magnitude(zero) === 0 && magnitude(one) > 0,
    'magnitude obeys the triangle inequality': (a, b) =>
      magnitude(add(a, b)) <= (magnitude(a) + magnitude(b)) * 1.00001,
  }),
};

const conjugationLaws: LawGroup = {
  claimedBy: hasConjugation,
  laws: ({ conjugate, add, mul }, same) => ({
    'conjugation is an involution': (a) => same(conjugate(conjugate(a)), a),
    'conjugation keeps sums': (a, b) => same(conjugate(add(a, b)), add(conjugate(a), conjugate(b))),
    'conjugation reverses products': (a, b) => same(conjugate(mul(a, b)), mul(conjugate(b), conjugate(a))),
  }),
};

const modulusLaws: LawGroup = {
  claimedBy: hasModulus,
  laws: ({ modulus, toInteger, fromInteger, equals, zero }) => ({
    'the modulus is zero in the ring': () => equals(fromInteger(modulus), zero),
    'toInteger gives the least residue': (a) =>
      equals(fromInteger(toInteger(a)), a) && (modulus === 0n || (toInteger(a) >= 0n && toInteger(a) < modulus)),
  }),
};

/** The built-in ring whose arithmetic a `storage` declaration promises. */
function standardFor(ring: AnySemiring): AnySemiring | undefined {
  if (ring.storage !== 'word-residue' && ring.storage !== 'big-residue') {
    return builtinRings().find(({ storage }) => storage === ring.storage);
  }
  return modular((ring as Subject).modulus);
}

const storageLaws: LawGroup = {
  claimedBy: ({ storage }) => builtinRings().some((ring) => ring.storage === storage),
  laws(ring) {
    const results = ({ add, mul, createArray, storage }: AnySemiring, a: unknown, b: unknown): string =>
      snapshot([add(a, b), mul(a, b), storage, Object.prototype.toString.call(createArray?.(0) ?? [])]);
    return {
      'arithmetic is what its storage declares': (a, b) => results(ring, a, b) === results(standardFor(ring)!, a, b),
    };
  },
};

export const LAW_GROUPS: readonly LawGroup[] = [
  semiringLaws,
  commutativeLaws,
  ringLaws,
  fieldLaws,
  exactDivisionLaws,
  textLaws,
  magnitudeLaws,
  conjugationLaws,
  modulusLaws,
  storageLaws,
];
