import { rationals as Q } from '@divconq/core';
import { constantNamed, pow } from '../exact/powers.js';
import * as R from '../exact/real.js';
import { floor, sign } from '../exact/sign.js';
import { refuse } from '../refusal.js';
import { contains, type Expression, isWhole, numeral, partsOf } from '../syntax/expression.js';
import { CONSTANT, over } from './scale.js';
import * as X from './series.js';
import type { Series } from './series.js';

/** What Θ(g), O(g) or Ω(g) stands for, given the expansion of g. */
export type BoundMeaning = (argument: Series, bound: Expression & { kind: 'bound' }) => Series;

/** Inside a size, a count or an exponent, a bound says only how large something may be. */
const asError: BoundMeaning = ([lead], { notation }) => {
  if (notation === 'Ω') refuse('Ω(…) sets no upper limit, so it can only be added to the cost');
  return lead ? X.bigO(lead.scale) : [];
};

function rounded(x: Series, direction: 'floor' | 'ceil'): Series {
  if (direction === 'ceil') return X.neg(rounded(X.neg(x), 'floor'));
  const fixed = X.asConstant(x);
  const exact = fixed && floor(fixed);
  return exact === undefined ? X.add(x, X.term(R.neg(R.HALF), CONSTANT, 0.5)) : X.term(R.fromInteger(exact));
}

function power(base: Series, exponent: Series, wholeExponent: boolean): Series {
  const [fixedBase, fixedExponent] = [X.asConstant(base), X.asConstant(exponent)];
  if (fixedExponent) return fixedBase ? X.term(pow(fixedBase, fixedExponent)) : X.raise(base, fixedExponent);
  if (!fixedBase || sign(fixedBase) !== -1 || !wholeExponent) return X.exp(X.mul(exponent, X.ln(base)));
  return X.mul(X.term(R.ZERO, CONSTANT, 1), power(X.neg(base), exponent, true));
}

/** ln x + γ + O(1/x), with Euler's constant γ known only roughly. */
function harmonic(x: Series): Series {
  if (X.eventualSign(X.termsThat(x, 1)) !== 1)
    refuse('the formula takes a harmonic number of something that does not grow');
  return X.add(X.ln(x), X.term(R.fromRational(Q.parse('0.577')), CONSTANT, 0.001), X.bigO(over(CONSTANT, x[0].scale)));
}

/** The behaviour for large n of a formula without recursive calls. */
export function expand(e: Expression, meaning: BoundMeaning = asError): Series {
  switch (e.kind) {
    case 'number':
      return X.term(R.fromRational(Q.parse(e.digits)));
    case 'variable':
      return X.N;
    case 'constant':
      return X.term(constantNamed(e.name));
    case 'add':
      return X.add(expand(e.left, meaning), expand(e.right, meaning));
    case 'subtract':
      return X.sub(expand(e.left, meaning), expand(e.right));
    case 'negate':
      return X.neg(expand(e.argument));
    case 'multiply':
    case 'divide': {
      const [left, right] = [expand(e.left, meaning), expand(e.right, e.kind === 'multiply' ? meaning : asError)];
      const unlimited = partsOf(e).some((part) => part.kind === 'bound' && part.notation === 'Ω');
      if (unlimited && (X.eventualSign(left) !== 1 || X.eventualSign(right) !== 1))
        refuse('Ω(…) must be added, not subtracted');
      return e.kind === 'multiply' ? X.mul(left, right) : X.div(left, right);
    }
    case 'power':
      return power(expand(e.left), expand(e.right), isWhole(e.right));
    case 'sqrt':
      return X.raise(expand(e.argument), R.HALF);
    case 'log':
      return X.div(X.ln(expand(e.argument)), X.ln(expand(e.base ?? numeral(2))));
    case 'floor':
    case 'ceil':
      return isWhole(e.argument) ? expand(e.argument) : rounded(expand(e.argument), e.kind);
    case 'factorial':
      return X.factorial(expand(e.argument));
    case 'harmonic':
      return harmonic(expand(e.argument));
    case 'sin':
    case 'cos':
      return X.term(R.ZERO, CONSTANT, 1);
    case 'bound':
      if (contains(e.argument, 'bound')) refuse('one bound stands inside another');
      return meaning(expand(e.argument), e);
    case 'call':
    case 'history':
      return refuse('a recursive call stands inside another function');
  }
}
